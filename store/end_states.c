#include "store/end_states.h"

#include "store/file_tree.h"
#include "store/solve_inputs.h"
#include "verify/pictures/frames.h"

static written_digest flow_of(const saved_solve *s) {
  return write_digest(digest_text(digest_text(empty_digest, s->id), course_in(s->inputs)));
}

static digest origin_in(const char *name) {
  const char *hyphen = strchr(name, '-');
  return hyphen ? read_digest(hyphen + 1) : empty_digest;
}

const char *end_state_path(saved_work *w, const saved_solve *s) {
  return arena_format(&w->pool, "%s/%s-%s", w->ends, flow_of(s).text, write_digest(s->origin).text);
}

/* The history and the frames are complete, so they can be shared. */
bool end_state_write(const saved_solve *s, const outcome *checkpoint, failure *why) {
  arena pool = {0};
  const saved_solve end = {.origin = s->origin,
                           .files[CHECKPOINT] =
                               arena_format(&pool, "%s%s", s->end, saved_endings[CHECKPOINT]),
                           .history = arena_format(&pool, "%s%s", s->end, history_ending),
                           .time_saved = -1};
  const char *frames = frames_beside(&pool, s->history),
             *kept_frames = frames_beside(&pool, end.history);
  remove(end.history);
  remove(kept_frames);
  const bool ok = link_file(s->history, end.history, why) &&
                  (!exists(frames) || link_file(frames, kept_frames, why)) &&
                  saved_solve_write(&end, CHECKPOINT, checkpoint, why);
  arena_release(&pool);
  return ok;
}

end_state_list end_states_of_flow(saved_work *w, const saved_solve *s) {
  const name_list files = s->end ? files_below(&w->pool, w->ends) : (name_list){0};
  end_state_list found = {0};
  for (int k = 0; k < files.count; k++) {
    const char *name = files.names[files.sorted[k]];
    if (starts_with(name, flow_of(s).text) && ends_with(name, saved_endings[CHECKPOINT]) &&
        origin_in(name).bits != s->origin.bits)
      *APPEND(&w->pool, found.at, found.count) =
          (saved_item){path_within(&w->pool, w->ends, name), CHECKPOINT, origin_in(name), ""};
  }
  return found;
}

static bool is_needed(const saved_work *w, digest origin) {
  for (int k = 0; k < w->solve_count; k++)
    if (w->solves[k].origin.bits == origin.bits)
      return true;
  FOR_SAVED_COMMANDS(c, w)
    FOR_SAVED_ITEMS(item, c)
      if (!c->is_own && item->origin.bits == origin.bits)
        return true;
  return false;
}

void end_states_prune(saved_work *w) {
  const name_list files = w->ends ? files_below(&w->pool, w->ends) : (name_list){0};
  for (int k = 0; k < files.count; k++)
    if (!is_needed(w, origin_in(files.names[k])) || strstr(files.names[k], ".tmp"))
      remove(path_within(&w->pool, w->ends, files.names[k]));
}
