noinst_LIBRARIES += libanswers.a
libanswers_a_SOURCES = \
  answers/answer_files.h \
  answers/answers.c answers/answers.h \
  answers/expectations.c answers/expectations.h \
  answers/outcome.c answers/outcome.h \
  answers/output_files.c answers/output_files.h \
  answers/run_test.c answers/run_test.h \
  answers/scratch_folder.c answers/scratch_folder.h \
  answers/suite.c answers/suite.h
nodist_libanswers_a_SOURCES = answer_files.c

answer_files = \
  answers/fields/tests.yaml answers/measures/tests.yaml answers/outlines/tests.yaml \
  answers/solvers/tests.yaml answers/verdicts/tests.yaml \
  answers/outlines/arc.su2 answers/outlines/blunt.su2 answers/outlines/ellipse.su2 \
  answers/outlines/heptagon.su2 answers/outlines/hexagon.su2 answers/outlines/long-row.su2 \
  answers/outlines/notch.su2 answers/outlines/ridge.su2 answers/outlines/sharp-notch.su2 \
  answers/outlines/short-row.su2 answers/outlines/trapezoid.su2 answers/outlines/zigzag.su2
include answers/meshes.inc
include answers/accuracy.inc
EXTRA_DIST += $(answer_files)
CLEANFILES += answer_files.c

answer_files.c: $(answer_files) scripts/embed Makefile
	$(AM_V_GEN)$(srcdir)/scripts/embed $@ answers/answer_files.h answer_files '$(srcdir)' $(answer_files)

check_PROGRAMS += answers/tests/test_expectations
answers_tests_test_expectations_LDADD = $(TESTING) libanswers.a libbenchmarks.a $(VERIFY)
dist_check_SCRIPTS += answers/tests/answers.bats
