#include "verify/accuracy/settling.h"

#include "verify/accuracy/statistics_report.h"
#include "verify/base/numbers.h"
#include "verify/results/history.h"

static double range_of(sequence c) { return sequence_max(c) - sequence_min(c); }

/* The ranges in the last two tenths of the run are continued as a geometric series, for at most as
 * long again as the run. NaN if there are no steps to compare. */
static double change_to_come(sequence steps) {
  enum { PARTS = 10 };
  const int length = steps.count > PARTS ? steps.count / PARTS : 1,
            start = steps.count - 1 - length;
  if (start < 0)
    return NAN;
  const double last = range_of(sequence_from(steps, start));
  const double before =
      start < length ? 0 : range_of((sequence){length + 1, steps.at + start - length});
  return last * (last < before ? fmin(last / (before - last), PARTS) : PARTS);
}

/* A change matters if it exceeds the error, which at order 2 is a third of the step between two
 * levels. Whatever the error, 1% of the value matters and 0.01% does not. A value that is nearly
 * zero, as a symmetric body's lift is, counts as a hundredth of its scale. */
static double change_that_matters(const run_view *run, const run_view *coarser, const char *value) {
  const double error = fabs(value_in(run, value) - value_in(coarser, value)) / 3;
  const double size = fmax(fabs(gauge_in(run, value)), scale_in(run, value) / 100);
  const double noise = noise_of(run) * scale_in(run, value) + round_off_of_level(run, value);
  return fmax(fmin(fmax(error, 1e-4 * size), 1e-2 * size), noise);
}

bool has_settled(study_record *record, const run_view *run, const run_view *coarser,
                 const char *value) {
  if (source_of_statistic(run, value).signal || is_final_output(run, value))
    return !rests_on_unsettled(record, run, value);
  if (!run->history || run->has_unsteady_exact || strcmp(value, "t") == 0)
    return true;
  /* A profile has no history, and follows the flow as a whole. */
  const char *watched = starts_with(value, "profile.") && !is_output(run, value) ? "energy" : value;
  const sequence steps = sequence_from(run_history(record, name_of_run(record, run), watched), 1);
  return !(change_to_come(steps) > change_that_matters(run, coarser, watched));
}
