/* The integrals behind all norms: of a flow less a reference, which is exact or is another flow. */
#ifndef VERIFY_FOREIGN_INTEGRALS_H
#define VERIFY_FOREIGN_INTEGRALS_H

#include "verify/foreign/flow.h"

/* H1 is the seminorm, with the hoop term if the flow is axisymmetric. The pressure is less its
 * mean, and NaN if there is none. */
typedef struct {
  double velocity_l2, velocity_h1, pressure_l2;
} foreign_norms;

typedef struct {
  foreign_norms error;                  /* of the flow less the reference */
  wf_vector component_l2, component_h1; /* of the velocity's error */
  foreign_norms reference;
  double divergence_l2;   /* of the flow */
  double pressure_offset; /* the mean that was taken from the pressure's error */

  /* How far the rounding of values and of coordinates may have moved each error. The L2 norms are
   * bounds, to first order. H1 is an estimate, which serves for the divergence too. */
  foreign_norms rounding;

  /* With I the interpolation at the file's nodes, these are of u − I u_exact, the error at the
   * nodes alone. They are NaN for cell data, and not finite if the exact flow is not at some node.
   */
  foreign_norms nodal;

  /* The error's root mean square in each cell of the field's own mesh, or NaN where there is no
   * reference. The second is NULL without a pressure. */
  const double *velocity_by_cell, *pressure_by_cell;

  double uncovered; /* the share of the volume that is left out for want of a reference */
  vector first_uncovered;
} foreign_errors;

typedef struct {
  const foreign_flow *flow;
  const wf_field *reference; /* with the values of a wf_exact's; not finite where it has none */
  double time;
  const foreign_flow *interpolant; /* NULL, or the reference at the nodes of the point data */
  /* Point data of degree k get k + 1 + extra points along each axis, and up to three more while
   * the mesh is so coarse that they cost little. Cell data get the centroid. */
  int extra;
} integration;

/* The sums do not depend on the number of threads. */
foreign_errors integrate_errors(arena *pool, const integration *task);

enum { MOST_EXACT_VALUES = WF_MAX_DIM + 1 + WF_MAX_DIM * WF_MAX_DIM };

static inline int exact_width(int dim) { return dim + 1 + dim * dim; }

static inline void evaluate_at(const wf_field *f, int count, const wf_vector x[], double t,
                               size_t width, double values[]) {
  if (f->evaluate_many)
    f->evaluate_many(f, count, x, t, values);
  for (int k = 0; !f->evaluate_many && k < count; k++)
    f->evaluate(f, x[k], t, &values[k * width]);
}

#endif
