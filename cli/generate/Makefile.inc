# What is installed beside the program, generated from the tables that its parsers read.
noinst_PROGRAMS += cli/generate/generate
cli_generate_generate_SOURCES = \
  cli/generate/completion.c cli/generate/generate.c cli/generate/generate.h cli/generate/manual.c \
  cli/generate/schema.c
cli_generate_generate_LDADD = $(CLI)
GENERATE = cli/generate/generate$(EXEEXT)

completiondir = $(datadir)/bash-completion/completions
man1_MANS = share/weakflow.1
completion_DATA = share/weakflow
pkgdata_DATA = share/case.schema.json
CLEANFILES += $(man1_MANS) $(completion_DATA) $(pkgdata_DATA)
EXTRA_DIST += cli/generate/completion.bash cli/generate/manual-end.roff

share/weakflow.1: $(GENERATE) cli/generate/manual-end.roff Makefile
	$(AM_V_GEN)$(MKDIR_P) share && $(GENERATE) manual '$(pkgdatadir)' '$(docdir)' >$@.tmp && \
	  cat $(srcdir)/cli/generate/manual-end.roff >>$@.tmp && mv $@.tmp $@
share/weakflow: $(GENERATE) cli/generate/completion.bash
	$(AM_V_GEN)$(MKDIR_P) share && $(GENERATE) completion >$@.tmp && \
	  cat $(srcdir)/cli/generate/completion.bash >>$@.tmp && mv $@.tmp $@
share/case.schema.json: $(GENERATE)
	$(AM_V_GEN)$(MKDIR_P) share && $(GENERATE) schema >$@.tmp && mv $@.tmp $@

dist_check_SCRIPTS += \
  cli/generate/tests/completion.bats cli/generate/tests/manual.bats cli/generate/tests/schema.bats
EXTRA_DIST += cli/generate/tests/validate.py
