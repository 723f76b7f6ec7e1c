/* The verdicts on what a case file expects. */
#ifndef VERIFY_EXPECT_H
#define VERIFY_EXPECT_H

#include "verify/study/study.h"

/* Judges the job's run, which is in the ledger. A value that is not finite fails, expected or not.
 */
void judge_expectations(ledger *l, const job *j, const flow_case *c);

#endif
