/* What the studies read off a history, tried on outputs that are known functions of time. */
#include "benchmarks/method/parts.h"
#include "verify/results/history.h"

/* `saw` rises through zero at t = 0.6, 1.6 and 2.6, and drops back at every whole t. */
static const check_run signals = {
    "signals",
    UNRECORDED,
    {"constants.shear=1", "mesh.refine=0", "time={step: 0.25, end: 3}", "initial=exact",
     "outputs={arch: 5 - (t - 1.1)^2, saw: 2*(t - floor(t)) - 1.2, fall: -1 - t}"}};

void method_plan_signals(plan *p) { plan_check_run(p, "benchmarks/method/linear.yaml", &signals); }

void method_judge_signals(study_record *record) {
  const char *run = signals.name;
  const sequence t = run_history(record, run, "t"), arch = run_history(record, run, "arch"),
                 saw = run_history(record, run, "saw"), fall = run_history(record, run, "fall");
  const peak top = sequence_peak(t, arch, 0, 3), late = sequence_peak(t, arch, 1.5, 2),
             early = sequence_peak(t, arch, 0, 0.5), first = sequence_peak(t, fall, 0, 3);
  const struct {
    const char *name;
    double found, known;
  } facts[] = {{"time-of-peak", top.x, 1.1},
               {"peak", top.y, 5},
               {"peak-at-start-of-window", late.y, 4.84},
               {"peak-at-end-of-window", early.x, 0.5},
               {"peak-at-first-entry", first.y, -1},
               {"first-root", sequence_first_root(t, saw), 0.6},
               {"last-root", sequence_last_root(t, saw, 0), 2.6},
               {"earlier-root", sequence_last_root(t, saw, 2), 0.6},
               {"reversals", sequence_reversals(saw, 0.25), 6},
               {"large-reversals", sequence_reversals(saw, 0.35), 0},
               {"largest-after-start", history_max(record, run, "fall"), -1.25},
               {"least", history_min(record, run, "fall"), -4},
               {"largest", sequence_max(sequence_times(record, fall, 3)), -3},
               {"value-at-nearest-step", run_value_at(record, run, "fall", 1.2), -2.25},
               {"value-at-start", run_value_at(record, run, "fall", 0), -1},
               {"first-time-above", first_time_above(record, run, "arch", 4.7), 0.75},
               {"above-from-start", first_time_above(record, run, "arch", 0), 0},
               {"distance", sequence_distance(fall, t), 7.0 / 4}};
  for (int k = 0; k < COUNT(facts); k++)
    judge_identity(record, run, facts[k].name, "A known feature of a history is found",
                   fabs(facts[k].found - facts[k].known));
}
