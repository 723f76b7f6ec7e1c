/* One study's part of the results: its runs' values, and the verdicts on its claims. */
#ifndef VERIFY_LEDGER_H
#define VERIFY_LEDGER_H

#include "verify/base/json.h"
#include "verify/base/text.h"
#include "verify/results/convergence.h"

#include <math.h>
#include <stdbool.h>

typedef struct {
  arena pool; /* for texts that are needed only until the ledger is released */
  json_t *results;
  json_t *study; /* this study's entry in the results */
  const char *name;
} ledger;

/* Adds a study to the results. */
ledger ledger_open(json_t *results, const char *name, const char *title, const char *problem);
/* Goes on with a study that the results have. */
ledger ledger_reopen(json_t *results, const char *name);
void ledger_release(ledger *l);

#define TEXT(l, ...) arena_format(&(l)->pool, __VA_ARGS__)

/* Runs, claims, tables and figures are named within the study; this gives the full id. */
const char *ledger_id(ledger *l, const char *name);
const char *id_within(arena *pool, const char *study, const char *name);

/* The name of something that belongs to a run, which may itself be named "". */
const char *name_under(ledger *l, const char *run, const char *name);

/* The name of a run of the study. */
const char *ledger_name_of(const ledger *l, const json_t *run);

/* Adds a sentence to what the study has found. */
void ledger_find(ledger *l, const char *format, ...) PRINTF_LIKE(2, 3);

/* Records that --quick left a run out. */
void ledger_leave_out(ledger *l, const char *run);

/* The series' finest run that --quick did not leave out. */
const char *ledger_finest(ledger *l, const char *series_name, int last_refine);

/* The run's entry in the results, or NULL. */
const json_t *ledger_run(ledger *l, const char *run);

/* A run that does not say has two dimensions. */
static inline int dimension_of(const json_t *run) {
  return number_at(run, "dimension") == 3 ? 3 : 2;
}

static inline int degree_of(const json_t *run) {
  return number_at(json_object_get(run, "settings"), "method.degree") == 2 ? 2 : 1;
}

/* Whether the value is one of the case's `outputs`, whatever its name looks like. */
bool is_output(ledger *l, const json_t *run, const char *value);

/* NaN if the run or the value is missing. */
double ledger_value(ledger *l, const char *run, const char *value);
double ledger_scale(ledger *l, const char *run, const char *value);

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

void ledger_judge(ledger *l, claim c);
void ledger_judge_all(ledger *l, const claim claims[], int count);

/* The values of a quantity on ever finer meshes, without the runs that were left out. */
enum { MAX_LEVELS = 16 };
typedef struct {
  const char *name, *quantity;
  int levels;
  double cells[MAX_LEVELS], h[MAX_LEVELS], values[MAX_LEVELS];
} series;

/* The name of a series' run at one refinement. */
const char *run_name(arena *pool, const char *series_name, int refine);

series ledger_series(ledger *l, const char *name, int first_refine, int last_refine,
                     const char *quantity);
void ledger_record_convergence(ledger *l, const series *s, convergence c);

#endif
