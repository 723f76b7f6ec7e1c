/* The strongest oscillation of a signal, and when the whole signal repeats. */
#ifndef VERIFY_SIGNAL_PERIOD_H
#define VERIFY_SIGNAL_PERIOD_H

#include "verify/signal/samples.h"

#include <stdbool.h>

typedef struct {
  double cycle; /* in steps; 0 unless the signal holds one and a half of them */
  int cycles;   /* in a period: more than one if there is a weaker, slower oscillation */
  double miss;  /* the difference after that period, relative to the signal */
  bool repeats; /* that is small, apart from a steady drift or growth */
} periodicity;

/* An oscillation with a range below `noise` is none. */
periodicity periodicity_of(samples x, double noise);

#endif
