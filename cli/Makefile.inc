noinst_LIBRARIES += libcli.a
libcli_a_SOURCES = \
  cli/batch.c cli/batch.h \
  cli/campaign.c cli/campaign.h \
  cli/check.c \
  cli/command.c cli/command.h \
  cli/compare.c \
  cli/converge.c \
  cli/deliver.c cli/deliver.h \
  cli/diff.c \
  cli/example.c \
  cli/help.c cli/help.h \
  cli/interrupt.c cli/interrupt.h \
  cli/libraries.c cli/libraries.h \
  cli/list.c \
  cli/order.c \
  cli/progress.c cli/progress.h \
  cli/report.c \
  cli/run.c \
  cli/solve.c \
  cli/subjects.c cli/subjects.h \
  cli/tables.c
CLI = libcli.a libbenchmarks.a $(STORE)

bin_PROGRAMS = weakflow
weakflow_SOURCES = cli/main.c
weakflow_LDADD = $(CLI)

dist_check_SCRIPTS += \
  cli/tests/baseline.bats cli/tests/check.bats cli/tests/compare.bats cli/tests/converge.bats \
  cli/tests/diff.bats cli/tests/elements.bats cli/tests/fields.bats cli/tests/flows.bats \
  cli/tests/formats.bats cli/tests/meshes.bats \
  cli/tests/refusals.bats cli/tests/report.bats cli/tests/solve.bats cli/tests/solvers.bats \
  cli/tests/time.bats cli/tests/tutorial.bats cli/tests/usage.bats
EXTRA_DIST += \
  cli/tests/data cli/tests/format-1 cli/tests/helpers.bash cli/tests/inspect.html \
  cli/tests/read_vtu.py
