EXTRA_DIST += scripts
dist_check_SCRIPTS += scripts/tests/includes.bats scripts/tests/keys.bats scripts/tests/release.bats
dist_check_SCRIPTS += scripts/tests/counting.bats scripts/tests/docs.bats scripts/tests/mutate.bats
long_tests += scripts/tests/slurm.bats
dist_bin_SCRIPTS = scripts/weakflow-slurm

# For scripts/test and scripts/test-skips.
print-test-logs:
	@echo $(TEST_LOGS)
.PHONY: print-test-logs
