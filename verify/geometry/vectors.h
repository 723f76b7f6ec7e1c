/* Arithmetic on vectors of three components. */
#ifndef VERIFY_GEOMETRY_VECTORS_H
#define VERIFY_GEOMETRY_VECTORS_H

#include <math.h>

typedef struct {
  double at[3];
} vector;

static inline vector vector_of(const double x[3]) { return (vector){{x[0], x[1], x[2]}}; }

/* a + factor b */
static inline vector plus(vector a, double factor, vector b) {
  return (vector){
      {a.at[0] + factor * b.at[0], a.at[1] + factor * b.at[1], a.at[2] + factor * b.at[2]}};
}

static inline vector minus(vector a, vector b) { return plus(a, -1, b); }
static inline vector times(double factor, vector a) { return plus((vector){0}, factor, a); }

/* The point at this share of the way from a to b. */
static inline vector between(vector a, vector b, double share) {
  return plus(a, share, minus(b, a));
}

static inline double dot(vector a, vector b) {
  return a.at[0] * b.at[0] + a.at[1] * b.at[1] + a.at[2] * b.at[2];
}

static inline vector cross(vector a, vector b) {
  return (vector){{a.at[1] * b.at[2] - a.at[2] * b.at[1], a.at[2] * b.at[0] - a.at[0] * b.at[2],
                   a.at[0] * b.at[1] - a.at[1] * b.at[0]}};
}

static inline double norm(vector a) { return hypot(hypot(a.at[0], a.at[1]), a.at[2]); }
static inline vector unit(vector a) { return times(1 / norm(a), a); }

/* The part of a that is normal to a unit vector, or all of it if that is zero. */
static inline vector across(vector a, vector direction) {
  return plus(a, -dot(a, direction), direction);
}

#endif
