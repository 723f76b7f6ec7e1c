/* A signal's statistics, and whether they can be trusted. docs/statistics.md gives the rules. */
#ifndef VERIFY_SIGNAL_SUMMARY_H
#define VERIFY_SIGNAL_SUMMARY_H

#include "verify/signal/samples.h"
#include "verify/signal/verdict.h"

typedef struct {
  double of[STATISTICS];
  signal_verdict verdict;
} signal_summary;

typedef struct {
  double step;       /* in time */
  double noise;      /* a signal with a smaller range is constant */
  double negligible; /* a smaller change is none */
} signal_sizes;

/* Here the samples need not be finite. If one is not, neither is any statistic. */
signal_summary summarise_signal(samples x, signal_sizes sizes);

#endif
