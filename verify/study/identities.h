/* What `weakflow check` asks of its solves without a baseline: identities and orders. */
#ifndef VERIFY_EVIDENCE_H
#define VERIFY_EVIDENCE_H

#include "verify/study/study.h"

typedef enum { UNRECORDED, RECORDED } recording;

/* A solve of a built-in check. */
typedef struct {
  const char *name;
  recording recording;
  const char *settings[8]; /* KEY=VALUE */
} trial;

job *plan_trial(plan *p, const char *case_file, const trial *t);
void plan_trials(plan *p, const char *case_file, const trial trials[], int count);

/* It converged, its budgets close, and its Jacobian is right if it was examined. */
void judge_solve(ledger *l, const job *j);

/* The miss is relative to a scale. */
void judge_identity(ledger *l, const char *run, const char *name, const char *text, double miss);

/* How far a value is from the expected one, relative to its scale. */
double miss_of_value(ledger *l, const char *run, const char *value, double expected);

/* The largest such miss between the `outputs` of two runs. */
double miss_of_outputs(ledger *l, const char *run, const char *original);

/* The run's flow lies in its elements' space, and must be reproduced. */
void judge_exactness(ledger *l, const char *run);

/* From one run to another whose cells or steps are half as long. */
void judge_order_of_error(ledger *l, const char *coarse, const char *fine, const char *error,
                          double theory);

/* Those of all three errors of a smooth viscous flow. */
void judge_orders_in_space(ledger *l, const char *coarse, const char *fine);

#endif
