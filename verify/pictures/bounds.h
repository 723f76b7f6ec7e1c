/* A box whose sides are normal to the axes. In two dimensions its z is zero. */
#ifndef VERIFY_PICTURES_BOUNDS_H
#define VERIFY_PICTURES_BOUNDS_H

#include "solver/weakflow.h"

#include <math.h>

typedef struct {
  wf_vector lower, upper;
} bounds;

static const bounds no_bounds = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};

static inline void bounds_include(bounds *b, const wf_vector x) {
  for (int i = 0; i < WF_MAX_DIM; i++) {
    b->lower[i] = fmin(b->lower[i], x[i]);
    b->upper[i] = fmax(b->upper[i], x[i]);
  }
}

static inline bounds bounds_of_both(bounds a, const bounds *b) {
  for (int i = 0; i < WF_MAX_DIM; i++) {
    a.lower[i] = fmin(a.lower[i], b->lower[i]);
    a.upper[i] = fmax(a.upper[i], b->upper[i]);
  }
  return a;
}

/* Along an axis on which they do not meet, its side is negative. */
static inline bounds bounds_within(bounds a, const bounds *b) {
  for (int i = 0; i < WF_MAX_DIM; i++) {
    a.lower[i] = fmax(a.lower[i], b->lower[i]);
    a.upper[i] = fmin(a.upper[i], b->upper[i]);
  }
  return a;
}

static inline bounds bounds_of_mesh(const wf_mesh *mesh) {
  const wf_mesh_extent e = wf_mesh_extent_of(mesh);
  bounds b = no_bounds;
  bounds_include(&b, e.lower);
  bounds_include(&b, e.upper);
  return b;
}

static inline double side_of(const bounds *b, int i) { return b->upper[i] - b->lower[i]; }

static inline double longest_side(const bounds *b) {
  return fmax(fmax(side_of(b, 0), side_of(b, 1)), side_of(b, 2));
}

/* The widest gap between them along an axis; not positive if they meet. */
static inline double gap_between(const bounds *a, const bounds *b) {
  const bounds common = bounds_within(*a, b);
  return -fmin(fmin(side_of(&common, 0), side_of(&common, 1)), side_of(&common, 2));
}

#endif
