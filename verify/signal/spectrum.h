/* How strongly a signal oscillates at each frequency. */
#ifndef VERIFY_SIGNAL_SPECTRUM_H
#define VERIFY_SIGNAL_SPECTRUM_H

#include "verify/signal/samples.h"

/* A sinusoid gives a peak as high as its amplitude. */
typedef struct {
  int count;
  double spacing; /* entry k is at k × spacing cycles per step */
  double *amplitude;
} spectrum;

/* Of the signal without its trend, under Hann's window. */
spectrum spectrum_of(arena *pool, samples x);

/* The frequency at the top of the highest peak. */
double strongest_frequency(const spectrum *s);

#endif
