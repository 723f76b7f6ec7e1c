/* A few numbers that stand in a baseline for a whole history, or for the stress along a wall. */
#ifndef VERIFY_STUDY_MOMENTS_H
#define VERIFY_STUDY_MOMENTS_H

#include "verify/results/study_record.h"

typedef struct {
  const char *name;
  const char *of_value; /* the value whose history it describes; empty for a wall's */
  double value;
  double size;  /* the root mean square of the numbers that it is made of */
  double noise; /* how far round-off and the solver's tolerance may move each of those */
} moment;

typedef struct {
  int count;
  moment *items;
} moment_list;

/* They live as long as the record. */
moment_list moments_of_run(study_record *record, const char *run);

#endif
