noinst_PROGRAMS = performance/limits
performance_limits_LDADD = $(VERIFY)

dist_check_SCRIPTS += performance/tests/bench.bats
EXTRA_DIST += performance/kovasznay_dolfinx.py performance/plots.gp performance/summary.jq
