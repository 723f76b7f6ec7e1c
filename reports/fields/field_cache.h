/* The results' saved fields. They are loaded once, before the processes that draw and export them
 * are forked, since rebuilding a mesh costs more than a picture of it. */
#ifndef REPORTS_SHELF_H
#define REPORTS_SHELF_H

#include "verify/base/json.h"
#include "verify/results/saved_field.h"

typedef struct {
  const json_t *run;
  field first; /* of its times */
  failure why; /* if it could not be loaded */
} shelved_field;

typedef struct {
  arena pool;
  int count;
  shelved_field *fields; /* one for each run that has a field */
} shelf;

shelf shelf_load(const json_t *runs, const char *folder);
void shelf_release(shelf *s);

/* The field of the run with this id, or NULL. */
const shelved_field *shelf_find(const shelf *s, const char *run);

/* One time of that field. Its mesh stays the shelf's. */
bool shelf_take(const shelf *s, const char *run, int snapshot, field *f, failure *why);

#endif
