check_LIBRARIES += libfuzz.a
libfuzz_a_SOURCES = fuzz/baseline.c fuzz/case.c fuzz/field.c fuzz/formula.c fuzz/mesh.c \
  fuzz/results.c fuzz/samples.c fuzz/table.c fuzz/targets.c fuzz/targets.h fuzz/vtk.c
FUZZ = libfuzz.a libreports.a $(VERIFY)
EXTRA_DIST += fuzz/inputs

# For scripts/fuzz. Its main function is libFuzzer's.
EXTRA_PROGRAMS = fuzz/fuzzer
fuzz_fuzzer_SOURCES = fuzz/targets.c
fuzz_fuzzer_LDFLAGS = -fsanitize=fuzzer
fuzz_fuzzer_LDADD = $(FUZZ)

check_PROGRAMS += fuzz/tests/test_large
fuzz_tests_test_large_LDADD = $(TESTING) $(FUZZ)
check_PROGRAMS += fuzz/tests/test_replay
fuzz_tests_test_replay_LDADD = $(TESTING) $(FUZZ)
check_PROGRAMS += fuzz/tests/test_damaged_vtk
fuzz_tests_test_damaged_vtk_LDADD = $(TESTING) $(FUZZ)
