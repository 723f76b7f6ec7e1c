/* A benchmark whose values others have published: ours on ever finer meshes, beside theirs. */
#ifndef VERIFY_STUDY_PUBLISHED_CLAIMS_H
#define VERIFY_STUDY_PUBLISHED_CLAIMS_H

#include "verify/study/study.h"

typedef struct {
  const char *name, *label;
  double published;
  double tolerance; /* relative; with 0 it is shown and not judged */
  double (*measure)(study_record *record,
                    const char *run); /* or NULL for the run's value of that name */
} reference;

enum { MOST_REFERENCES = 6 };

typedef struct {
  const char *name, *title, *case_file;
  const char *source, *basis;  /* of the published values, and of the tolerances */
  int first, last_quick, last; /* refinements */
  double first_step;           /* in time, halved with each refinement; 0 if steady */
  reference references[MOST_REFERENCES];
} benchmark;

void benchmark_plan(plan *p, const benchmark *b);

/* A claim for each tolerance on the finest mesh, a table of all meshes, and a plot of the errors.
 */
void benchmark_judge(study_record *record, const benchmark *b);

/* The finest run that was solved. Its field is kept. */
const char *benchmark_finest(study_record *record, const benchmark *b);

#endif
