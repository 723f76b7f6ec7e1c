# Tables in, and fields out.
libreports_a_SOURCES += reports/export.c reports/export.h reports/vtk.c reports/vtk.h
dist_check_SCRIPTS += cli/tests/fields.bats
EXTRA_DIST += cli/tests/read_vtu.py
