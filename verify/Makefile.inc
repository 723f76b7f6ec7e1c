noinst_LIBRARIES += libverify.a
libverify_a_SOURCES = \
  verify/baseline.c verify/baseline.h \
  verify/baseline_file.c \
  verify/budgets.c verify/budgets.h \
  verify/case.c verify/case.h \
  verify/case_mesh.c verify/case_mesh.h \
  verify/case_read.c verify/case_read.h \
  verify/changes.c verify/changes.h \
  verify/checkpoint.c verify/checkpoint.h \
  verify/convergence.c verify/convergence.h \
  verify/cost.c verify/cost.h \
  verify/crew.c verify/crew.h \
  verify/data.c verify/data.h \
  verify/delimited.c verify/delimited.h \
  verify/digest.c verify/digest.h \
  verify/dimension.c \
  verify/document.c verify/document.h \
  verify/encoding.c verify/encoding.h \
  verify/evidence.c verify/evidence.h \
  verify/exhibits.c verify/exhibits.h \
  verify/exit_status.h \
  verify/expect.c verify/expect.h \
  verify/failure.c verify/failure.h \
  verify/field.c verify/field.h \
  verify/files.c verify/files.h \
  verify/formula.c verify/formula.h \
  verify/formula_derivative.c \
  verify/formula_parse.c \
  verify/formula_set.c \
  verify/formula_terms.h \
  verify/gmsh.c verify/gmsh.h \
  verify/gmsh_entities.c verify/gmsh_entities.h \
  verify/gmsh_mesh.c \
  verify/gmsh_types.c \
  verify/grid.c verify/grid.h \
  verify/json.c verify/json.h \
  verify/keys.c verify/keys.h \
  verify/ladder.c verify/ladder.h \
  verify/ladder_exhibits.c \
  verify/ladder_table.c \
  verify/ledger.c verify/ledger.h \
  verify/levels.c verify/levels.h \
  verify/levels_header.c \
  verify/levels_numbers.c \
  verify/levels_parts.h \
  verify/levels_rows.c \
  verify/machine.c verify/machine.h \
  verify/manufacture.c verify/manufacture.h \
  verify/memory.c verify/memory.h \
  verify/name_list.c \
  verify/node.c verify/node.h \
  verify/numeral.c verify/numeral.h \
  verify/orders.c verify/orders.h \
  verify/outcome.h \
  verify/override.c \
  verify/prepare.c verify/prepare.h \
  verify/profile.c verify/profile.h \
  verify/provenance.c verify/provenance.h \
  verify/raw_mesh.c verify/raw_mesh.h \
  verify/reference.c verify/reference.h \
  verify/rehearsal.c verify/rehearsal.h \
  verify/resolve.c \
  verify/results.c verify/results.h \
  verify/results_shape.c \
  verify/run.c verify/run.h \
  verify/scales.c verify/scales.h \
  verify/scanner.c verify/scanner.h \
  verify/sequence.c verify/sequence.h \
  verify/settings.c \
  verify/single_case.c verify/single_case.h \
  verify/slices.c verify/slices.h \
  verify/slivers.c verify/slivers.h \
  verify/spelling.c \
  verify/study.c verify/study.h \
  verify/tagging.c verify/tagging.h \
  verify/text.c verify/text.h \
  verify/values.c verify/values.h \
  verify/variants.c verify/variants.h \
  verify/variants_figures.c \
  verify/wiggles.c verify/wiggles.h \
  verify/yaml_events.c verify/yaml_events.h

check_LIBRARIES += libsample.a
libsample_a_SOURCES = verify/tests/sample_case.c verify/tests/sample_case.h

check_PROGRAMS += verify/tests/test_baseline
verify_tests_test_baseline_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_case
verify_tests_test_case_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_case_mistakes
verify_tests_test_case_mistakes_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_crew
verify_tests_test_crew_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_document
verify_tests_test_document_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_evidence
verify_tests_test_evidence_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_formula
verify_tests_test_formula_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_gmsh
verify_tests_test_gmsh_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_levels
verify_tests_test_levels_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_mesh_mistakes
verify_tests_test_mesh_mistakes_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_checkpoint
verify_tests_test_checkpoint_LDADD = $(TESTING) $(VERIFY)
