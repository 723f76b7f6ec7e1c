/* Solves one job, and enters it into the results. */
#ifndef VERIFY_RUN_H
#define VERIFY_RUN_H

#include "verify/field.h"
#include "verify/study.h"

/* Fields wait here until the results are complete, so that a failure leaves earlier ones whole. */
typedef struct {
  arena pool;
  int count;
  field *fields;
} field_store;

/* Refines and solves c, the job's loaded case, and adds the run and the verdicts on its `expect`.
 * A solve that does not converge is a run with its status and no values, not a failure. `monitor`
 * and `store` may be NULL. */
bool run_job(ledger *l, const job *j, flow_case *c, wf_monitor *monitor, field_store *store,
             failure *why);

#endif
