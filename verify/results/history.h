/* A column of a run's history, profiles or surfaces, and what a study asks of it. Whatever is
 * asked of an empty sequence, or rests on a missing entry, is NaN, so that its claim fails. */
#ifndef VERIFY_RESULTS_HISTORY_H
#define VERIFY_RESULTS_HISTORY_H

#include "verify/base/hash.h"
#include "verify/results/study_record.h"
#include "verify/results/wall_entry.h"

/* Lives as long as the record. A history's may be shared, and must not be changed. */
typedef struct sequence {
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

/* ---- A history in a file: history_file.c ----
 *
 * A solve writes its history to a file, a row for each step, and its entry has a `history_file`
 * that describes it. In results.json a short history is listed in the entry instead. */

/* A history that is being written. Set the path, and leave the rest zero. */
typedef struct {
  const char *path; /* NULL keeps all rows in memory */
  json_t *columns;  /* their names */
  int rows, rows_in_file, room;
  double *buffer; /* has room for so many of the rows that are not in the file */
  digest sum;
} history_log;

/* All columns come before the first row. */
void history_add_column(history_log *log, const char *name);

/* Rows that cannot be written stay in memory, and are tried again. */
void history_add_row(history_log *log, const double numbers[]);

/* Puts all rows on the disk, and returns a new description of them; NULL after a failure. */
json_t *history_save(history_log *log, failure *why);

/* For a log without rows: goes on after those described, with which its file begins. */
void history_continue(history_log *log, const json_t *description);

/* Sets a number for each row, from the column of this name. */
bool history_read_column(const history_log *log, const char *name, double numbers[], failure *why);

/* Gives the run's entry the history, as a list if it is very short or has no file. Fails only if it
 * cannot be written and is too long to list. */
bool history_finish(history_log *log, json_t *run, failure *why);
void history_release(history_log *log);

/* Says where the file of a run's entry is now, if it has one. results.json never shows that. */
void history_locate(json_t *run, const char *path);

typedef struct {
  const json_t *columns; /* their names */
  int rows, column_count;
  const char *location; /* empty if it is not known */
  bool is_short;        /* enough to be listed */
} history_file_view;

history_file_view view_history_file(const json_t *description);

/* Whether the located file has the rows that are described, and unless it `may_go_on`, nothing
 * else. */
bool history_is_intact(const json_t *description, bool may_go_on, failure *why);

/* Of a `history` or a `history_file`; the same for both if they have the same numbers. */
digest history_digest(const json_t *history);

/* A new copy of the member of an entry with this name and value, as results.json has it. NULL
 * unless that is a history in a file, for which the name may change too. */
json_t *history_for_results(const char **name, const json_t *value);

/* Reads a file row by row, with a few megabytes of memory. */
typedef struct {
  int file, rows_left;
  size_t row_size, next, start, end; /* in bytes; the last two are the window's */
  char *window;
} history_reader;

/* Close the reader whatever the outcome. A row lives until the next is read; NULL after the last.
 */
bool history_open(history_reader *reader, const history_file_view *file);
const double *history_next_row(history_reader *reader);
void history_close(history_reader *reader);

#endif
