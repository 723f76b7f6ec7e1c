/* The choices that we made for the paper's studies, and the alternatives to them. */
#ifndef BENCHMARKS_SENSITIVITY_CHOICES_H
#define BENCHMARKS_SENSITIVITY_CHOICES_H

#include "verify/study/study.h"

typedef enum { CELL_SIZE, MESHES_USED, TIME_STEP, TIME_SCHEME, SEED, CHOICES } choice;

typedef struct {
  const char *title; /* short, for the head of a column */
  departure departure;
} choice_text;

extern const choice_text choices[CHOICES];

/* What an alternative does to one study. */
typedef struct {
  const char *study;
  const char *runs,
      *except; /* patterns of the names of the runs that it changes; either may be NULL */
  const char *key, *value;       /* the case key that it changes, and its new value */
  void (*vary)(plan *p, job *j); /* in place of a value, where that depends on the job */
} change;

enum { MOST_CHANGES = 6, ALTERNATIVES = 9 };

typedef struct {
  const char *name, *label, *text;
  choice choice;
  change changes[MOST_CHANGES];
} alternative;

extern const alternative alternatives[ALTERNATIVES];

/* NULL if the alternative leaves the study as it is. */
const change *change_to(const alternative *a, const char *name);

/* Adds those of the study's jobs that the alternative changes, as ALTERNATIVE/STUDY/RUN. */
void plan_alternative(plan *p, const alternative *a, const study *s);

/* The keys with the key after a space, unless they have it. */
const char *with_key(arena *pool, const char *keys, const char *path);

#endif
