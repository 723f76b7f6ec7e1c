/* A function of one argument through given points. It is immutable, so threads may share it. */
#ifndef VERIFY_FORMULA_INTERPOLANT_H
#define VERIFY_FORMULA_INTERPOLANT_H

#include "verify/base/arena.h"

/* Steffen's cubics never overshoot and have a continuous slope; a spline has a continuous second
 * derivative too. */
typedef enum { MONOTONE_CUBIC, CUBIC_SPLINE, PIECEWISE_LINEAR } interpolation;

/* What the function is beyond its points. */
typedef enum { BEYOND_UNDEFINED, BEYOND_HELD, BEYOND_REPEATED } extension;

/* At least two, with x strictly ascending. */
typedef struct {
  int count;
  double *x, *y;
} knots;

typedef struct {
  const char *name; /* for messages */
  extension beyond;
  int pieces;
  const double *x; /* the pieces' ends */
  double (
      *cubics)[4]; /* the coefficients of each piece, in powers of the distance from its start */
} interpolant;

/* Points that repeat must end with the y that they start with. The function is then as smooth
 * there as elsewhere. NULL if a coefficient overflows. It keeps the points' x. */
const interpolant *interpolant_through(arena *pool, const char *name, knots points,
                                       interpolation method, extension beyond);

/* The derivative of this order, where 0 is the value. At a point it is that of the piece to the
 * right. NaN where the function is undefined. */
double interpolant_at(const interpolant *f, int order, double x);

/* How far apart two numbers of this range may be, and still be the same but for their rounding to
 * about seven digits. The function is defined so far beyond its points. */
double rounding_within(double first, double last);

#endif
