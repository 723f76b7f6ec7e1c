/* The verdicts on what a case file expects. */
#ifndef VERIFY_STUDY_EXPECT_H
#define VERIFY_STUDY_EXPECT_H

#include "verify/study/study.h"

/* Judges the job's run, which is in the record. A value that is not finite fails, expected or not.
 */
void judge_expectations(study_record *record, const job *j, const flow_case *c);

#endif
