noinst_PROGRAMS = performance/hardware_limits
performance_hardware_limits_LDADD = $(VERIFY)

long_tests += performance/tests/bench.bats
EXTRA_DIST += performance/accuracy.jq performance/peers/dfg_dolfinx.py performance/peers/dfg_freefem.edp \
  performance/peers/kovasznay_dolfinx.py performance/numbers.jq performance/plots.gp \
  performance/meshes performance/peers/sphere_openfoam.py performance/spatial.jq \
  performance/judged.bash performance/judged.jq performance/write_field.py \
  performance/stretched.bash performance/stretched.jq performance/summary.jq \
  performance/unstructured.bash performance/unstructured.jq
