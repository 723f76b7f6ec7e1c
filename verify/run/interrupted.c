#include "verify/run/interrupted.h"

#include "verify/run/prepare.h"

typedef struct {
  run_monitor monitor;
  arena *pool;
  double fraction;
  outcome kept;
} halfway_monitor;

static void note_fraction(run_monitor *self, double fraction, const char *detail) {
  (void)detail;
  ((halfway_monitor *)self)->fraction = fraction;
}

static bool is_halfway(run_monitor *self) {
  const halfway_monitor *m = (halfway_monitor *)self;
  return m->fraction >= 0.5 && !m->kept.run;
}

static void keep(run_monitor *self, const outcome *checkpoint, const failure *why) {
  (void)why;
  halfway_monitor *m = (halfway_monitor *)self;
  if (checkpoint)
    m->kept =
        (outcome){json_incref(checkpoint->run),
                  {.bytes = arena_copy(m->pool, checkpoint->field.bytes, checkpoint->field.size),
                   .size = checkpoint->field.size}};
}

bool restart_from_halfway(arena *pool, const case_source *source, run_options wanted,
                          run_monitor *monitor, failure *why) {
  halfway_monitor m = {{note_fraction, is_halfway, keep, .history_path = monitor->history_path},
                       pool};
  flow_case c = {0};
  outcome whole = {0};
  const bool ok = case_load(source, &c, why) && run_case(&c, wanted, &m.monitor, &whole, why);
  json_decref(whole.run);
  case_release(&c);
  monitor->restart = m.kept;
  return ok && (m.kept.run || FAIL_SYSTEM(why, "%s gave no checkpoint", source->path));
}
