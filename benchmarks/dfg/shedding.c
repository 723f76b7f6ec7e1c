#include "benchmarks/dfg/shedding.h"

#include "verify/results/history.h"

static const double diameter = 0.1, mean_speed = 1;

typedef struct {
  double start, end;
} span;

static const span whole_run = {0, INFINITY};

/* Between two rises of the lift through zero, so many periods before the last. */
static span period_of(study_record *record, const char *run, int back) {
  const sequence t = run_history(record, run, "t"), lift = run_history(record, run, "lift");
  return (span){sequence_last_root(t, lift, back + 1), sequence_last_root(t, lift, back)};
}

static peak peak_of(study_record *record, const char *run, const char *value, span during) {
  return sequence_peak(sequence_from(run_history(record, run, "t"), 1),
                       sequence_from(run_history(record, run, value), 1), during.start, during.end);
}

double dfg_periodic_drag(study_record *record, const char *run) {
  return peak_of(record, run, "drag", period_of(record, run, 0)).y;
}

double dfg_periodic_lift(study_record *record, const char *run) {
  return peak_of(record, run, "lift", period_of(record, run, 0)).y;
}

double dfg_strouhal_number(study_record *record, const char *run) {
  const span period = period_of(record, run, 0);
  return diameter / (mean_speed * (period.end - period.start));
}

double dfg_lift_drift(study_record *record, const char *run) {
  return fabs(peak_of(record, run, "lift", period_of(record, run, 1)).y /
                  dfg_periodic_lift(record, run) -
              1);
}

double dfg_largest_drag(study_record *record, const char *run) {
  return peak_of(record, run, "drag", whole_run).y;
}

double dfg_largest_lift(study_record *record, const char *run) {
  return peak_of(record, run, "lift", whole_run).y;
}

double dfg_time_of_largest_drag(study_record *record, const char *run) {
  return peak_of(record, run, "drag", whole_run).x;
}

double dfg_time_of_largest_lift(study_record *record, const char *run) {
  return peak_of(record, run, "lift", whole_run).x;
}
