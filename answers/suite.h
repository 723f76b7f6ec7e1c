/* A suite of known-answer tests, as its tests.yaml gives it. */
#ifndef ANSWERS_SUITE_H
#define ANSWERS_SUITE_H

#include "verify/base/files.h"
#include "verify/yaml/node.h"

typedef struct {
  int count;
  file_content *items; /* their paths are within the test's folder */
} input_files;

typedef struct {
  const node *entry; /* with the test's name, and its keys */
  input_files inputs;
  name_list commands; /* without the program's name */
} answer_test;

typedef struct {
  const char *name, *title;
  int count;
  answer_test *tests;
} suite;

/* `text` is that of its tests.yaml. */
bool suite_parse(arena *pool, const char *name, const file_content *text, suite *s, failure *why);

#endif
