/* Errors from an exact flow on ever finer meshes, and the orders that they show. */
#ifndef VERIFY_STUDY_ORDER_CLAIMS_H
#define VERIFY_STUDY_ORDER_CLAIMS_H

#include "verify/study/study.h"

/* The runs of one element on one flow. */
typedef struct {
  const char *name, *label;
  int degree;
  int first, last_quick, last; /* refinements */
} refinements;

/* Adds the run at one refinement, with its degree. */
job *refinements_plan(plan *p, const refinements *r, int refine, const char *case_file);

/* Between the two finest meshes that were solved. Records the series' convergence. */
double refinements_order(study_record *record, const refinements *r, const char *error);

/* The velocity converges with order degree + 1 in L2, and with order degree in H1. */
void judge_viscous_orders(study_record *record, const refinements *r);

void tabulate_orders(study_record *record, heading h, const refinements all[], int count);

typedef enum { AGAINST_UNKNOWNS, AGAINST_SECONDS } cost_measure;

/* The velocity's L2 error against the cost of each run. */
json_t *plot_velocity_errors(study_record *record, heading h, const refinements all[], int count,
                             cost_measure against);

#endif
