#include "benchmarks/dfg/shedding.h"

#include "verify/results/history.h"

static const double diameter = 0.1, mean_speed = 1;

typedef struct {
  double start, end;
} span;

static const span whole_run = {0, INFINITY};

/* Between two rises of the lift through zero, so many periods before the last. */
static span period_of(ledger *l, const char *run, int back) {
  const sequence t = ledger_history(l, run, "t"), lift = ledger_history(l, run, "lift");
  return (span){sequence_last_root(t, lift, back + 1), sequence_last_root(t, lift, back)};
}

static peak peak_of(ledger *l, const char *run, const char *value, span during) {
  return sequence_peak(sequence_from(ledger_history(l, run, "t"), 1),
                       sequence_from(ledger_history(l, run, value), 1), during.start, during.end);
}

double dfg_periodic_drag(ledger *l, const char *run) {
  return peak_of(l, run, "drag", period_of(l, run, 0)).y;
}

double dfg_periodic_lift(ledger *l, const char *run) {
  return peak_of(l, run, "lift", period_of(l, run, 0)).y;
}

double dfg_strouhal_number(ledger *l, const char *run) {
  const span period = period_of(l, run, 0);
  return diameter / (mean_speed * (period.end - period.start));
}

double dfg_lift_drift(ledger *l, const char *run) {
  return fabs(peak_of(l, run, "lift", period_of(l, run, 1)).y / dfg_periodic_lift(l, run) - 1);
}

double dfg_largest_drag(ledger *l, const char *run) { return peak_of(l, run, "drag", whole_run).y; }

double dfg_largest_lift(ledger *l, const char *run) { return peak_of(l, run, "lift", whole_run).y; }

double dfg_time_of_largest_drag(ledger *l, const char *run) {
  return peak_of(l, run, "drag", whole_run).x;
}

double dfg_time_of_largest_lift(ledger *l, const char *run) {
  return peak_of(l, run, "lift", whole_run).x;
}
