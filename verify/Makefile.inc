noinst_LIBRARIES += libverify.a
libverify_a_SOURCES = \
  verify/accuracy/comparison.c verify/accuracy/comparison.h \
  verify/accuracy/comparison_figures.c \
  verify/accuracy/comparison_outputs.c verify/accuracy/comparison_outputs.h \
  verify/accuracy/expected_orders.c verify/accuracy/expected_orders.h \
  verify/accuracy/omissions.c verify/accuracy/omissions.h \
  verify/accuracy/refinement.c verify/accuracy/refinement.h \
  verify/accuracy/refinement_findings.c verify/accuracy/refinement_findings.h \
  verify/accuracy/refinement_from_table.c verify/accuracy/refinement_from_table.h \
  verify/accuracy/refinement_report.c \
  verify/accuracy/settling.c verify/accuracy/settling.h \
  verify/accuracy/statistics_report.c verify/accuracy/statistics_report.h \
  verify/accuracy/user_case.c verify/accuracy/user_case.h \
  verify/accuracy/variant_table.c verify/accuracy/variant_table.h \
  verify/accuracy/wall_report.c verify/accuracy/wall_report.h \
  verify/accuracy/warnings.c verify/accuracy/warnings.h \
  verify/base/arena.c verify/base/arena.h \
  verify/base/cell_shapes.c verify/base/cell_shapes.h \
  verify/base/encoding.c verify/base/encoding.h \
  verify/base/exit_status.h \
  verify/base/failure.c verify/base/failure.h \
  verify/base/files.c verify/base/files.h \
  verify/base/hash.c verify/base/hash.h \
  verify/base/json.c verify/base/json.h \
  verify/base/json_keys.c verify/base/json_keys.h \
  verify/base/machine.c verify/base/machine.h \
  verify/base/memory.c verify/base/memory.h \
  verify/base/name_list.c \
  verify/base/numbers.c verify/base/numbers.h \
  verify/base/text.c verify/base/text.h \
  verify/base/typography.c verify/base/typography.h \
  verify/base/utf8.c verify/base/utf8.h \
  verify/case/boundary_tags.c verify/case/boundary_tags.h \
  verify/case/case.c verify/case/case.h \
  verify/case/conditions.c verify/case/conditions.h \
  verify/case/cost_estimate.c verify/case/cost_estimate.h \
  verify/case/divergence.c verify/case/divergence.h \
  verify/case/domain.c verify/case/domain.h \
  verify/case/flat_tetrahedra.c verify/case/flat_tetrahedra.h \
  verify/case/formula_fields.c verify/case/formula_fields.h \
  verify/case/grid.c verify/case/grid.h \
  verify/case/manufactured.c verify/case/manufactured.h \
  verify/case/mesh_setup.c verify/case/mesh_setup.h \
  verify/case/read.c verify/case/read.h \
  verify/case/region_choice.c verify/case/region_choice.h \
  verify/case/solver_errors.c verify/case/solver_errors.h \
  verify/case/warnings.c verify/case/warnings.h \
  verify/convergence/convergence.c verify/convergence/convergence.h \
  verify/convergence/error_bar.c verify/convergence/error_bar.h \
  verify/convergence/least_squares.c verify/convergence/least_squares.h \
  verify/convergence/ranking.c verify/convergence/ranking.h \
  verify/foreign/array_choice.c verify/foreign/array_choice.h \
  verify/foreign/cell_kind.c verify/foreign/cell_kind.h \
  verify/foreign/cell_map.h \
  verify/foreign/cell_tree.c verify/foreign/cell_tree.h \
  verify/foreign/field.h \
  verify/foreign/flow.c verify/foreign/flow.h \
  verify/foreign/gradients.c verify/foreign/gradients.h \
  verify/foreign/integrals.c verify/foreign/integrals.h \
  verify/foreign/mesh.c verify/foreign/mesh.h \
  verify/foreign/norms.c verify/foreign/norms.h \
  verify/foreign/picture.c verify/foreign/picture.h \
  verify/foreign/polytope.c verify/foreign/polytope.h \
  verify/foreign/reference_cell.c verify/foreign/reference_cell.h \
  verify/foreign/sample.c verify/foreign/sample.h \
  verify/foreign/slab.c verify/foreign/slab.h \
  verify/foreign/spacing.c verify/foreign/spacing.h \
  verify/formula/derivative.c \
  verify/formula/evaluate_many.c \
  verify/formula/formula.h \
  verify/formula/interpolant.c verify/formula/interpolant.h \
  verify/formula/overreach.c \
  verify/formula/parse.c \
  verify/formula/terms.c verify/formula/terms.h \
  verify/geometry/curves.c verify/geometry/curves.h \
  verify/geometry/disjoint_sets.h \
  verify/geometry/obstacles.c verify/geometry/obstacles.h \
  verify/geometry/outline.c verify/geometry/outline.h \
  verify/geometry/round_fit.c verify/geometry/round_fit.h \
  verify/geometry/slice_planes.c verify/geometry/slice_planes.h \
  verify/geometry/vectors.h \
  verify/measure/case_views.c verify/measure/case_views.h \
  verify/measure/oscillation.c verify/measure/oscillation.h \
  verify/measure/profile.c verify/measure/profile.h \
  verify/measure/scales.c verify/measure/scales.h \
  verify/measure/singular_points.c verify/measure/singular_points.h \
  verify/measure/statistics_window.c verify/measure/statistics_window.h \
  verify/measure/measurements.h \
  verify/measure/outputs.c verify/measure/outputs.h \
  verify/measure/values.c verify/measure/values.h \
  verify/measure/wall_stress.c verify/measure/wall_stress.h \
  verify/meshio/format_signs.c verify/meshio/format_signs.h \
  verify/meshio/gmsh_cells.c verify/meshio/gmsh_cells.h \
  verify/meshio/gmsh_entities.c verify/meshio/gmsh_entities.h \
  verify/meshio/gmsh_groups.c verify/meshio/gmsh_groups.h \
  verify/meshio/gmsh_mesh.c verify/meshio/gmsh_mesh.h \
  verify/meshio/gmsh_numbering.c verify/meshio/gmsh_numbering.h \
  verify/meshio/gmsh_parse.c verify/meshio/gmsh_parse.h \
  verify/meshio/gmsh_partitions.c verify/meshio/gmsh_partitions.h \
  verify/meshio/gmsh_types.c \
  verify/meshio/mesh_file.c verify/meshio/mesh_file.h \
  verify/meshio/other_formats.c verify/meshio/other_formats.h \
  verify/meshio/raw_mesh.c verify/meshio/raw_mesh.h \
  verify/meshio/regions.c verify/meshio/regions.h \
  verify/meshio/scanner.c verify/meshio/scanner.h \
  verify/meshio/su2_mesh.c \
  verify/pictures/bounds.h \
  verify/pictures/flow_figures.c verify/pictures/flow_figures.h \
  verify/pictures/frames.c verify/pictures/frames.h \
  verify/pictures/scene.c verify/pictures/scene.h \
  verify/pictures/value_map.c verify/pictures/value_map.h \
  verify/pictures/windows.c verify/pictures/windows.h \
  verify/process/gmsh.c verify/process/gmsh.h \
  verify/process/process.c verify/process/process.h \
  verify/process/subprocess.c verify/process/subprocess.h \
  verify/process/threads.c verify/process/threads.h \
  verify/process/workers.c verify/process/workers.h \
  verify/results/baseline_entry.c verify/results/baseline_entry.h \
  verify/results/check_entry.c verify/results/check_entry.h \
  verify/results/convergence_entry.c verify/results/convergence_entry.h \
  verify/results/diff.c verify/results/diff.h \
  verify/results/figures.c verify/results/figures.h \
  verify/results/history.c verify/results/history.h \
  verify/results/history_file.c \
  verify/results/provenance.c verify/results/provenance.h \
  verify/results/results.c verify/results/results.h \
  verify/results/run_entry.c verify/results/run_entry.h \
  verify/results/saved_field.c verify/results/saved_field.h \
  verify/results/saved_walls.c verify/results/saved_walls.h \
  verify/results/size_limits.c \
  verify/results/study_record.c verify/results/study_record.h \
  verify/results/top_level.c verify/results/top_level.h \
  verify/results/wall_entry.c verify/results/wall_entry.h \
  verify/run/checkpoint.c verify/run/checkpoint.h \
  verify/run/interrupted.c verify/run/interrupted.h \
  verify/run/mean_flow.c verify/run/mean_flow.h \
  verify/run/nearest_point.c verify/run/nearest_point.h \
  verify/run/outcome.h \
  verify/run/preflight.c verify/run/preflight.h \
  verify/run/prepare.c verify/run/prepare.h \
  verify/run/run.c verify/run/run.h \
  verify/run/start_field.c verify/run/start_field.h \
  verify/run/start_file.c verify/run/start_file.h \
  verify/run/statistics.c verify/run/statistics.h \
  verify/run/value_names.c verify/run/value_names.h \
  verify/schema/check_dimension.c \
  verify/schema/keys.c verify/schema/keys.h \
  verify/schema/name_uses.c \
  verify/schema/override.c \
  verify/schema/resolve.c \
  verify/schema/settings.c \
  verify/schema/spelling.c \
  verify/signal/period.c verify/signal/period.h \
  verify/signal/samples.c verify/signal/samples.h \
  verify/signal/spectrum.c verify/signal/spectrum.h \
  verify/signal/summary.c verify/signal/summary.h \
  verify/signal/verdict.h \
  verify/judge/error_maps.c verify/judge/error_maps.h \
  verify/judge/field_difference.c verify/judge/field_difference.h \
  verify/judge/file_levels.c verify/judge/file_levels.h \
  verify/judge/file_limits.c verify/judge/file_limits.h \
  verify/judge/flow_file.c verify/judge/flow_file.h \
  verify/judge/judgement.c verify/judge/judgement.h \
  verify/judge/nodal_errors.c verify/judge/nodal_errors.h \
  verify/judge/objections.c verify/judge/objections.h \
  verify/judge/profile_limits.c verify/judge/profile_limits.h \
  verify/judge/solver_values.c verify/judge/solver_values.h \
  verify/judge/reading.c verify/judge/reading.h \
  verify/source/c.c verify/source/fortran.c verify/source/freefem.c verify/source/language.h \
  verify/source/openfoam.c verify/source/python.c \
  verify/source/heading.c verify/source/heading.h \
  verify/source/pattern.c verify/source/pattern.h \
  verify/source/routine.c verify/source/routine.h \
  verify/source/source.c verify/source/source.h \
  verify/source/tidy.c verify/source/tidy.h \
  verify/study/baseline.c verify/study/baseline.h \
  verify/study/baseline_file.c verify/study/baseline_file.h \
  verify/study/budget_claims.c verify/study/budget_claims.h \
  verify/study/expect.c verify/study/expect.h \
  verify/study/harmonics.c verify/study/harmonics.h \
  verify/study/identities.c verify/study/identities.h \
  verify/study/moments.c verify/study/moments.h \
  verify/study/order_claims.c verify/study/order_claims.h \
  verify/study/published_claims.c verify/study/published_claims.h \
  verify/study/study.c verify/study/study.h \
  verify/table/align_names.c \
  verify/table/column_names.c verify/table/column_names.h \
  verify/table/decimal_marks.c \
  verify/table/delimited.c verify/table/delimited.h \
  verify/table/header.c \
  verify/table/internal.h \
  verify/table/levels.c \
  verify/table/number_format.c verify/table/number_format.h \
  verify/table/rates.c \
  verify/table/read.c \
  verify/table/rows.c \
  verify/table/sample_layout.c \
  verify/table/samples.c verify/table/samples.h \
  verify/table/table.h \
  verify/table/tecplot.c \
  verify/table/transposed.c \
  verify/tabulated/coverage.c verify/tabulated/coverage.h \
  verify/tabulated/period.c verify/tabulated/period.h \
  verify/tabulated/tables.c verify/tabulated/tables.h \
  verify/vtk/dataset.h \
  verify/vtk/formats.h \
  verify/vtk/join.c verify/vtk/join.h \
  verify/vtk/legacy.c \
  verify/vtk/legacy_scanner.c verify/vtk/legacy_scanner.h \
  verify/vtk/number_list.c verify/vtk/number_list.h \
  verify/vtk/packed_array.c verify/vtk/packed_array.h \
  verify/vtk/piece.c verify/vtk/piece.h \
  verify/vtk/reading.c verify/vtk/reading.h \
  verify/vtk/request.h \
  verify/vtk/rounding.c verify/vtk/rounding.h \
  verify/vtk/structured.c verify/vtk/structured.h \
  verify/vtk/timeline.c verify/vtk/timeline.h \
  verify/vtk/vtk_file.c verify/vtk/vtk_file.h \
  verify/vtk/xml_arrays.c verify/vtk/xml_arrays.h \
  verify/vtk/xml_grid.c \
  verify/vtk/xml_tree.c verify/vtk/xml_tree.h \
  verify/yaml/document.c verify/yaml/document.h \
  verify/yaml/events.c verify/yaml/events.h \
  verify/yaml/node.c verify/yaml/node.h \
  verify/yaml/tabs.c verify/yaml/tabs.h

EXTRA_DIST += verify/meshio/convert_mesh.py verify/tests/mutations.txt

bin_SCRIPTS = weakflow-convert
CLEANFILES += weakflow-convert
weakflow-convert: verify/meshio/convert_mesh.py
	$(AM_V_GEN)$(INSTALL_SCRIPT) $(srcdir)/verify/meshio/convert_mesh.py $@

check_LIBRARIES += libsample.a
libsample_a_SOURCES = verify/tests/sample_case.c verify/tests/sample_case.h

check_PROGRAMS += verify/tests/test_baseline
verify_tests_test_baseline_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_case
verify_tests_test_case_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_case_mistakes
verify_tests_test_case_mistakes_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_flow_alone
verify_tests_test_flow_alone_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_measures
verify_tests_test_measures_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_results
verify_tests_test_results_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_history
verify_tests_test_history_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_curves
verify_tests_test_curves_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_workers
verify_tests_test_workers_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_text
verify_tests_test_text_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_document
verify_tests_test_document_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_claims
verify_tests_test_claims_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_judging
verify_tests_test_judging_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_formula
verify_tests_test_formula_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_gmsh
verify_tests_test_gmsh_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_table
verify_tests_test_table_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_samples
verify_tests_test_samples_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_interpolant
verify_tests_test_interpolant_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_table_columns
verify_tests_test_table_columns_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_mesh_mistakes
verify_tests_test_mesh_mistakes_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_checkpoint
verify_tests_test_checkpoint_LDADD = $(TESTING) $(VERIFY)
check_LIBRARIES += libforeign_samples.a
libforeign_samples_a_SOURCES = verify/foreign/tests/samples.c verify/foreign/tests/samples.h
EXTRA_DIST += verify/foreign/tests/vtk_cells.py verify/foreign/tests/vtk_cells.txt
check_PROGRAMS += verify/foreign/tests/test_cells
verify_foreign_tests_test_cells_LDADD = libforeign_samples.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/foreign/tests/test_flows
verify_foreign_tests_test_flows_LDADD = libforeign_samples.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/foreign/tests/test_norms
verify_foreign_tests_test_norms_LDADD = libforeign_samples.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/foreign/tests/test_sampling
verify_foreign_tests_test_sampling_LDADD = libforeign_samples.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/signal/tests/test_summary
verify_signal_tests_test_summary_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/run/tests/test_flows
verify_run_tests_test_flows_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_groups
verify_tests_test_groups_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_mesh_lists
verify_tests_test_mesh_lists_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_scenes
verify_tests_test_scenes_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_frames
verify_tests_test_frames_LDADD = $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_su2
verify_tests_test_su2_LDADD = libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/tests/test_error_bars
verify_tests_test_error_bars_LDADD = $(TESTING) $(VERIFY)

EXTRA_DIST += verify/vtk/tests/files verify/vtk/tests/write_files.py
check_LIBRARIES += libvtktexts.a
libvtktexts_a_SOURCES = verify/vtk/tests/texts.c verify/vtk/tests/texts.h
check_PROGRAMS += verify/vtk/tests/test_collections
verify_vtk_tests_test_collections_LDADD = libvtktexts.a libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/vtk/tests/test_mistakes
verify_vtk_tests_test_mistakes_LDADD = libvtktexts.a libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/vtk/tests/test_rounding
verify_vtk_tests_test_rounding_LDADD = libvtktexts.a libsample.a $(TESTING) $(VERIFY)
check_PROGRAMS += verify/vtk/tests/test_writers
verify_vtk_tests_test_writers_LDADD = libvtktexts.a libsample.a $(TESTING) $(VERIFY)
