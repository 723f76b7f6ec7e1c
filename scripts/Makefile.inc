EXTRA_DIST += scripts
dist_check_SCRIPTS += scripts/tests/includes.bats scripts/tests/release.bats
long_tests += scripts/tests/slurm.bats
dist_bin_SCRIPTS = scripts/weakflow-slurm
