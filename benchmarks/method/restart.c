/* A run that restarts from a checkpoint must go on exactly as it would have. */
#include "benchmarks/method/parts.h"
#include "verify/results/history.h"
#include "verify/results/saved_field.h"

#define LONGER "time={step: 0.1, end: 0.8, snapshots: [0.2, 0.6]}", "constants.level=100"
static const check_run pairs[][2] = {
    {{"restart/direct/whole", UNRECORDED, {LONGER}}, {"restart/direct", UNRECORDED, {LONGER}}},
    {{"restart/multigrid/whole", UNRECORDED, {LONGER, "mesh.refine=3"}},
     {"restart/multigrid", UNRECORDED, {LONGER, "mesh.refine=3"}}}};

void method_plan_restart(plan *p) {
  for (int k = 0; k < COUNT(pairs); k++)
    for (int is_second = 0; is_second <= 1; is_second++) {
      job *j = plan_check_run(p, "benchmarks/method/mixed.yaml", &pairs[k][is_second]);
      j->pictured = true;
      j->examined = false;
      j->is_restarted = is_second;
    }
}

static uint64_t digest_of_history(const run_view *run) {
  return history_digest(run->history_file ? run->history_file : run->history).bits;
}

void method_judge_restart(study_record *record) {
  for (int k = 0; k < COUNT(pairs); k++) {
    const run_view whole = run_named(record, pairs[k][0].name),
                   restarted = run_named(record, pairs[k][1].name);
    const bool is_same =
        json_equal(whole.values, restarted.values) && json_equal(whole.scales, restarted.scales) &&
        digest_of_history(&whole) == digest_of_history(&restarted) &&
        strcmp(view_field(whole.field).digest, view_field(restarted.field).digest) == 0 &&
        whole.iterations == restarted.iterations &&
        whole.factorisations == restarted.factorisations &&
        whole.linear.cycles == restarted.linear.cycles;
    judge_identity(
        record, pairs[k][1].name, "same",
        "A restart changes no bit of the values, the history or the effort: 1 if it does",
        !is_same);
  }
}
