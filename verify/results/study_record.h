/* One study's part of the results: its runs' values, and the verdicts on its claims. */
#ifndef VERIFY_RESULTS_STUDY_RECORD_H
#define VERIFY_RESULTS_STUDY_RECORD_H

#include "verify/base/json.h"
#include "verify/base/text.h"
#include "verify/results/convergence.h"

#include <math.h>
#include <stdbool.h>

typedef struct {
  arena pool; /* for texts that are needed only until the record is released */
  json_t *results;
  json_t *study; /* this study's entry in the results */
  const char *name;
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
const char *name_of_run(const study_record *record, const json_t *run);

/* Adds a sentence to what the study has found. */
void add_finding(study_record *record, const char *format, ...) PRINTF_LIKE(2, 3);

/* Records that --quick left a run out. */
void mark_left_out(study_record *record, const char *run);

/* The series' finest run that --quick did not leave out. */
const char *finest_solved_run(study_record *record, const char *series_name, int last_refine);

/* The run's entry in the results, or NULL. */
const json_t *run_named(study_record *record, const char *run);

/* A run that does not say has two dimensions. */
static inline int dimension_of(const json_t *run) {
  return number_at(run, "dimension") == 3 ? 3 : 2;
}

static inline int degree_of(const json_t *run) {
  return number_at(json_object_get(run, "settings"), "method.degree") == 2 ? 2 : 1;
}

/* Whether the value is one of the case's `outputs`, whatever its name looks like. */
bool is_output(study_record *record, const json_t *run, const char *value);

/* NaN if the run or the value is missing. */
double run_value(study_record *record, const char *run, const char *value);
double run_scale(study_record *record, const char *run, const char *value);

/* The larger of two; unlike fmax, NaN if either is. */
static inline double worse(double a, double b) { return a > b || isnan(a) ? a : b; }

typedef enum { WITHIN, BELOW, ABOVE } relation;

typedef enum { PAPER, EXPECTATION, SOLVE, IDENTITY, ORDER, BASELINE, ITERATIONS } claim_kind;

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
enum { MAX_LEVELS = 16 };
typedef struct {
  const char *name, *quantity;
  int levels;
  double cells[MAX_LEVELS], h[MAX_LEVELS], values[MAX_LEVELS];
} series;

/* The name of a series' run at one refinement. */
const char *run_name(arena *pool, const char *series_name, int refine);

series series_of_runs(study_record *record, const char *name, int first_refine, int last_refine,
                      const char *quantity);
void record_convergence(study_record *record, const series *s, convergence c);

#endif
