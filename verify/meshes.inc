# The readers of meshes and cases.
libverify_a_SOURCES += verify/gmsh.h verify/gmsh_mesh.c verify/gmsh_types.c verify/machine.c \
  verify/rehearsal.c verify/rehearsal.h verify/spelling.c

check_PROGRAMS += verify/tests/test_gmsh
verify_tests_test_gmsh_LDADD = $(TESTING) $(VERIFY)
dist_check_SCRIPTS += cli/tests/meshes.bats cli/tests/refusals.bats
EXTRA_DIST += cli/tests/bend.geo cli/tests/bend.yaml
