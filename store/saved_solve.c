/* A file has a line with the stamp, the time and the name of the history's file; a line of JSON;
 * and then the bytes. */
#include "store/saved_solve.h"

#include "verify/pictures/frames.h"
#include "verify/results/history.h"
#include "verify/results/results.h"
#include "verify/results/saved_field.h"
#include "verify/run/checkpoint.h"

#include <stdlib.h>

static const size_t largest_file = (size_t)1 << 40;

const char *const saved_endings[SAVED_PARTS] = {
    [CHECKPOINT] = ".checkpoint", [FINISHED] = ".solve"};
const char history_ending[] = ".npy";

saved_solve saved_solve_for(const char *id, json_t *inputs) {
  return (saved_solve){id, inputs, digest_json(digest_text(empty_digest, id), inputs),
                       .time_saved = -1};
}

/* The same solve has the same stamp, however fast it was. */
static written_digest stamp_of(const saved_solve *s, const outcome *o) {
  json_t *untimed = run_without_timing(o->run);
  const digest d = digest_bytes(digest_json(s->origin, untimed), o->field.bytes, o->field.size);
  json_decref(untimed);
  return write_digest(d);
}

bool saved_solve_write(const saved_solve *s, saved_part part, const outcome *o, failure *why) {
  if (part == CHECKPOINT && checkpoint_time(o) <= s->time_saved)
    return true;
  arena pool = {0};
  new_file file;
  bool ok = new_file_open(&pool, s->files[part], &file, why);
  if (ok) {
    fprintf(file.stream, "%s %.17g %s\n", stamp_of(s, o).text, checkpoint_time(o),
            view_run(o->run).history_file || view_run(o->run).frames ? strrchr(s->history, '/') + 1
                                                                     : "");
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

saved_heading saved_heading_of(arena *pool, const char *file) {
  char line[256] = "";
  FILE *stream = is_regular_file(file) ? fopen(file, "rb") : NULL;
  const char *time = stream && fgets(line, sizeof line, stream) ? strchr(line, ' ') : NULL;
  const char *name = time ? strchr(time + 1, ' ') : NULL;
  if (stream)
    fclose(stream);
  line[strcspn(line, "\n")] = '\0';
  return (saved_heading){name && name[1] && !strchr(name, '/') ? path_beside(pool, file, name + 1)
                                                               : "",
                         name ? strtod(time, NULL) : NAN};
}

/* Empties an outcome that does not have this stamp, or whose files are not as it describes. */
static bool accept_if_intact(const saved_solve *s, const char *stamp, bool is_checkpoint,
                             outcome *o) {
  const json_t *history = view_run(o->run).history_file, *frames = view_run(o->run).frames;
  if (json_is_object(o->run) && starts_with(stamp, stamp_of(s, o).text) &&
      (!history || history_is_intact(history, is_checkpoint, &(failure){0})) &&
      (!frames || frames_are_intact(frames, o->frames, &(failure){0})))
    return true;
  json_decref(o->run);
  *o = (outcome){0};
  return false;
}

bool saved_solve_load(arena *pool, const saved_solve *s, const char *path, outcome *o) {
  file_content file;
  *o = (outcome){0};
  if (!read_file(pool, NULL, path, largest_file, (place){0}, &file, &(failure){0}))
    return false;
  const char *json = strchr(file.bytes, '\n'), *end = json ? strchr(json + 1, '\n') : NULL;
  if (end)
    *o = (outcome){json_loadb(json, end - json, 0, NULL),
                   {.bytes = end + 1, .size = file.size - (end + 1 - file.bytes)}};
  history_locate(o->run, saved_heading_of(pool, path).history);
  o->frames = frames_beside(pool, saved_heading_of(pool, path).history);
  return accept_if_intact(s, file.bytes, ends_with(path, saved_endings[CHECKPOINT]), o);
}

static void set_for_run(json_t *results, top_key map, const char *id, json_t *value) {
  if (!top_level(results, map))
    top_level_set(results, map, json_object());
  json_object_set_new(top_level(results, map), id, value);
}

void saved_solve_stamp(const saved_solve *s, const outcome *o, json_t *results) {
  set_for_run(results, TOP_STAMPS, s->id, json_string(stamp_of(s, o).text));
  set_for_run(results, TOP_INPUTS, s->id, json_incref(s->inputs));
}

bool saved_solve_recover(arena *pool, const saved_solve *s, const json_t *results,
                         const char *folder, outcome *o) {
  const run_view run = run_with_id(results, s->id);
  *o = (outcome){run_without_plan(run.json),
                 .frames = arena_format(pool, "%s/%s", folder, frames_file(pool, s->id))};
  if (run.field)
    field_read(pool, folder, s->id, &o->field, &(failure){0});
  return accept_if_intact(s, string_of(json_object_get(top_level(results, TOP_STAMPS), s->id)),
                          false, o);
}
