noinst_PROGRAMS = performance/limits
performance_limits_LDADD = $(VERIFY)

long_tests += performance/tests/bench.bats
EXTRA_DIST += performance/accuracy.jq performance/dfg_dolfinx.py performance/dfg_freefem.edp \
  performance/kovasznay_dolfinx.py performance/numbers.jq performance/plots.gp \
  performance/spatial.jq performance/summary.jq
