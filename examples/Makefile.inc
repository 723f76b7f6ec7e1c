# Programs that use the installed library.
exampledir = $(docdir)/examples
dist_example_DATA = examples/channel.c

dist_check_SCRIPTS += examples/tests/library.bats
