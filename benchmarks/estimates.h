/* A steady flow on ever finer meshes: its values with their error bars, and what the bars leave
 * out.
 */
#ifndef BENCHMARKS_ESTIMATES_H
#define BENCHMARKS_ESTIMATES_H

#include "verify/accuracy/refinement.h"
#include "verify/study/study.h"

/* One level again, with a change to something that all levels share, such as the domain. */
typedef struct {
  const char *name, *label;
  int refine;
  const char *settings[2]; /* KEY=VALUE */
} variation;

enum { MOST_VARIATIONS = 2 };

typedef struct {
  const char *name, *title, *case_file;
  const char *setting;         /* KEY=VALUE, or NULL */
  int first, last_quick, last; /* refinements */
  const variation *variations; /* MOST_VARIATIONS of them, the unused without a name; or NULL */
  omission_set omitted;
  bool measures_walls; /* every run is then pictured, since only those have their walls' stresses */
} mesh_series;

/* The case must have an `expect`, which is for its own mesh and constants, and is not judged. */
void mesh_series_plan(plan *p, const mesh_series *s);

/* A run whose field and walls are kept, even with --quick. */
const char *pictured_run(study_record *record, const mesh_series *s);

typedef struct measurand {
  const char *name, *label;
  /* Of a run that converged. If it is NULL, the run's value of that name is taken. */
  double (*measure)(study_record *record, const char *run, const struct measurand *m);
  double at; /* for `measure` */
} measurand;

typedef struct {
  const mesh_series *of;
  const char *name, *label;
  quantity levels;
  double value, bar;              /* on the finest mesh that was solved; NaN where there is none */
  double shifts[MOST_VARIATIONS]; /* by each variation */
} estimate;

/* Also records the convergence in the results. */
estimate estimate_of(study_record *record, const mesh_series *s, measurand m);

/* The runs that a claim about the value, or about its bar, needs. */
const char *run_for_value(study_record *record, const mesh_series *s);
const char *run_for_bar(study_record *record, const mesh_series *s);

typedef struct {
  const char *source;
  double tolerance; /* relative */
  const char *basis;
} publication;

/* Two claims: that the value agrees, and that it still does at the worst that its errors allow. */
void judge_estimate(study_record *record, const estimate *e, const publication *by,
                    double published);

/* A table with the columns of the series' variations, and a row of it. `published` may be NaN. */
json_t *estimate_table(study_record *record, heading h, const mesh_series *model);
void estimate_row(json_t *table, const mesh_series *model, const estimate *e, double published);

/* A folded table of the values on every level. All are of one series. */
void tabulate_levels(study_record *record, int count, const estimate all[]);

#endif
