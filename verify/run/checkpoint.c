/* The bytes are the accumulated values, each snapshot's time and unknowns, and then the stepper's
 * state.
 */
#include "verify/run/checkpoint.h"

#include "verify/base/json_keys.h"
#include "verify/base/machine.h"

static size_t flow_size(const run_state *s) {
  return unknowns_of(wf_mesh_extent_of(s->measured.c->mesh)) * sizeof(double);
}

static size_t size_before_stepper(const run_state *s, size_t snapshots) {
  return sizeof s->measured.past + snapshots * (sizeof(double) + flow_size(s));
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
  const size_t size =
      size_before_stepper(s, s->snapshots.count) + wf_stepper_state_size(s->stepper);
  char *bytes = arena_allocate(pool, size, 1);
  char *next = put(bytes, &s->measured.past, sizeof s->measured.past);
  for (int k = 0; k < s->snapshots.count; k++) {
    next = put(next, &s->snapshots.items[k].time, sizeof(double));
    next = put(next, s->snapshots.items[k].u, flow_size(s));
  }
  wf_stepper_save(s->stepper, (unsigned char *)next);
  return (outcome){json_pack("{sf sf si so so*}", "time", wf_stepper_solution(s->stepper)->time,
                             "seconds", seconds_now() - s->started, "snapshots", s->snapshots.count,
                             "history_file", history, "frames", frames_save(&s->frames)),
                   {.bytes = bytes, .size = size}};
}

double checkpoint_time(const outcome *checkpoint) { return number_at(checkpoint->run, "time"); }

wf_error checkpoint_unpack(const outcome *checkpoint, run_state *s, wf_fault *fault) {
  const int snapshots = (int)json_integer_value(json_object_get(checkpoint->run, "snapshots"));
  const size_t before = size_before_stepper(s, snapshots);
  if (before > checkpoint->field.size)
    return WF_INVALID_ARGUMENT;
  const char *next = take(checkpoint->field.bytes, &s->measured.past, sizeof s->measured.past);
  for (int k = 0; k < snapshots; k++) {
    struct snapshot *shot = APPEND(&s->snapshots.pool, s->snapshots.items, s->snapshots.count);
    double *u = arena_allocate(&s->snapshots.pool, flow_size(s), 1);
    next = take(take(next, &shot->time, sizeof(double)), u, flow_size(s));
    shot->u = u;
  }
  history_continue(&s->history, json_object_get(checkpoint->run, "history_file"));
  frames_continue(&s->frames, json_object_get(checkpoint->run, "frames"));
  s->started -= json_number_value(json_object_get(checkpoint->run, "seconds"));
  return wf_stepper_restore(s->stepper, (const unsigned char *)next,
                            checkpoint->field.size - before, fault);
}
