/* A study says what to solve, and then judges and presents what came out. Its judge sees only the
 * results, never a solution, so it does not matter where or when the solves ran. */
#ifndef VERIFY_STUDY_STUDY_H
#define VERIFY_STUDY_STUDY_H

#include "verify/case/case.h"
#include "verify/results/figures.h"

/* One solve. */
typedef struct {
  const char *name; /* within the study */
  case_source source;
  bool slow;           /* left out by --quick */
  bool pictured;       /* its field is kept for the report */
  bool blows_up;       /* that is its expected end, and no failure */
  bool examined;       /* its Jacobian is compared with differences */
  bool is_restarted;   /* it is solved twice, the second time from a checkpoint halfway */
  bool recorded;       /* its values belong in a baseline */
  bool is_addition;    /* to the first release's, so that a baseline may lack it */
  bool is_preliminary; /* a finer level follows, which alone must meet what the case expects */
  const char *variant; /* its label in a comparison, or NULL */
} job;

typedef struct {
  arena pool;
  int count;
  job *jobs;
} plan;

/* The address is valid until the next job is added. */
job *plan_add(plan *p, const char *name, const char *case_file);

/* Adds the job, and then copies that are each a step finer. The last is pictured. */
void plan_levels(plan *p, job first, int levels, refinement_step step);

/* Adds a KEY=VALUE to the job. */
#define PLAN_SET(p, j, ...)                                                                        \
  (*APPEND(&(p)->pool, (j)->source.overrides.items, (j)->source.overrides.count) =                 \
       arena_format(&(p)->pool, __VA_ARGS__))

typedef struct {
  const char *name, *title;
  const char *summary; /* one line */
  const char *problem; /* a paragraph for the report */
  void (*plan)(plan *p);
  void (*judge)(study_record *record); /* or NULL */
  bool needs_paper; /* it reads the results of the paper's studies, which are run with it */
} study;

#endif
