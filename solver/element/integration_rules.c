#include "solver/element/integration_rules.h"

#include "solver/base/vector.h"

#include <gsl/gsl_integration.h>

enum { MOST_ORBITS = 3 };

/* A cube or a simplex, and the degree that is to be exact: on a cube, in each coordinate. */
typedef struct {
  int dim;
  bool is_simplex;
  int degree;
} request;

/* All permutations of some barycentric coordinates, each with this share of the volume. */
typedef struct {
  double share, lambda[WF_MAX_DIM + 1];
} orbit;

#define TWO_ALIKE(a)                                                                               \
  { a, a, 1 - 2 * (a) }
#define THREE_ALIKE(a)                                                                             \
  { a, a, a, 1 - 3 * (a) }
#define TWO_PAIRS(a)                                                                               \
  { a, a, 0.5 - (a), 0.5 - (a) }

/* These favour no corner, so a solution does not depend on the order of a cell's nodes. They are
 * from Hammer and Stroud (degree 2), Radon (5), Dunavant (6) and, in space, Walkington (5). */
static const struct {
  int dim, degree;
  orbit orbits[MOST_ORBITS];
} symmetric[] = {{2, 2, {{1.0 / 3, TWO_ALIKE(1.0 / 6)}}},
                 {2,
                  5,
                  {{0.225, {1.0 / 3, 1.0 / 3, 1.0 / 3}},
                   {0.12593918054482715260, TWO_ALIKE(0.10128650732345633880)},
                   {0.13239415278850618074, TWO_ALIKE(0.47014206410511508977)}}},
                 {2,
                  6,
                  {{0.11678627572637936603, TWO_ALIKE(0.24928674517091042129)},
                   {0.05084490637020681692, TWO_ALIKE(0.06308901449150222834)},
                   {0.08285107561837357519,
                    {0.05314504984481694735, 0.31035245103378440542, 0.63650249912139864723}}}},
                 {3, 2, {{0.25, THREE_ALIKE(0.13819660112501051518)}}},
                 {3,
                  5,
                  {{0.11268792571801585080, THREE_ALIKE(0.31088591926330060980)},
                   {0.07349304311636194954, THREE_ALIKE(0.09273525031089122640)},
                   {0.04254602077708146644, TWO_PAIRS(0.04550370412564964949)}}}};

/* Each code's digits choose a coordinate for each axis; the choices must differ. */
static void add_orbit(int dim, const orbit *o, wf_weighted_points *f) {
  const int base = dim + 1, codes = dim == 2 ? base * base : base * base * base;
  for (int code = 0; code < codes; code++) {
    wf_vector xi = {0};
    bool is_new = true, is_taken[WF_MAX_DIM + 1] = {false};
    for (int i = 0, digits = code; i < dim; i++, digits /= base) {
      is_new &= !is_taken[digits % base];
      is_taken[digits % base] = true;
      xi[i] = o->lambda[digits % base];
    }
    for (int q = 0; q < f->count; q++)
      is_new &= wf_distance(f->xi[q], xi) > 0;
    if (is_new) {
      wf_copy(f->xi[f->count], xi);
      f->weight[f->count++] = o->share / (dim == 2 ? 2 : 6);
    }
  }
}

static bool find_symmetric(request r, wf_weighted_points *f) {
  for (size_t k = 0; k < sizeof symmetric / sizeof *symmetric; k++)
    if (symmetric[k].dim == r.dim && symmetric[k].degree >= r.degree) {
      for (int o = 0; o < MOST_ORBITS && symmetric[k].orbits[o].share > 0; o++)
        add_orbit(r.dim, &symmetric[k].orbits[o], f);
      return true;
    }
  return false;
}

/* Extends a rule along axis i by Gauss's rule, in which the earlier coordinates run faster. If the
 * cell narrows to a point along that axis, Jacobi's weight (1 − ξᵢ)^i makes up for it. */
static bool extrude(wf_weighted_points *f, int i, bool narrows, int degree) {
  const int points = degree / 2 + 1;
  gsl_integration_fixed_workspace *line =
      gsl_integration_fixed_alloc(gsl_integration_fixed_jacobi, points, 0, 1, narrows ? i : 0, 0);
  if (!line)
    return false;
  for (int q = f->count * points - 1; q >= 0; q--) {
    const double at = gsl_integration_fixed_nodes(line)[q / f->count];
    for (int j = 0; j < i; j++)
      f->xi[q][j] = f->xi[q % f->count][j] * (narrows ? 1 - at : 1);
    f->xi[q][i] = at;
    f->weight[q] = f->weight[q % f->count] * gsl_integration_fixed_weights(line)[q / f->count];
  }
  f->count *= points;
  gsl_integration_fixed_free(line);
  return true;
}

/* A simplex is a cube that narrows along every axis. */
static bool multiply_rules(request r, wf_weighted_points *f) {
  f->count = 1;
  f->weight[0] = 1;
  for (int i = 0; i < r.dim; i++)
    if (!extrude(f, i, r.is_simplex, r.degree))
      return false;
  return true;
}

bool wf_cube_rule(int dim, int degree, wf_weighted_points *rule) {
  return multiply_rules((request){dim, false, degree}, rule);
}

bool wf_simplex_rule(int dim, int degree, wf_weighted_points *rule) {
  const request r = {dim, true, degree};
  return (degree > 1 && find_symmetric(r, rule)) || multiply_rules(r, rule);
}

/* Dunavant's rule of degree 4 saves a point in each layer. It is not in the table, where it would
 * replace the rule on a tetrahedron's sides, and so move recorded values. */
bool wf_prism_rule(int dim, int degree, wf_weighted_points *rule) {
  static const orbit quartic[] = {{0.22338158967801146570, TWO_ALIKE(0.44594849091596488632)},
                                  {0.10995174365532186764, TWO_ALIKE(0.09157621350977074346)}};
  if (degree == 3 || degree == 4)
    for (size_t o = 0; o < sizeof quartic / sizeof *quartic; o++)
      add_orbit(dim - 1, &quartic[o], rule);
  else if (!wf_simplex_rule(dim - 1, degree, rule))
    return false;
  return extrude(rule, dim - 1, false, degree);
}

bool wf_pyramid_rule(int dim, int degree, wf_weighted_points *rule) {
  return wf_cube_rule(dim - 1, degree, rule) && extrude(rule, dim - 1, true, degree);
}
