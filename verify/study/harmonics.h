/* How a flow that repeats in time answers what drives it, against the exact answer. */
#ifndef VERIFY_STUDY_HARMONICS_H
#define VERIFY_STUDY_HARMONICS_H

#include "verify/convergence/error_bar.h"
#include "verify/study/study.h"

#include <complex.h>

/* One value's part Re(c e^(iωt)) over another's, in a run's last period. A period must be a whole
 * number of steps. */
typedef struct {
  const char *of, *over;
  double period;
  int harmonic; /* ω = 2π harmonic / period, so that 0 gives the ratio of the means */
} harmonic_ratio;

/* NaN unless the run converged and lasted a period. */
double complex measure_ratio(study_record *record, const char *run, harmonic_ratio ratio);

/* A ratio in a series of runs, each of which has half the time step of the one before. */
typedef struct {
  const char *runs; /* the series' name, for run_name */
  int first, last;
  const char *name, *label; /* within the series, and for claims */
  harmonic_ratio ratio;
  double complex exact;
} response;

typedef struct {
  limit_estimate modulus, phase; /* in degrees */
  series errors;                 /* relative, in the complex plane */
} measured_response;

static inline double degrees_of(double complex z) { return carg(z) * 180 / M_PI; }

/* For judge_response, which fills a row. */
json_t *response_table(study_record *record, heading h);

/* Claims that the error falls with order 2, and that the error bars of the modulus and the phase
 * hold the exact ones. */
measured_response judge_response(study_record *record, const response *r, json_t *table);

/* For a check: the order alone, from the first run to the last, which is the next. */
void judge_order_of_response(study_record *record, const response *r);

#endif
