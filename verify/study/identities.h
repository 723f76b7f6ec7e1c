/* What `weakflow check` asks of its solves without a baseline: identities and orders. */
#ifndef VERIFY_STUDY_IDENTITIES_H
#define VERIFY_STUDY_IDENTITIES_H

#include "verify/study/study.h"

/* A run that is added to a released check is OPTIONAL: compared only if the baseline has it. */
typedef enum { UNRECORDED, RECORDED, OPTIONAL } recording;

/* A solve of a built-in check. */
typedef struct {
  const char *name;
  recording recording;
  const char *settings[8]; /* KEY=VALUE */
} check_run;

job *plan_check_run(plan *p, const char *case_file, const check_run *t);
void plan_check_runs(plan *p, const char *case_file, const check_run check_runs[], int count);

/* It converged, its budgets close, and its Jacobian is right if it was examined. */
void judge_solve(study_record *record, const job *j);

/* The miss is relative to a scale. */
void judge_identity(study_record *record, const char *run, const char *name, const char *text,
                    double miss);

/* How far a value is from the expected one, relative to its scale. */
double miss_of_value(study_record *record, const char *run, const char *value, double expected);

/* The largest such miss between the `outputs` of two runs. */
double miss_of_outputs(study_record *record, const char *run, const char *original);

/* The run's flow lies in its elements' space, and must be reproduced. */
void judge_exactness(study_record *record, const char *run);

/* From one run to another whose cells or steps are half as long. */
void judge_order_of_error(study_record *record, const char *coarse, const char *fine,
                          const char *error, double theory);

/* Those of all three errors of a smooth viscous flow. */
void judge_orders_in_space(study_record *record, const char *coarse, const char *fine);

#endif
