/* Solves one case, steady or in time, and describes what came out. */
#ifndef VERIFY_RUN_H
#define VERIFY_RUN_H

#include "verify/case.h"

/* Hears how far a solve is. The fraction stays 0 in a steady solve, where nobody knows it. */
typedef struct run_monitor {
  void (*tell)(struct run_monitor *self, double fraction, const char *detail);
} run_monitor;

/* What a run gives besides its values. */
typedef struct {
  bool field;    /* for pictures */
  bool jacobian; /* its comparison with differences */
} extras;

typedef struct {
  json_t *run;        /* the part of its entry in the results that takes a solve; the caller's */
  file_content field; /* no bytes if there is none; lives as long as the case */
} outcome;

/* Refines and solves a loaded case. A solve that does not converge is a run with its status and no
 * values, not a failure. After a failure there is a run, without a status, only if time steps were
 * taken: it keeps their history. */
bool run_case(flow_case *c, extras wish, run_monitor *monitor, outcome *out, failure *why);

/* On a clock that only goes forward. */
double seconds_now(void);

#endif
