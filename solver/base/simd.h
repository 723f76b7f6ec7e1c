/* wf_real is a number in each of WF_LANES cells at once.
 *
 * It is a plain double, except in the copy of each kernels/ folder compiled with WF_AVX2. There
 * it is a vector, on which C's operators act lane by lane, so the same source serves both. Types
 * that hold a wf_real never pass between the two copies. */
#ifndef WF_BASE_SIMD_H
#define WF_BASE_SIMD_H

#include "solver/weakflow.h"

#include <math.h>

#ifdef WF_AVX2
#include <immintrin.h>

#define WF_LANES 4
#define WF_LANE(x, lane) ((x)[lane])
typedef double wf_real __attribute__((vector_size(WF_LANES * sizeof(double))));

static inline wf_real wf_all(double x) { return (wf_real){x, x, x, x}; }
static inline wf_real wf_sqrt(wf_real x) { return _mm256_sqrt_pd(x); }

static inline wf_real wf_gather(const double *const from[WF_LANES], int offset) {
  return (wf_real){from[0][offset], from[1][offset], from[2][offset], from[3][offset]};
}

#else
#define WF_LANES 1
#define WF_LANE(x, lane) (x)
typedef double wf_real;

static inline wf_real wf_all(double x) { return x; }
static inline wf_real wf_sqrt(wf_real x) { return sqrt(x); }

static inline wf_real wf_gather(const double *const from[WF_LANES], int offset) {
  return from[0][offset];
}
#endif

typedef wf_real wf_reals[WF_MAX_DIM];

static inline wf_real wf_inner(int dim, const wf_reals a, const wf_reals b) {
  wf_real sum = a[0] * b[0];
  for (int i = 1; i < dim; i++)
    sum += a[i] * b[i];
  return sum;
}

static inline double wf_sum_lanes(wf_real x) {
  double sum = 0;
  for (int lane = 0; lane < WF_LANES; lane++)
    sum += WF_LANE(x, lane);
  return sum;
}

/* Inlines all that a kernel calls, so that its loops have known lengths and unroll. Only from -O3
 * does gcc unroll early enough to keep the small arrays in registers, which is worth a factor 4.
 * WF_QUICK_BUILD gives that up, for scratch builds that run only once. */
#if defined WF_QUICK_BUILD
#define WF_FLATTEN
#elif defined __clang__
#define WF_FLATTEN __attribute__((flatten))
#elif defined __GNUC__
#define WF_FLATTEN __attribute__((flatten, optimize("O3")))
#else
#define WF_FLATTEN
#endif

#endif
