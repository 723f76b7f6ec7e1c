/* Runs the commands of one known-answer test. */
#ifndef ANSWERS_RUN_TEST_H
#define ANSWERS_RUN_TEST_H

#include "answers/suite.h"
#include "verify/base/json.h"

/* Carries out a command line. It is called in a new process. */
typedef exit_status program_entry(int argc, char *const argv[]);

/* The folder is the test's own. Returns the test's *outcome*, a new object: the JSON that the last
 * command printed, or else the results that it saved; its `stdout` and `stderr`; the files to
 * `read`; and `problem`, if a command did not end with the expected status. */
json_t *run_test(const answer_test *t, program_entry *program, const char *folder);

#endif
