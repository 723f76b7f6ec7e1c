/* The statistics that a signal has, and what is said of it besides. */
#ifndef VERIFY_SIGNAL_VERDICT_H
#define VERIFY_SIGNAL_VERDICT_H

#include <stdbool.h>

typedef enum { STAT_MEAN, STAT_RMS, STAT_MIN, STAT_MAX, STAT_FREQUENCY, STATISTICS } statistic;
extern const char *const statistic_names[STATISTICS];

typedef enum {
  SIGNAL_APERIODIC, /* it changes, but shows no oscillation */
  SIGNAL_CONSTANT,
  SIGNAL_PERIODIC,
  SIGNAL_IRREGULAR, /* it oscillates, but does not repeat */
  SIGNAL_KINDS
} signal_kind;
extern const char *const signal_kind_names[SIGNAL_KINDS];

typedef struct {
  signal_kind kind;
  int cycles;    /* that the mean and the rms are taken over; 0 for all samples */
  double change; /* of the mean or the rms, from the first half to the second */
  bool has_settled;
} signal_verdict;

#endif
