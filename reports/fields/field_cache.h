/* The results' saved fields. They are loaded once, before the processes that draw and export them
 * are forked, since rebuilding a mesh costs more than a picture of it. */
#ifndef REPORTS_FIELDS_FIELD_CACHE_H
#define REPORTS_FIELDS_FIELD_CACHE_H

#include "verify/results/run_entry.h"
#include "verify/results/saved_field.h"

typedef struct {
  run_view run;
  field first;        /* of its times */
  const char *frames; /* the path of their file, if the run has any */
  failure why;        /* if it could not be loaded */
} cached_field;

typedef struct {
  arena pool;
  int count;
  cached_field *fields; /* one for each run that has a field */
} field_cache;

field_cache field_cache_load(const json_t *results, const char *folder);
void field_cache_release(field_cache *cache);

/* The field of the run with this id, or NULL. */
const cached_field *field_cache_find(const field_cache *cache, const char *run);

/* One time of that field. Its mesh stays the cache's. */
bool field_cache_get(const field_cache *cache, const char *run, int snapshot, field *f,
                     failure *why);

/* One of that field's walls, or NULL. */
const wall_mesh *field_cache_wall(const field_cache *cache, const char *run, const char *name,
                                  failure *why);

#endif
