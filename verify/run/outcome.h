/* What is asked of one solve, and what comes out of it. */
#ifndef VERIFY_RUN_OUTCOME_H
#define VERIFY_RUN_OUTCOME_H

#include "verify/base/files.h"

#include <jansson.h>

/* What a run gives besides its values. */
typedef struct {
  bool field;    /* for pictures */
  bool surfaces; /* the distributions along the walls, in two dimensions */
  bool jacobian; /* its comparison with differences */
} run_options;

typedef struct {
  json_t *run;        /* the part of its entry in the results that takes a solve; the caller's */
  file_content field; /* no bytes if there is none; lives as long as the case */
  const char *frames; /* where the file is that the run's `frames` describe */
} outcome;

#endif
