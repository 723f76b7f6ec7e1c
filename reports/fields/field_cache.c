#include "reports/fields/field_cache.h"

#include "verify/base/text.h"

static size_t times_of(const json_t *run) {
  return json_array_size(json_object_get(json_object_get(run, "field"), "times"));
}

/* Only the mesh and the flows are kept, and not the file that they were made from. */
static void load(arena *pool, cached_field *f, const char *folder) {
  arena scratch = {0};
  if (field_load(&scratch, f->run, 0, folder, &f->first, &f->why)) {
    const size_t count = field_later(&f->first, (int)times_of(f->run)).u - f->first.u;
    f->first.u =
        memcpy(arena_allocate(pool, count, sizeof(double)), f->first.u, count * sizeof(double));
  }
  arena_release(&scratch);
}

/* Of two runs with one file, either would be shown with the flow that was saved last. */
static void refuse_both(cached_field *a, cached_field *b, const char *folder, const char *file) {
  describe_failure(&a->why, EXIT_BAD_INPUT, (place){0},
                   "the runs '%s' and '%s' share %s/%s; make their names differ by more than "
                   "punctuation",
                   text_at(a->run, "id"), text_at(b->run, "id"), folder, file);
  b->why = a->why;
}

field_cache field_cache_load(const json_t *runs, const char *folder) {
  field_cache s = {0};
  name_list files = {0};
  FOR_ITEMS(run, runs) {
    if (!json_object_get(run, "field"))
      continue;
    cached_field *f = APPEND(&s.pool, s.fields, s.count);
    const char *file = field_file(&s.pool, text_at(run, "id"));
    const int twin = name_list_find(&files, file);
    name_list_add(&s.pool, &files, file, 0);
    f->run = run;
    if (twin < 0)
      load(&s.pool, f, folder);
    else
      refuse_both(&s.fields[twin], f, folder, file);
  }
  return s;
}

void field_cache_release(field_cache *s) {
  for (int k = 0; k < s->count; k++)
    wf_mesh_destroy(s->fields[k].first.mesh);
  arena_release(&s->pool);
}

const cached_field *field_cache_find(const field_cache *s, const char *run) {
  for (int k = 0; k < s->count; k++)
    if (text_is(s->fields[k].run, "id", run))
      return &s->fields[k];
  return NULL;
}

bool field_cache_get(const field_cache *s, const char *run, int snapshot, field *f, failure *why) {
  const cached_field *found = field_cache_find(s, run);
  if (found && found->why.status) {
    *why = found->why;
    return false;
  }
  if (!found || (size_t)snapshot >= times_of(found->run))
    return FAIL_INPUT(why, (place){0}, "the results have no snapshot %d of the run '%s'", snapshot,
                      run);
  *f = field_later(&found->first, snapshot);
  return true;
}
