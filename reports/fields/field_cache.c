#include "reports/fields/field_cache.h"

#include "verify/base/text.h"
#include "verify/pictures/frames.h"

static int flows_of(const cached_field *f) {
  const field_view saved = view_field(f->run.field);
  return saved.time_count + saved.has_mean;
}

/* Only the mesh and the flows are kept, and not the file that they were made from. */
static void load(arena *pool, cached_field *f, const char *folder) {
  arena scratch = {0};
  if (field_load(&scratch, f->run.id, f->run.field, 0, folder, &f->first, &f->why)) {
    const size_t count = field_later(&f->first, flows_of(f)).u - f->first.u;
    f->first.u =
        memcpy(arena_allocate(pool, count, sizeof(double)), f->first.u, count * sizeof(double));
    const size_t bytes = f->first.saved_nodes * sizeof *f->first.numbers;
    f->first.numbers = memcpy(arena_allocate(pool, bytes, 1), f->first.numbers, bytes);
    f->frames = arena_format(pool, "%s/%s", folder, frames_file(&scratch, f->run.id));
    f->first.walls = walls_copy(pool, f->first.walls);
  }
  arena_release(&scratch);
}

/* Of two runs with one file, either would be shown with the flow that was saved last. */
static void refuse_both(cached_field *a, cached_field *b, const char *folder, const char *file) {
  describe_failure(&a->why, EXIT_BAD_INPUT, (place){0},
                   "the runs '%s' and '%s' share %s/%s; make their names differ by more than "
                   "punctuation",
                   a->run.id, b->run.id, folder, file);
  b->why = a->why;
}

field_cache field_cache_load(const json_t *results, const char *folder) {
  field_cache cache = {0};
  name_list files = {0};
  FOR_RUNS(run, all_runs(results)) {
    if (!run.field)
      continue;
    cached_field *f = APPEND(&cache.pool, cache.fields, cache.count);
    const char *file = field_file(&cache.pool, run.id);
    const int same_file = name_list_find(&files, file);
    name_list_add(&cache.pool, &files, file, 0);
    f->run = run;
    if (same_file < 0)
      load(&cache.pool, f, folder);
    else
      refuse_both(&cache.fields[same_file], f, folder, file);
  }
  return cache;
}

void field_cache_release(field_cache *cache) {
  for (int k = 0; k < cache->count; k++)
    wf_mesh_destroy(cache->fields[k].first.mesh);
  arena_release(&cache->pool);
}

const cached_field *field_cache_find(const field_cache *cache, const char *run) {
  for (int k = 0; k < cache->count; k++)
    if (strcmp(cache->fields[k].run.id, run) == 0)
      return &cache->fields[k];
  return NULL;
}

bool field_cache_get(const field_cache *cache, const char *run, int snapshot, field *f,
                     failure *why) {
  const cached_field *found = field_cache_find(cache, run);
  if (found && found->why.status) {
    *why = found->why;
    return false;
  }
  if (!found || snapshot < 0 || snapshot >= flows_of(found))
    return FAIL_INPUT(why, (place){0}, "the results have no snapshot %d of the run '%s'", snapshot,
                      run);
  *f = field_later(&found->first, snapshot);
  return true;
}

const wall_mesh *field_cache_wall(const field_cache *cache, const char *run, const char *name,
                                  failure *why) {
  field f;
  if (!field_cache_get(cache, run, 0, &f, why))
    return NULL;
  for (int k = 0; k < f.walls.count; k++)
    if (strcmp(f.walls.at[k].name, name) == 0)
      return &f.walls.at[k];
  describe_failure(why, EXIT_BAD_INPUT, (place){0},
                   "the results have no wall '%.200s' of the run '%s'", name, run);
  return NULL;
}
