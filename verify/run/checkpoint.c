/* The bytes are the accumulated values, each snapshot's time and unknowns, the mean flow if it has
 * begun, and then the stepper's state.
 */
#include "verify/run/checkpoint.h"

#include "verify/base/json_keys.h"
#include "verify/base/machine.h"
#include "verify/base/numbers.h"
#include "verify/measure/case_views.h"

static size_t flow_size(const run_state *s) {
  return unknowns_of(wf_mesh_extent_of(s->measured.c->mesh)) * sizeof(double);
}

static size_t size_before_stepper(const run_state *s, size_t snapshots, bool has_mean) {
  return sizeof s->measured.past + snapshots * (sizeof(double) + flow_size(s)) +
         (has_mean ? sizeof s->mean.so_far + MEAN_FLOW_ARRAYS * flow_size(s) : 0);
}

static double step_of(const flow_case *c) { return c->time.end / c->time.steps; }

/* Of the snapshots that the case asks for up to the step at this time. */
static written_digest snapshots_until(const flow_case *c, double time) {
  digest d = empty_digest;
  FOR_CHILDREN(snapshot, node_child(node_child(c->root, "time"), "snapshots"))
    if (snapshot->number <= time + step_of(c) / 2)
      d = digest_bytes(d, (const char *)&snapshot->number, sizeof snapshot->number);
  return write_digest(d);
}

static char *put(char *to, const void *from, size_t size) {
  return (char *)memcpy(to, from, size) + size;
}

static const char *take(const char *from, void *to, size_t size) {
  memcpy(to, from, size);
  return from + size;
}

outcome checkpoint_pack(arena *pool, run_state *s, failure *why) {
  json_t *history = history_save(&s->history, why);
  if (!history)
    return (outcome){0};
  const bool has_mean = s->mean.so_far.flows > 0;
  const size_t size =
      size_before_stepper(s, s->snapshots.count, has_mean) + wf_stepper_state_size(s->stepper);
  char *bytes = arena_allocate(pool, size, 1);
  char *next = put(bytes, &s->measured.past, sizeof s->measured.past);
  for (int k = 0; k < s->snapshots.count; k++) {
    next = put(next, &s->snapshots.items[k].time, sizeof(double));
    next = put(next, s->snapshots.items[k].u, flow_size(s));
  }
  if (has_mean)
    next = put(put(next, &s->mean.so_far, sizeof s->mean.so_far), s->mean.arrays,
               MEAN_FLOW_ARRAYS * flow_size(s));
  const double time = wf_stepper_solution(s->stepper)->time;
  wf_stepper_save(s->stepper, (unsigned char *)next);
  return (outcome){json_pack("{sf sf sf ss sb sf si so so*}", "time", time, "frame_interval",
                             frame_interval_of(s->measured.c), "step", step_of(s->measured.c),
                             "passed", snapshots_until(s->measured.c, time).text, "mean", has_mean,
                             "seconds", seconds_now() - s->started, "snapshots", s->snapshots.count,
                             "history_file", history, "frames", frames_save(&s->frames)),
                   {.bytes = bytes, .size = size}};
}

double checkpoint_time(const outcome *checkpoint) { return number_at(checkpoint->run, "time"); }

bool checkpoint_lacks_frames(const outcome *checkpoint, const flow_case *c) {
  return frame_interval_of(c) > 0 &&
         frame_interval_of(c) != number_at(checkpoint->run, "frame_interval");
}

wf_error checkpoint_unpack(const outcome *checkpoint, run_state *s, wf_fault *fault) {
  const int snapshots = (int)json_integer_value(json_object_get(checkpoint->run, "snapshots"));
  const bool has_mean = json_is_true(json_object_get(checkpoint->run, "mean"));
  const size_t before = size_before_stepper(s, snapshots, has_mean);
  if (before > checkpoint->field.size)
    return WF_INVALID_ARGUMENT;
  const char *next = take(checkpoint->field.bytes, &s->measured.past, sizeof s->measured.past);
  for (int k = 0; k < snapshots; k++) {
    struct snapshot *shot = APPEND(&s->snapshots.pool, s->snapshots.items, s->snapshots.count);
    double *u = arena_allocate(&s->snapshots.pool, flow_size(s), 1);
    next = take(take(next, &shot->time, sizeof(double)), u, flow_size(s));
    shot->u = u;
  }
  if (has_mean) {
    s->mean.arrays = arena_allocate(&s->snapshots.pool, MEAN_FLOW_ARRAYS, flow_size(s));
    next = take(take(next, &s->mean.so_far, sizeof s->mean.so_far), s->mean.arrays,
                MEAN_FLOW_ARRAYS * flow_size(s));
  }
  history_continue(&s->history, json_object_get(checkpoint->run, "history_file"));
  frames_continue(&s->frames, json_object_get(checkpoint->run, "frames"));
  s->started -= json_number_value(json_object_get(checkpoint->run, "seconds"));
  return wf_stepper_restore(s->stepper, (const unsigned char *)next,
                            checkpoint->field.size - before, fault);
}

/* In terms of the case's own keys, and so the same for all levels. */
static const char *explain_other_step(arena *pool, double time, double step, const flow_case *c) {
  return arena_format(pool,
                      "the flow up to t = %g took steps of %g, and this run's are %g, so it starts "
                      "again from t = 0. To go on instead, stop it and set time.step=%.15g and "
                      "time.end=%.15g",
                      time, step, ldexp(step_of(c), c->step_halvings), step,
                      intended_decimal(step * ceil(c->time.end / step - 1e-6)));
}

/* Steps are the same to the digits that wf_stepper_restore asks for. */
const char *checkpoint_obstacle(arena *pool, const outcome *checkpoint, const flow_case *c) {
  const double time = checkpoint_time(checkpoint), step = number_at(checkpoint->run, "step");
  if (time > c->time.end + step / 2)
    return arena_format(pool, "the saved flow is at t = %g, which is past time.end", time);
  if (!(fabs(step - step_of(c)) <= 1e-12 * step_of(c)))
    return explain_other_step(pool, time, ldexp(step, c->step_halvings), c);
  if (!text_is(checkpoint->run, "passed", snapshots_until(c, time).text))
    return arena_format(pool,
                        "time.snapshots has changed up to t = %g, where the saved flow is. To go "
                        "on instead, stop it and change only the later ones",
                        time);
  if (checkpoint_lacks_frames(checkpoint, c) && time > c->time.end - step / 2)
    return "time.frame_interval has changed, and no steps are left to take its frames from. To go "
           "on instead, stop it and raise time.end";
  return NULL;
}
