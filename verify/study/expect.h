/* The verdicts on what a case file expects. */
#ifndef VERIFY_STUDY_EXPECT_H
#define VERIFY_STUDY_EXPECT_H

#include "verify/study/study.h"

/* Judges one entry of a case's `expect` on a run of the record. */
void judge_expectation(study_record *record, const char *run, const node *expect);

/* Judges the job's run, which is in the record. A value that is not finite fails, expected or not.
 */
void judge_expectations(study_record *record, const job *j, const flow_case *c);

#endif
