noinst_LIBRARIES += libstore.a
libstore_a_SOURCES = \
  store/build_id.c store/build_id.h \
  store/end_states.c store/end_states.h \
  store/file_tree.c store/file_tree.h \
  store/last_good.c store/last_good.h \
  store/merge.c store/merge.h \
  store/own_files.c store/own_files.h \
  store/results_folder.c store/results_folder.h \
  store/saved_solve.c store/saved_solve.h \
  store/saved_work.c store/saved_work.h \
  store/shard.c store/shard.h \
  store/solve_inputs.c store/solve_inputs.h
STORE = libstore.a libreports.a $(VERIFY)

check_PROGRAMS += store/tests/test_shard
store_tests_test_shard_LDADD = $(TESTING) $(STORE)
check_PROGRAMS += store/tests/test_saved_solve
store_tests_test_saved_solve_LDADD = $(TESTING) $(STORE)
dist_check_SCRIPTS += \
  store/tests/going_on.bats \
  store/tests/histories.bats store/tests/mishaps.bats store/tests/replacing.bats \
  store/tests/resume.bats store/tests/shards.bats
