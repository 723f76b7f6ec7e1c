/* Known-answer tests: weakflow runs its own commands on small inputs, and compares what they write
 * with answers that are known in advance. docs/known-answers.md describes their files. */
#ifndef ANSWERS_ANSWERS_H
#define ANSWERS_ANSWERS_H

#include "answers/run_test.h"
#include "verify/base/json.h"

/* The folders under answers/ that have a tests.yaml. */
name_list suite_names(arena *pool);

typedef struct {
  program_entry *program;
  int jobs;
} answer_options;

/* Runs the suites' tests, and adds a study to the results for each suite. */
bool judge_suites(const name_list *names, answer_options options, json_t *results, failure *why);

/* Copies what judge_suites has added to other results into these. */
void append_suites(json_t *results, const json_t *others);

#endif
