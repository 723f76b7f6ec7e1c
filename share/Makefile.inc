# What is installed beside the program, generated from the tables that its parsers read.
noinst_PROGRAMS += share/generate
share_generate_SOURCES = share/completion.c share/generate.c share/generate.h share/manual.c \
  share/schema.c
share_generate_LDADD = $(CLI)
GENERATE = share/generate$(EXEEXT)

completiondir = $(datadir)/bash-completion/completions
man1_MANS = share/weakflow.1
completion_DATA = share/weakflow
pkgdata_DATA = share/case.schema.json
CLEANFILES += $(man1_MANS) $(completion_DATA) $(pkgdata_DATA)
EXTRA_DIST += share/completion.bash share/manual-end.roff

share/weakflow.1: $(GENERATE) share/manual-end.roff Makefile
	$(AM_V_GEN)$(GENERATE) manual '$(pkgdatadir)' '$(docdir)' >$@.tmp && \
	  cat $(srcdir)/share/manual-end.roff >>$@.tmp && mv $@.tmp $@
share/weakflow: $(GENERATE) share/completion.bash
	$(AM_V_GEN)$(GENERATE) completion >$@.tmp && \
	  cat $(srcdir)/share/completion.bash >>$@.tmp && mv $@.tmp $@
share/case.schema.json: $(GENERATE)
	$(AM_V_GEN)$(GENERATE) schema >$@.tmp && mv $@.tmp $@

dist_check_SCRIPTS += share/tests/completion.bats share/tests/manual.bats share/tests/schema.bats
EXTRA_DIST += share/tests/validate.py
