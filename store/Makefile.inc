noinst_LIBRARIES += libstore.a
libstore_a_SOURCES = \
  store/folder.c store/folder.h \
  store/merge.c store/merge.h \
  store/program.c store/program.h \
  store/shard.c store/shard.h \
  store/slot.c store/slot.h \
  store/tree.c store/tree.h
STORE = libstore.a libreports.a $(VERIFY)

check_PROGRAMS += store/tests/test_shard
store_tests_test_shard_LDADD = $(TESTING) $(STORE)
dist_check_SCRIPTS += store/tests/mishaps.bats store/tests/resume.bats store/tests/shards.bats
