noinst_LIBRARIES += libstore.a
libstore_a_SOURCES = \
  store/build_id.c store/build_id.h \
  store/file_tree.c store/file_tree.h \
  store/merge.c store/merge.h \
  store/results_folder.c store/results_folder.h \
  store/saved_solve.c store/saved_solve.h \
  store/shard.c store/shard.h
STORE = libstore.a libreports.a $(VERIFY)

check_PROGRAMS += store/tests/test_shard
store_tests_test_shard_LDADD = $(TESTING) $(STORE)
dist_check_SCRIPTS += store/tests/mishaps.bats store/tests/resume.bats store/tests/shards.bats
