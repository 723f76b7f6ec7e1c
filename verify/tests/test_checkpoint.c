/* A run that restarts from any of its checkpoints ends exactly as it would have. */
#include "solver/tests/testing.h"
#include "verify/results/history.h"
#include "verify/run/prepare.h"
#include "verify/run/run.h"

#include <stdlib.h>
#include <unistd.h>

enum { STEPS = 6 };

static const char case_text[] =
    "mesh: {grid: {x: [0, 1, 2], y: [0, 1]}, refine: 2}\n"
    "fluid: {viscosity: 0.02}\n"
    "boundaries: {left: {type: inflow, velocity: [y*(1 - y)*(4 - 3*t), 0]}, right: outflow,\n"
    "             bottom: wall, top: wall}\n"
    "time: {step: 0.2, end: 1.2, snapshots: [0, 0.39, 0.41, 0.8]}\n"
    "profiles: {cut: {from: [1, 0], to: [1, 1], intervals: 4}}\n"
    "outputs: {sometimes: sqrt(0.5 - t), mean: energy.mean + energy.moment - energy.initial}\n";

static const char *settings[] = {"initial=steady", "solver.linear=multigrid", "time.scheme=euler"};

typedef struct {
  run_monitor monitor;
  arena pool;
  int count;
  outcome checkpoints[STEPS];
} collector;

static void ignore(run_monitor *self, double fraction, const char *detail) {
  (void)self, (void)fraction, (void)detail;
}

static bool always(run_monitor *self) { return self; }

static void collect(run_monitor *self, const outcome *checkpoint, const failure *why) {
  collector *c = (collector *)self;
  ck_assert_msg(checkpoint, "%s", why->message);
  const file_content *state = &checkpoint->field;
  ck_assert_int_lt(c->count, STEPS);
  c->checkpoints[c->count++] =
      (outcome){json_deep_copy(checkpoint->run),
                {.bytes = arena_copy(&c->pool, state->bytes, state->size), .size = state->size}};
}

static outcome solve(const char **setting, run_monitor *monitor, flow_case *c) {
  const file_content bundle[] = {{"case.yaml", case_text, sizeof case_text - 1}, {0}};
  outcome out = {0};
  failure why = {0};
  ck_assert_msg(case_load(&(case_source){"case.yaml", bundle, {1, setting}}, c, &why) &&
                    run_case(c, (run_options){.field = true}, monitor, &out, &why),
                "%s", why.message);
  json_object_del(out.run, "seconds");
  return out;
}

START_TEST(every_checkpoint_leads_to_the_same_run_and_flows) {
  char history[] = "history-XXXXXX"; /* each run goes on in the file that the one before has left */
  ck_assert_int_eq(close(mkstemp(history)), 0);
  collector first = {{ignore, always, collect, .history_path = history}};
  flow_case c, again;
  const outcome whole = solve(&settings[_i], &first.monitor, &c);
  ck_assert_int_eq(first.count, STEPS);
  ck_assert_int_eq(view_run(whole.run).status, RUN_CONVERGED);
  for (int k = 0; k < STEPS; k++) {
    collector rest = {{ignore, always, collect, first.checkpoints[k], history}};
    const outcome out = solve(&settings[_i], &rest.monitor, &again);
    ck_assert_int_eq(rest.count, STEPS - 1 - k);
    ck_assert(json_equal(out.run, whole.run));
    history_locate(out.run, history);
    ck_assert(history_is_intact(view_run(out.run).history_file, false, &(failure){0}));
    ck_assert_uint_eq(out.field.size, whole.field.size);
    ck_assert_mem_eq(out.field.bytes, whole.field.bytes, whole.field.size);
    for (int n = 0; n < rest.count; n++)
      json_decref(rest.checkpoints[n].run);
    arena_release(&rest.pool);
    json_decref(first.checkpoints[k].run);
    json_decref(out.run);
    case_release(&again);
  }
  remove(history);
  json_decref(whole.run);
  arena_release(&first.pool);
  case_release(&c);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, every_checkpoint_leads_to_the_same_run_and_flows, 0, COUNT(settings));
}
