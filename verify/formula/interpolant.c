/* GSL fits the pieces. Their coefficients are copied out, so that an arena owns all the memory. */
#include "verify/formula/interpolant.h"

#include <float.h>
#include <gsl/gsl_interp.h>
#include <gsl/gsl_poly.h>
#include <math.h>
#include <stdbool.h>

enum { TERMS = 4 };

double rounding_within(double first, double last) {
  return 1e-6 * (last - first) + 4 * DBL_EPSILON * fmax(fabs(first), fabs(last));
}

/* One more point at each end, from the periods before and after. Steffen's slope at a point depends
 * only on its two neighbours, so it is then the same at both ends. */
static knots with_neighbours(arena *pool, knots p) {
  const int last = p.count - 1;
  const knots wider = {p.count + 2, arena_allocate(pool, p.count + 2, sizeof(double)),
                       arena_allocate(pool, p.count + 2, sizeof(double))};
  for (int k = 0; k <= last; k++) {
    wider.x[k + 1] = p.x[k];
    wider.y[k + 1] = p.y[k];
  }
  wider.x[0] = p.x[0] - (p.x[last] - p.x[last - 1]);
  wider.y[0] = p.y[last - 1];
  wider.x[last + 2] = p.x[last] + (p.x[1] - p.x[0]);
  wider.y[last + 2] = p.y[1];
  return wider;
}

static const gsl_interp_type *type_for(interpolation method, extension beyond, int count) {
  if (method == PIECEWISE_LINEAR || count == 2)
    return gsl_interp_linear;
  if (method == MONOTONE_CUBIC)
    return gsl_interp_steffen;
  return beyond == BEYOND_REPEATED ? gsl_interp_cspline_periodic : gsl_interp_cspline;
}

/* The last coefficient makes the piece end at the next point. */
static bool copy_piece(const gsl_interp *fit, knots p, int k, double c[TERMS]) {
  const double h = p.x[k + 1] - p.x[k], secant = (p.y[k + 1] - p.y[k]) / h;
  c[0] = p.y[k];
  c[1] = gsl_interp_eval_deriv(fit, p.x, p.y, p.x[k], NULL);
  c[2] = gsl_interp_eval_deriv2(fit, p.x, p.y, p.x[k], NULL) / 2;
  c[3] = ((secant - c[1]) / h - c[2]) / h;
  return isfinite(c[3]);
}

const interpolant *interpolant_through(arena *pool, const char *name, knots points,
                                       interpolation method, extension beyond) {
  interpolant *f = arena_allocate(pool, 1, sizeof *f);
  *f = (interpolant){name, beyond, points.count - 1, points.x,
                     arena_allocate(pool, points.count - 1, sizeof *f->cubics)};
  const gsl_interp_type *type = type_for(method, beyond, points.count);
  const bool is_widened = type == gsl_interp_steffen && beyond == BEYOND_REPEATED;
  arena scratch = {0};
  const knots fitted = is_widened ? with_neighbours(&scratch, points) : points;
  gsl_interp *fit = gsl_interp_alloc(type, fitted.count);
  if (!fit)
    out_of_memory(0);
  bool ok = isfinite(fitted.x[fitted.count - 1] - fitted.x[0]) &&
            gsl_interp_init(fit, fitted.x, fitted.y, fitted.count) == 0;
  for (int k = 0; ok && k < f->pieces; k++)
    ok = copy_piece(fit, fitted, k + is_widened, f->cubics[k]);
  gsl_interp_free(fit);
  arena_release(&scratch);
  return ok ? f : NULL;
}

double interpolant_at(const interpolant *f, int order, double x) {
  const double first = f->x[0], last = f->x[f->pieces];
  if (f->beyond == BEYOND_REPEATED)
    x -= floor((x - first) / (last - first)) * (last - first);
  const bool is_beyond = fmax(first - x, x - last) > rounding_within(first, last);
  if (isnan(x) || (is_beyond && f->beyond == BEYOND_UNDEFINED))
    return NAN;
  if (order >= TERMS || (is_beyond && order > 0))
    return 0;
  x = fmin(fmax(x, first), last);
  const size_t k = gsl_interp_bsearch(f->x, x, 0, f->pieces);
  double derivatives[TERMS];
  gsl_poly_eval_derivs(f->cubics[k], TERMS, x - f->x[k], derivatives, order + 1);
  return derivatives[order];
}
