noinst_LIBRARIES += libbenchmarks.a
libbenchmarks_a_SOURCES = \
  benchmarks/catalogue.c benchmarks/catalogue.h \
  benchmarks/coverage/check.c benchmarks/coverage/families.c benchmarks/coverage/families.h \
  benchmarks/coverage/study.c \
  benchmarks/cavity/check.c benchmarks/cavity/study.c benchmarks/cylinder/check.c \
  benchmarks/cylinder/published.h benchmarks/cylinder/study.c benchmarks/cylinder/wake.c \
  benchmarks/cylinder/wake.h benchmarks/dfg/check.c benchmarks/dfg/shedding.c \
  benchmarks/dfg/shedding.h benchmarks/dfg/study.c benchmarks/elements/check.c \
  benchmarks/elements/family.c benchmarks/elements/family.h benchmarks/elements/study.c \
  benchmarks/enforcement/check.c benchmarks/enforcement/parts.h benchmarks/enforcement/penalty.c \
  benchmarks/enforcement/study.c benchmarks/enforcement/sweep.c benchmarks/ethier-steinman/check.c \
  benchmarks/ethier-steinman/study.c benchmarks/fraenkel/check.c benchmarks/fraenkel/normals.c \
  benchmarks/fraenkel/parts.h benchmarks/fraenkel/study.c benchmarks/fraenkel/whole.c \
  benchmarks/gartling/check.c benchmarks/gartling/study.c benchmarks/jet/check.c \
  benchmarks/jet/scaling.c benchmarks/jet/scaling.h benchmarks/jet/study.c \
  benchmarks/kovasznay/check.c benchmarks/kovasznay/parts.h benchmarks/kovasznay/published.h \
  benchmarks/kovasznay/strong.c benchmarks/kovasznay/study.c benchmarks/kovasznay/unsteady.c \
  benchmarks/method/check.c benchmarks/method/exact.c benchmarks/method/manufactured.c \
  benchmarks/method/flows.c \
  benchmarks/method/mixed.c benchmarks/method/orders.c benchmarks/method/parts.h \
  benchmarks/method/meshes.c benchmarks/method/oblique.c benchmarks/method/pressure_level.c \
  benchmarks/method/limits.c benchmarks/method/states.c \
  benchmarks/method/library.c benchmarks/method/restart.c benchmarks/method/signals.c \
  benchmarks/fraenkel/couette.c benchmarks/sensitivity/choices.c benchmarks/sensitivity/choices.h \
  benchmarks/sensitivity/marks.c benchmarks/sensitivity/marks.h benchmarks/sensitivity/outcomes.c \
  benchmarks/sensitivity/outcomes.h benchmarks/sensitivity/study.c \
  benchmarks/estimates.c benchmarks/estimates.h benchmarks/naca/check.c benchmarks/naca/study.c \
  benchmarks/nozzle/check.c benchmarks/nozzle/measured.h benchmarks/nozzle/study.c \
  benchmarks/sphere/check.c benchmarks/sphere/study.c \
  benchmarks/womersley/check.c benchmarks/womersley/exact.c benchmarks/womersley/exact.h \
  benchmarks/womersley/study.c \
  benchmarks/windkessel/check.c benchmarks/windkessel/impedance.c benchmarks/windkessel/impedance.h \
  benchmarks/windkessel/study.c \
  benchmarks/slip/check.c benchmarks/slip/loads.c benchmarks/slip/loads.h benchmarks/slip/study.c \
  benchmarks/square-cylinder/check.c benchmarks/square-cylinder/study.c \
  benchmarks/step/check.c benchmarks/step/study.c benchmarks/studies.c benchmarks/studies.h \
  benchmarks/taylor-green/check.c benchmarks/taylor-green/study.c benchmarks/vortex/check.c \
  benchmarks/vortex/published.h benchmarks/vortex/study.c benchmarks/vortex/theorems.c \
  benchmarks/vortex/theorems.h
nodist_libbenchmarks_a_SOURCES = study_files.c

study_files = \
  benchmarks/catalogue/steady-2d/case.yaml benchmarks/catalogue/unsteady-2d/case.yaml \
  benchmarks/catalogue/steady-3d/case.yaml benchmarks/catalogue/unsteady-3d/case.yaml \
  benchmarks/catalogue/axisymmetric/case.yaml \
  benchmarks/coverage/baseline.yaml benchmarks/coverage/case.yaml \
  benchmarks/coverage/channel.geo benchmarks/coverage/square.geo \
  benchmarks/coverage/paved-1.msh benchmarks/coverage/ring-1.msh \
  benchmarks/coverage/paved-2.msh benchmarks/coverage/ring-2.msh \
  benchmarks/coverage/paved-3.msh benchmarks/coverage/ring-3.msh \
  benchmarks/coverage/paved-4.msh benchmarks/coverage/ring-4.msh \
  benchmarks/coverage/paved-5.msh benchmarks/coverage/ring-5.msh \
  benchmarks/coverage/channel-1.msh benchmarks/coverage/square-1.msh \
  benchmarks/coverage/channel-2.msh benchmarks/coverage/square-2.msh \
  benchmarks/coverage/channel-3.msh benchmarks/coverage/square-3.msh \
  benchmarks/coverage/channel-4.msh benchmarks/coverage/square-4.msh \
  benchmarks/coverage/channel-5.msh benchmarks/coverage/square-5.msh \
  benchmarks/coverage/channel-6.msh benchmarks/coverage/square-6.msh \
  benchmarks/cavity/baseline.yaml benchmarks/cavity/case.yaml benchmarks/cylinder/baseline.yaml \
  benchmarks/cylinder/case.yaml benchmarks/cylinder/outlet-22.msh \
  benchmarks/cylinder/outlet-3.1.msh benchmarks/cylinder/outlet-4.msh \
  benchmarks/cylinder/outlet-5.msh benchmarks/cylinder/outlet-6.msh benchmarks/dfg/baseline.yaml \
  benchmarks/dfg/case.yaml benchmarks/dfg/channel.geo benchmarks/dfg/channel.msh \
  benchmarks/dfg/duct.geo benchmarks/dfg/duct.msh benchmarks/dfg/duct.yaml \
  benchmarks/dfg/periodic.yaml benchmarks/dfg/swelling.yaml benchmarks/dfg/wake.msh \
  benchmarks/elements/baseline.yaml benchmarks/elements/case.yaml benchmarks/elements/cube.yaml \
  benchmarks/elements/hexahedra.msh benchmarks/elements/mixed.msh \
  benchmarks/elements/quadrilaterals.msh benchmarks/elements/solids.msh \
  benchmarks/elements/triangles.msh \
  benchmarks/enforcement/baseline.yaml benchmarks/enforcement/case.yaml \
  benchmarks/enforcement/corner.msh benchmarks/enforcement/cornered.yaml \
  benchmarks/enforcement/curved.yaml benchmarks/enforcement/layer.yaml \
  benchmarks/enforcement/ring.msh benchmarks/enforcement/slipping.yaml \
  benchmarks/ethier-steinman/baseline.yaml \
  benchmarks/ethier-steinman/case.yaml benchmarks/fraenkel/baseline.yaml \
  benchmarks/fraenkel/case.yaml benchmarks/fraenkel/half.msh benchmarks/fraenkel/larger.msh \
  benchmarks/fraenkel/whole.msh benchmarks/gartling/baseline.yaml benchmarks/gartling/case.yaml \
  benchmarks/jet/baseline.yaml benchmarks/jet/case.yaml benchmarks/jet/scaled.yaml \
  benchmarks/jet/tee.msh benchmarks/kovasznay/baseline.yaml benchmarks/kovasznay/case.yaml \
  benchmarks/method/baseline.yaml benchmarks/method/linear.yaml \
  benchmarks/method/manufactured.yaml benchmarks/method/mixed.yaml \
  benchmarks/method/chamber.geo benchmarks/method/chamber.msh benchmarks/method/chamber.yaml \
  benchmarks/method/oblique.msh benchmarks/method/ring.yaml \
  benchmarks/method/layers.geo benchmarks/method/layers.msh benchmarks/method/layers.yaml \
  benchmarks/method/plate.msh benchmarks/method/plate.yaml benchmarks/method/square.su2 \
  benchmarks/method/renumbered.msh benchmarks/method/smooth.yaml benchmarks/method/square.msh \
  benchmarks/method/turned.msh benchmarks/slip/baseline.yaml benchmarks/slip/box.yaml \
  benchmarks/slip/case.yaml benchmarks/slip/ring.geo benchmarks/slip/ring.msh \
  benchmarks/slip/rotation.yaml benchmarks/slip/shell.geo benchmarks/slip/shell.msh \
  benchmarks/slip/sphere.yaml benchmarks/step/baseline.yaml benchmarks/step/case.yaml \
  benchmarks/step/step.msh benchmarks/taylor-green/baseline.yaml benchmarks/taylor-green/case.yaml \
  benchmarks/vortex/baseline.yaml benchmarks/vortex/case.yaml \
  benchmarks/naca/baseline.yaml benchmarks/naca/case.yaml benchmarks/naca/foil.geo \
  benchmarks/naca/foil.msh benchmarks/naca/foil-far.msh benchmarks/naca/foil-smooth.msh \
  benchmarks/nozzle/baseline.yaml benchmarks/nozzle/case.yaml benchmarks/nozzle/nozzle.geo \
  benchmarks/nozzle/nozzle.msh benchmarks/nozzle/nozzle-long.msh \
  benchmarks/sphere/baseline.yaml benchmarks/sphere/case.yaml benchmarks/sphere/meridian.geo \
  benchmarks/sphere/meridian.msh benchmarks/sphere/meridian-far.msh benchmarks/sphere/quarter.geo \
  benchmarks/sphere/quarter.msh benchmarks/sphere/quarter.yaml \
  benchmarks/womersley/baseline.yaml benchmarks/womersley/case.yaml \
  benchmarks/windkessel/baseline.yaml benchmarks/windkessel/case.yaml \
  benchmarks/windkessel/impedance.yaml benchmarks/windkessel/inflow.csv \
  benchmarks/square-cylinder/baseline.yaml benchmarks/square-cylinder/case.yaml \
  benchmarks/square-cylinder/square.geo benchmarks/square-cylinder/square.msh \
  benchmarks/sensitivity/case.yaml benchmarks/sensitivity/marks.csv \
  benchmarks/sensitivity/marks-quick.csv benchmarks/cylinder/plain-outlet-22.msh \
  benchmarks/cylinder/plain-outlet-3.1.msh benchmarks/cylinder/plain-outlet-4.msh \
  benchmarks/cylinder/plain-outlet-5.msh benchmarks/cylinder/plain-outlet-6.msh \
  benchmarks/fraenkel/plain-half.msh benchmarks/fraenkel/plain-whole.msh \
  benchmarks/step/plain-step.msh
EXTRA_DIST += $(study_files)
CLEANFILES += study_files.c

study_files.c: $(study_files) scripts/embed Makefile
	$(AM_V_GEN)$(srcdir)/scripts/embed $@ benchmarks/studies.h study_files '$(srcdir)' $(study_files)

check_PROGRAMS += benchmarks/tests/test_sensitivity
benchmarks_tests_test_sensitivity_LDADD = $(TESTING) libbenchmarks.a $(VERIFY)

dist_check_SCRIPTS += benchmarks/tests/coarse.bats
long_tests += \
  benchmarks/tests/pulsatile.bats benchmarks/tests/shedding.bats \
  benchmarks/tests/community.bats benchmarks/tests/coverage.bats benchmarks/tests/enforcement.bats \
  benchmarks/tests/engineering.bats \
  benchmarks/tests/sensitivity.bats benchmarks/tests/studies.bats
EXTRA_DIST += benchmarks/tests/cross-check.json
