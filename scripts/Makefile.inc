EXTRA_DIST += scripts
dist_check_SCRIPTS += scripts/tests/includes.bats scripts/tests/release.bats
