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

# The suites start in this order, so the slowest come first.
answer_files = \
  answers/verdicts/tests.yaml \
  answers/solvers/tests.yaml \
  answers/refinement/tests.yaml \
  answers/cases/block.msh answers/cases/rod.msh answers/cases/tests.yaml \
  answers/fields/tests.yaml \
  answers/views/tests.yaml \
  answers/flows/shell.su2 answers/flows/slanted.su2 answers/flows/tests.yaml answers/flows/upright.su2 \
  answers/formats/bar-regions.msh answers/formats/bar.su2 answers/formats/bent-incomplete.su2 \
  answers/formats/bent.su2 answers/formats/plate-2.2-big-endian.msh \
  answers/formats/plate-2.2-binary.msh answers/formats/plate-2.2-new-parts.msh \
  answers/formats/plate-2.2-parametric.msh answers/formats/plate-2.2-parts.msh \
  answers/formats/plate-2.2-topology.msh answers/formats/plate-2.2.msh \
  answers/formats/plate-4.0.msh answers/formats/plate-4.1-all.msh \
  answers/formats/plate-4.1-big-endian.msh answers/formats/plate-4.1-binary-parts.msh \
  answers/formats/plate-4.1-parametric.msh answers/formats/plate-4.1-parts.msh \
  answers/formats/plate-4.1.msh answers/formats/plate-order-2-incomplete.msh \
  answers/formats/plate-order-3-incomplete.msh answers/formats/plate-order-3.msh \
  answers/formats/plate-order-4-incomplete.msh answers/formats/plate-order-4.msh \
  answers/formats/plate-order-5-incomplete.msh answers/formats/plate-order-5.msh \
  answers/formats/plate-utf-16.msh answers/formats/plate-windows-1252.msh \
  answers/formats/plate.su2 answers/formats/tests.yaml \
  answers/formulas/tests.yaml \
  answers/geometry/ball-slivers.msh answers/geometry/ball.msh answers/geometry/bar.msh \
  answers/geometry/bent-incomplete.msh answers/geometry/bent-relisted.msh \
  answers/geometry/bent.msh answers/geometry/cylinder-patch.msh answers/geometry/gap-prisms.msh \
  answers/geometry/gap.msh answers/geometry/layers-hexahedra-2.msh \
  answers/geometry/layers-hexahedra.msh answers/geometry/layers-prisms-2.msh \
  answers/geometry/layers-prisms.msh answers/geometry/sphere-patch.msh answers/geometry/tests.yaml \
  answers/geometry/tube-slivers.msh answers/geometry/tube.msh \
  answers/judging/tests.yaml \
  answers/measured/tests.yaml \
  answers/measures/tests.yaml \
  answers/orders/tests.yaml \
  answers/outlines/gauge-along-x.su2 answers/outlines/gauge-along-y.su2 answers/outlines/gauge-along-z.su2 \
  answers/outlines/gauge-corners.su2 answers/outlines/gauge-curves.su2 answers/outlines/gauge-dents.su2 \
  answers/outlines/gauge-edges.su2 answers/outlines/gauge-rough.su2 answers/outlines/gauge-round.su2 \
  answers/outlines/bulge.su2 answers/outlines/far-heptagon.su2 \
  answers/outlines/arc.su2 answers/outlines/blunt.su2 answers/outlines/ellipse.su2 \
  answers/outlines/heptagon.su2 answers/outlines/hexagon.su2 answers/outlines/long-row.su2 \
  answers/outlines/gauge-notch.su2 answers/outlines/gauge-sharp-notch.su2 answers/outlines/ridge.su2 \
  answers/outlines/short-row.su2 answers/outlines/tests.yaml answers/outlines/trapezoid.su2 \
  answers/outlines/zigzag.su2 \
  answers/statistics/tests.yaml \
  answers/tables/t.utf-16be answers/tables/t.utf-16be-mark answers/tables/t.utf-16le \
  answers/tables/t.utf-16le-mark answers/tables/t.utf-32be-mark answers/tables/t.utf-32le-mark \
  answers/tables/t.windows-1252 answers/tables/tests.yaml
EXTRA_DIST += $(answer_files) answers/make_meshes.py answers/formats/plate.geo
EXTRA_DIST += answers/outlines/make_gauges.py
CLEANFILES += answer_files.c

answer_files.c: $(answer_files) scripts/embed Makefile
	$(AM_V_GEN)$(srcdir)/scripts/embed $@ answers/answer_files.h answer_files '$(srcdir)' $(answer_files)

check_PROGRAMS += answers/tests/test_expectations
answers_tests_test_expectations_LDADD = $(TESTING) libanswers.a libbenchmarks.a $(VERIFY)
dist_check_SCRIPTS += answers/tests/answers.bats
