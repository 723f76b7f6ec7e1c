noinst_LIBRARIES += libweakflow.a
libweakflow_a_SOURCES = \
  solver/assemble.c solver/budget.c solver/budget.h solver/cell_terms.c solver/constraints.c \
  solver/constraints.h solver/continuation.c solver/continuation.h solver/data.c solver/data.h \
  solver/differences.c solver/direct.c solver/direct.h solver/element.c solver/element.h \
  solver/errors.c solver/face_terms.c solver/mapping.c solver/mapping.h solver/matrix.c \
  solver/matrix.h solver/mesh.c solver/mesh.h solver/mesh_create.c solver/newton.c \
  solver/newton.h solver/norm.c solver/norm.h solver/power.c solver/probe.c solver/refine.c \
  solver/sides.c solver/sides.h solver/solution.c solver/steady.c solver/stepper.c \
  solver/symbols.c solver/symbols.h solver/system.c solver/system.h solver/terms.h \
  solver/vector.h solver/weakflow.h

EXTRA_DIST += solver/tests/faults.txt

check_LIBRARIES = libtesting.a
libtesting_a_SOURCES = solver/tests/testing.c solver/tests/testing.h \
  solver/tests/fixtures.c solver/tests/fixtures.h

check_PROGRAMS += solver/tests/test_terms
solver_tests_test_terms_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_exact_flows
solver_tests_test_exact_flows_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_invariance
solver_tests_test_invariance_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_mesh
solver_tests_test_mesh_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_steady
solver_tests_test_steady_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_time
solver_tests_test_time_LDADD = $(TESTING) $(SOLVER)
check_PROGRAMS += solver/tests/test_strong
solver_tests_test_strong_LDADD = $(TESTING) $(SOLVER)
