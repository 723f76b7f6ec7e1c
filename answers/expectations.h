/* Judges a test's outcome by the test's `expect`. */
#ifndef ANSWERS_EXPECTATIONS_H
#define ANSWERS_EXPECTATIONS_H

#include "answers/suite.h"
#include "verify/results/study_record.h"

/* `outcomes` has those of all the suite's tests, by their names. An expectation that makes no sense
 * fails. */
void judge_outcome(study_record *record, const answer_test *t, const json_t *outcomes);

#endif
