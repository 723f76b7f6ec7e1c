/* A file has the stamp, a line of JSON, and then the bytes. */
#include "store/saved_solve.h"

#include "verify/results/run_entry.h"
#include "verify/results/saved_field.h"

#include <stdlib.h>

static const size_t largest_file = (size_t)1 << 40;

digest inputs_of(const flow_case *c, run_options wanted) {
  const char flags[] = {(char)wanted.field, (char)wanted.surfaces, (char)wanted.jacobian};
  return digest_bytes(c->inputs, flags, sizeof flags);
}

saved_solve saved_solve_for(results_folder *f, digest program, const char *id, const flow_case *c,
                            run_options wanted) {
  const written_digest name = write_digest(digest_text(empty_digest, id));
  return (saved_solve){
      digest_text(program, write_digest(inputs_of(c, wanted)).text),
      {[CHECKPOINT] = arena_format(&f->pool, "%s/%s.checkpoint", f->solves, name.text),
       [FINISHED] = arena_format(&f->pool, "%s/%s.solve", f->solves, name.text)}};
}

/* The same solve has the same stamp, however fast it was. */
static written_digest stamp_of(const saved_solve *s, const outcome *o) {
  json_t *untimed = run_without_timing(o->run);
  char *text = json_dumps(untimed, JSON_COMPACT | JSON_SORT_KEYS);
  const digest d = digest_bytes(digest_text(s->origin, text), o->field.bytes, o->field.size);
  free(text);
  json_decref(untimed);
  return write_digest(d);
}

bool saved_solve_write(const saved_solve *s, saved_part part, const outcome *o, failure *why) {
  arena pool = {0};
  new_file file;
  bool ok = new_file_open(&pool, s->files[part], &file, why);
  if (ok) {
    fputs(stamp_of(s, o).text, file.stream);
    json_dumpf(o->run, file.stream, JSON_COMPACT);
    fputc('\n', file.stream);
    if (o->field.size > 0)
      fwrite(o->field.bytes, 1, o->field.size, file.stream);
    ok = new_file_commit(&file, why);
  }
  if (ok && part == FINISHED)
    remove(s->files[CHECKPOINT]);
  arena_release(&pool);
  return ok;
}

/* Empties an outcome that does not have this stamp. */
static bool accept_if_stamped(const saved_solve *s, const char *stamp, outcome *o) {
  if (json_is_object(o->run) && starts_with(stamp, stamp_of(s, o).text))
    return true;
  json_decref(o->run);
  *o = (outcome){0};
  return false;
}

bool saved_solve_load(arena *pool, const saved_solve *s, saved_part part, outcome *o) {
  const size_t stamp_size = sizeof(written_digest) - 1;
  file_content file;
  *o = (outcome){0};
  if (!read_file(pool, NULL, s->files[part], largest_file, (place){0}, &file, &(failure){0}))
    return false;
  const size_t line = strcspn(file.bytes, "\n");
  if (line > stamp_size && line < file.size)
    *o = (outcome){json_loadb(file.bytes + stamp_size, line - stamp_size, 0, NULL),
                   {.bytes = file.bytes + line + 1, .size = file.size - line - 1}};
  return accept_if_stamped(s, file.bytes, o);
}

void saved_solve_clear(const saved_solve *s) {
  for (saved_part part = 0; part < SAVED_PARTS; part++)
    remove(s->files[part]);
}

void saved_solve_stamp(const saved_solve *s, const char *id, const outcome *o, json_t *results) {
  if (!top_level(results, TOP_STAMPS))
    top_level_set(results, TOP_STAMPS, json_object());
  json_object_set_new(top_level(results, TOP_STAMPS), id, json_string(stamp_of(s, o).text));
}

bool saved_solve_recover(arena *pool, const saved_solve *s, const char *id, const json_t *results,
                         const char *folder, outcome *o) {
  const run_view run = run_with_id(results, id);
  *o = (outcome){run_without_plan(run.json)};
  if (run.field)
    field_read(pool, folder, id, &o->field, &(failure){0});
  return accept_if_stamped(s, string_of(json_object_get(top_level(results, TOP_STAMPS), id)), o);
}
