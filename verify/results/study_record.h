/* One study's part of the results: its runs' values, and the verdicts on its claims. */
#ifndef VERIFY_RESULTS_STUDY_RECORD_H
#define VERIFY_RESULTS_STUDY_RECORD_H

#include "verify/convergence/convergence.h"
#include "verify/results/check_entry.h"
#include "verify/results/run_entry.h"

#include <math.h>
#include <stdbool.h>

typedef struct {
  const json_t *json;
  const char *id, *title, *problem;
  const json_t *left_out, *findings; /* arrays of texts: runs' ids, and sentences */
  const json_t *tables, *figures;    /* for FOR_TABLES and FOR_FIGURES */
  const json_t *expected_orders;     /* for FOR_EXPECTED_ORDERS */
  const json_t *departures;          /* for FOR_DEPARTURES */
  const json_t *differences;         /* sentences that sum up its claims that differ */
  const json_t *overrides;           /* the user's KEY=VALUE, for a built-in study */
  const json_t *varied; /* the case keys that its marks were tried with; NULL without marks */
  bool leads;           /* it is about the other studies, and is shown before them */
} study_view;

study_view view_study(const json_t *entry);

#define FOR_STUDIES(entry, results)                                                                \
  FOR_VIEWS(study_view, entry, view_study, (entry_list){top_level(results, TOP_STUDIES)})

/* Where a study's set-up departs from the paper's text, or fills a gap in it. */
typedef struct {
  const json_t *json;
  const char *subject, *text;
  const char *consequence; /* what hangs on it, besides the claims that depend on its keys */
  const json_t *keys;      /* the case keys that it is varied with, or NULL */
} departure_view;

departure_view view_departure(const json_t *entry);

#define FOR_DEPARTURES(entry, of)                                                                  \
  FOR_VIEWS(departure_view, entry, view_departure, (entry_list){(of)->departures})

/* Adds a study of other results, as it was before it was judged. */
void copy_unjudged_study(json_t *results, const study_view *other);

/* A study that is being written. */
typedef struct {
  arena pool; /* for texts that are needed only until the record is released */
  json_t *results;
  json_t *study; /* this study's entry in the results */
  const char *name;
  name_list column_names; /* of what run_history has read from files */
  struct sequence *columns;
} study_record;

/* Adds a study to the results. */
study_record study_record_open(json_t *results, const char *name, const char *title,
                               const char *problem);
/* Goes on with a study that the results have. */
study_record study_record_reopen(json_t *results, const char *name);
void study_record_release(study_record *record);

#define TEXT(record, ...) arena_format(&(record)->pool, __VA_ARGS__)

/* Runs, claims, tables and figures are named within the study; this gives the full id. */
const char *id_in_study(study_record *record, const char *name);
const char *id_within(arena *pool, const char *study, const char *name);

/* The name of something that belongs to a run, which may itself be named "". */
const char *name_under(study_record *record, const char *run, const char *name);

/* The name of a run of the study. */
const char *name_of_run(const study_record *record, const run_view *run);

void set_study_title(study_record *record, const char *title);
void set_study_problem(study_record *record, const char *problem);

/* Both take the entry over, and return it. */
json_t *add_table_entry(study_record *record, json_t *table);
json_t *add_figure_entry(study_record *record, json_t *figure);

/* Adds a sentence to what the study has found, unless it is there already. */
void add_finding(study_record *record, const char *format, ...) PRINTF_LIKE(2, 3);

/* Adds a sentence that sums up a disagreement with the paper, if the named claim differs. */
void add_difference(study_record *record, const char *name, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Studies that share a departure give it the same subject. Spaces separate the keys. */
typedef struct {
  const char *subject, *text;
  const char *consequence, *keys; /* either may be NULL */
  double evidence; /* a number from all the solves that the consequence quotes; NaN withholds it */
} departure;

void add_departure(study_record *record, departure d);

/* Records that the study's claims have their marks. Spaces separate the keys that were tried. */
void mark_varied(study_record *record, const char *keys);

void mark_leading(study_record *record);
void mark_override(study_record *record, const char *assignment);

/* Records that --quick left a run out. */
void mark_left_out(study_record *record, const char *run);

/* The series' finest run that --quick did not leave out. */
const char *finest_solved_run(study_record *record, const char *series_name, int last_refine);

/* Its `json` is NULL if the study has no such run. */
run_view run_named(study_record *record, const char *run);

/* NaN if the run or the value is missing. */
double run_value(study_record *record, const char *run, const char *value);
double run_scale(study_record *record, const char *run, const char *value);

/* The larger of two; unlike fmax, NaN if either is. */
static inline double worse(double a, double b) { return a > b || isnan(a) ? a : b; }

/* A stated disagreement with the paper, which holds only while the value stays in its band. */
typedef struct {
  const char *reason;
  double low, high;
} disagreement;

typedef struct { // NOLINT(clang-analyzer-optin.performance.Padding): in the order that it is read
  const char *name, *text, *source;
  relation relation;
  double expected, tolerance; /* the tolerance is absolute, and only for WITHIN */
  const char *basis;          /* why the tolerance or the bound is what it is */
  double measured;
  const char *needs; /* the finest run that it rests on; skipped if that was left out */
  disagreement differs;
  claim_kind kind;
  const char *if_missing; /* what it means that a number is missing; NULL if nothing more */
} claim;

/* Whether its relation holds. */
bool claim_holds(const claim *c);

void judge_claim(study_record *record, claim c);
void judge_claims(study_record *record, const claim claims[], int count);

/* The values of a quantity on ever finer meshes, without the runs that were left out. */
typedef struct {
  const char *name, *quantity;
  int levels;
  double cells[MAX_LEVELS], h[MAX_LEVELS], values[MAX_LEVELS];
  double formal_order; /* the method's, where a value's error bar needs it; or NaN */
} series;

typedef enum { IN_SPACE, IN_TIME } refined_in;

/* Takes a level's size and value, and the formal order, from its run. In time, both `cells` and
 * `h` are the step. */
void set_level(series *s, int level, const run_view *run, refined_in direction);

/* The name of a series' run at one refinement. */
const char *run_name(arena *pool, const char *series_name, int refine);

series series_of_runs(study_record *record, const char *name, int first_refine, int last_refine,
                      const char *quantity);

#endif
