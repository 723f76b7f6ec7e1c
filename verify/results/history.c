#include "verify/results/history.h"

#include <math.h>

static sequence sequence_of(study_record *record, const json_t *array) {
  const sequence c = {(int)json_array_size(array),
                      arena_allocate(&record->pool, json_array_size(array), sizeof(double))};
  for (int i = 0; i < c.count; i++)
    c.at[i] = number_of(json_array_get(array, i));
  return c;
}

static sequence read_column(arena *pool, const history_file_view *file, const char *value) {
  int column = 0;
  while (column < file->column_count &&
         strcmp(string_of(json_array_get(file->columns, column)), value) != 0)
    column++;
  history_reader reader;
  sequence c = {0};
  if (history_open(&reader, file) && column < file->column_count) {
    c.at = arena_allocate(pool, file->rows, sizeof *c.at);
    for (const double *row; (row = history_next_row(&reader));)
      c.at[c.count++] = row[column];
  }
  history_close(&reader);
  return c;
}

/* A column is read once, since that takes a pass over the whole file. */
static sequence column_in_file(study_record *record, const run_view *run, const char *value) {
  const char *name = TEXT(record, "%s\n%s", run->id, value);
  int count = record->column_names.count;
  const int found = name_list_find(&record->column_names, name);
  if (found >= 0)
    return record->columns[found];
  const history_file_view file = view_history_file(run->history_file);
  name_list_add(&record->pool, &record->column_names, name, 0);
  return *APPEND(&record->pool, record->columns, count) = read_column(&record->pool, &file, value);
}

sequence run_history(study_record *record, const char *run, const char *value) {
  const run_view entry = run_named(record, run);
  return entry.history_file ? column_in_file(record, &entry, value)
                            : sequence_of(record, history_in(&entry, value));
}

sequence run_profile(study_record *record, const char *run, const char *profile, const char *name) {
  const run_view entry = run_named(record, run);
  return sequence_of(record, json_object_get(profile_in(&entry, profile), name));
}

sequence run_surface(study_record *record, const run_view *run, const char *wall,
                     surface_column column) {
  const json_t *surface = json_object_get(run->surfaces, wall);
  for (surface_column other = 0; other < SURFACE_COLUMNS; other++)
    if (!column_of_surface(surface, other))
      return (sequence){0};
  return sequence_of(record, column_of_surface(surface, column));
}

double run_value_at(study_record *record, const char *run, const char *value, double time) {
  const sequence c = run_history(record, run, value);
  const double step = round(time / run_named(record, run).time_step);
  return step >= 0 && step < c.count ? c.at[(int)step] : NAN;
}

double first_time_above(study_record *record, const char *run, const char *value, double bound) {
  const sequence c = run_history(record, run, value);
  for (int step = 0; step < c.count; step++)
    if (!(c.at[step] <= bound))
      return isnan(c.at[step]) ? NAN : step * run_named(record, run).time_step;
  return c.count ? INFINITY : NAN;
}

static sequence whole_steps(study_record *record, const char *run, const char *value) {
  const bool converged = run_named(record, run).status == RUN_CONVERGED;
  return converged ? sequence_from(run_history(record, run, value), 1) : (sequence){0};
}

double history_max(study_record *record, const char *run, const char *value) {
  return sequence_max(whole_steps(record, run, value));
}

double history_min(study_record *record, const char *run, const char *value) {
  return sequence_min(whole_steps(record, run, value));
}

sequence sequence_from(sequence c, int first) {
  return first < c.count ? (sequence){c.count - first, c.at + first} : (sequence){0};
}

sequence sequence_times(study_record *record, sequence c, double factor) {
  const sequence product = {c.count, arena_allocate(&record->pool, c.count, sizeof(double))};
  for (int i = 0; i < c.count; i++)
    product.at[i] = factor * c.at[i];
  return product;
}

static double extreme(sequence c, double sign) {
  double found = c.count ? c.at[0] : NAN;
  for (int i = 1; i < c.count; i++)
    if (isnan(c.at[i]) || sign * c.at[i] > sign * found)
      found = c.at[i];
  return found;
}

double sequence_max(sequence c) { return extreme(c, 1); }

double sequence_min(sequence c) { return extreme(c, -1); }

double sequence_reversals(sequence c, double threshold) {
  double side = 0, reversals = c.count ? 0 : NAN;
  for (int i = 0; i < c.count; i++)
    if (fabs(c.at[i]) > threshold) {
      reversals += side * c.at[i] < 0;
      side = c.at[i];
    }
  return reversals;
}

static bool rises_through_zero(sequence y, int i) { return y.at[i - 1] < 0 && y.at[i] >= 0; }

static double root_before(sequence x, sequence y, int i) {
  return x.at[i] - y.at[i] * (x.at[i] - x.at[i - 1]) / (y.at[i] - y.at[i - 1]);
}

double sequence_first_root(sequence x, sequence y) {
  for (int i = 1; i < x.count && i < y.count; i++)
    if (rises_through_zero(y, i))
      return root_before(x, y, i);
  return NAN;
}

double sequence_last_root(sequence x, sequence y, int back) {
  for (int i = x.count == y.count ? x.count - 1 : 0; i > 0; i--)
    if (rises_through_zero(y, i) && back-- == 0)
      return root_before(x, y, i);
  return NAN;
}

peak sequence_peak(sequence x, sequence y, double from, double to) {
  int top = -1;
  for (int i = 0; x.count == y.count && i < x.count; i++)
    if (x.at[i] >= from && x.at[i] <= to && (top < 0 || isnan(y.at[i]) || y.at[i] > y.at[top]))
      top = i;
  if (top < 0 || isnan(y.at[top]))
    return (peak){NAN, NAN};
  const double rise = top > 0 ? y.at[top] - y.at[top - 1] : 0;
  const double fall = top + 1 < y.count ? y.at[top] - y.at[top + 1] : 0;
  if (!(rise > 0 && fall > 0))
    return (peak){x.at[top], y.at[top]};
  const double shift = (rise - fall) / (2 * (rise + fall));
  return (peak){x.at[top] + shift * (x.at[top + 1] - x.at[top]),
                y.at[top] + shift * (rise - fall) / 4};
}

double sequence_distance(sequence a, sequence b) {
  double distance = a.count == b.count ? 0 : NAN;
  for (int i = 0; i < a.count && !isnan(distance); i++)
    distance = worse(distance, fabs(a.at[i] - b.at[i]));
  return distance / worse(sequence_max(a), -sequence_min(a));
}
