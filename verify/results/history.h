/* A column of a run's history, profiles or surfaces, and what a study asks of it. Whatever is
 * asked of an empty sequence, or rests on a missing entry, is NaN, so that its claim fails. */
#ifndef VERIFY_RESULTS_HISTORY_H
#define VERIFY_RESULTS_HISTORY_H

#include "verify/results/study_record.h"
#include "verify/results/wall_entry.h"

/* Lives as long as the record. */
typedef struct {
  int count;
  double *at;
} sequence;

/* Entry 0 is the initial state, and entry k the state after k steps. */
sequence run_history(study_record *record, const char *run, const char *value);

/* `name` is a coordinate or a component. */
sequence run_profile(study_record *record, const char *run, const char *profile, const char *name);

/* Empty unless the wall has all its columns. */
sequence run_surface(study_record *record, const run_view *run, const char *wall,
                     surface_column column);

/* A value at the step nearest to a time, which the run must have reached. */
double run_value_at(study_record *record, const char *run, const char *value, double time);

/* The first time at which a value is above the bound; infinite if it never is. */
double first_time_above(study_record *record, const char *run, const char *value, double bound);

/* The largest or least of a value over all steps of a run that converged. */
double history_max(study_record *record, const char *run, const char *value);
double history_min(study_record *record, const char *run, const char *value);

/* The entries from `first` on. */
sequence sequence_from(sequence c, int first);

sequence sequence_times(study_record *record, sequence c, double factor);
double sequence_max(sequence c);
double sequence_min(sequence c);

/* How often it swings from one side of ±threshold to the other. Missing entries are passed over. */
double sequence_reversals(sequence c, double threshold);

/* The x at which y first passes from negative to positive, by linear interpolation. */
double sequence_first_root(sequence x, sequence y);

/* Likewise the last such x, or the one so many before it. */
double sequence_last_root(sequence x, sequence y, int back);

typedef struct {
  double x, y;
} peak;

/* The largest y for x in [from, to]: the top of the parabola through the largest entry and its
 * neighbours, if it has two that are smaller. The x must be evenly spaced. */
peak sequence_peak(sequence x, sequence y, double from, double to);

/* max |a − b| / max |a| */
double sequence_distance(sequence a, sequence b);

#endif
