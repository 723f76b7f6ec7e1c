/* Arithmetic on wf_vector. */
#ifndef WF_BASE_VECTOR_H
#define WF_BASE_VECTOR_H

#include "solver/weakflow.h"

#include <math.h>

/* For hot loops, where fmin and fmax would be calls. A NaN in b is passed over. */
static inline double wf_min(double a, double b) { return b < a ? b : a; }
static inline double wf_max(double a, double b) { return b > a ? b : a; }

static inline double wf_dot(const wf_vector a, const wf_vector b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

static inline double wf_length(const wf_vector a) { return sqrt(wf_dot(a, a)); }

static inline double wf_distance(const wf_vector a, const wf_vector b) {
  return wf_length((wf_vector){a[0] - b[0], a[1] - b[1], a[2] - b[2]});
}

static inline void wf_cross(const wf_vector a, const wf_vector b, wf_vector product) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    product[i] = a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3];
}

static inline void wf_copy(wf_vector to, const wf_vector from) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    to[i] = from[i];
}

/* y += a x */
static inline void wf_add(wf_vector y, double a, const wf_vector x) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    y[i] += a * x[i];
}

#endif
