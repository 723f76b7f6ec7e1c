# Tables in, and fields out.
libreports_a_SOURCES += reports/export.c reports/export.h reports/vtk.c reports/vtk.h
dist_check_SCRIPTS += cli/tests/fields.bats
EXTRA_DIST += cli/tests/read_vtu.py

libverify_a_SOURCES += \
  verify/delimited.c verify/delimited.h verify/levels.c verify/levels.h verify/levels_header.c \
  verify/levels_numbers.c verify/levels_parts.h verify/levels_rows.c verify/numeral.c \
  verify/numeral.h
check_PROGRAMS += verify/tests/test_levels
verify_tests_test_levels_LDADD = $(TESTING) $(VERIFY)
