/* The `tables` of a case: functions that files give. */
#ifndef VERIFY_TABULATED_TABLES_H
#define VERIFY_TABULATED_TABLES_H

#include "verify/base/files.h"
#include "verify/base/hash.h"
#include "verify/yaml/node.h"

enum { MOST_TABLES = 100 };

typedef struct {
  const node *entry;
  digest rows;         /* of the numbers that were read, however the file spells them */
  double period;       /* 0 if there is none */
  const char *warning; /* or NULL */
} loaded_table;

typedef struct {
  const char *case_path;
  const file_content *bundle; /* as for read_file */
  table_list functions;
  loaded_table *loaded; /* one for each function */
} case_tables;

/* Reads the file of a resolved entry, and adds its function. Returns NULL after a failure. */
const loaded_table *load_table(arena *pool, case_tables *all, const node *entry, failure *why);

#endif
