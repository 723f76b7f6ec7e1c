noinst_LIBRARIES += libcli.a
libcli_a_SOURCES = \
  cli/arguments.c cli/arguments.h \
  cli/command_line.c cli/command_line.h \
  cli/command_table.c \
  cli/expect_option.c cli/expect_option.h \
  cli/family_levels.c cli/family_levels.h \
  cli/help.c cli/help.h \
  cli/interrupt.c cli/interrupt.h \
  cli/junit_file.c cli/junit_file.h \
  cli/library_setup.c cli/library_setup.h \
  cli/mesh_family.c cli/mesh_family.h \
  cli/output.c cli/output.h \
  cli/progress.c cli/progress.h \
  cli/resume.c cli/resume.h \
  cli/run_studies.c cli/run_studies.h \
  cli/solve_jobs.c cli/solve_jobs.h \
  cli/commands/check.c \
  cli/commands/check_targets.c cli/commands/check_targets.h \
  cli/commands/compare.c \
  cli/commands/converge.c \
  cli/commands/diff.c \
  cli/commands/example.c \
  cli/commands/field_options.c cli/commands/field_options.h \
  cli/commands/judge.c \
  cli/commands/list.c \
  cli/commands/order.c \
  cli/commands/report.c \
  cli/commands/run.c \
  cli/commands/solve.c \
  cli/commands/source.c
CLI = libcli.a libanswers.a libbenchmarks.a $(STORE)

bin_PROGRAMS = weakflow
weakflow_SOURCES = cli/main.c
weakflow_LDADD = $(CLI)

check_PROGRAMS += cli/tests/test_views
cli_tests_test_views_LDADD = $(TESTING) $(STORE)

dist_check_SCRIPTS += \
  cli/tests/baseline.bats cli/tests/check.bats cli/tests/compare.bats cli/tests/converge.bats \
  cli/tests/diff.bats cli/tests/elements.bats cli/tests/error_bars.bats \
  cli/tests/fields.bats cli/tests/conditions.bats cli/tests/flows.bats \
  cli/tests/families.bats \
  cli/tests/formats.bats cli/tests/meshes.bats cli/tests/solids.bats \
  cli/tests/measured.bats \
  cli/tests/omissions.bats \
  cli/tests/refusals.bats cli/tests/report.bats cli/tests/solve.bats cli/tests/statistics.bats cli/tests/solvers.bats \
  cli/tests/source.bats cli/tests/tables.bats \
  cli/tests/time.bats cli/tests/tutorial.bats cli/tests/usage.bats cli/tests/walls.bats
EXTRA_DIST += \
  cli/tests/data cli/tests/format-1 cli/tests/helpers.bash cli/tests/inspect.html \
  cli/tests/read_vtu.py cli/tests/source
