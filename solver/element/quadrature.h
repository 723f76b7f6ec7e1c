/* Quadrature rules on the reference cells, and on their sides. */
#ifndef WF_ELEMENT_QUADRATURE_H
#define WF_ELEMENT_QUADRATURE_H

#include "solver/element/element.h"

typedef struct {
  int size;
  wf_reference *points;
} wf_rule;

typedef struct {
  wf_rule cell[WF_SHAPE_LIMIT], side[WF_SHAPE_LIMIT][WF_MAX_SIDES];
  int cell_points, side_points; /* the most that a rule has, and so the stride of a table */
} wf_quadrature;

/* The terms; the errors; the terms of a steady preconditioner, for which fewer points will do; or
 * the flux of data that may jump. That has only sides, each with rows of wf_flux_points. The
 * terms of an axisymmetric flow have the radius as a factor, and need one degree more. */
typedef enum {
  WF_FOR_TERMS,
  WF_FOR_NORMS,
  WF_FOR_PRECONDITIONER,
  WF_FOR_FLUX,
  WF_FOR_AXISYMMETRIC_TERMS
} wf_purpose;

enum { WF_MOST_FLUX_POINTS = 128 };
static inline int wf_flux_points(int dim) { return dim == 2 ? WF_MOST_FLUX_POINTS : 12; }

enum { WF_MAX_POINTS = 64 }; /* in a cell */

/* For the elements of this degree on the shapes that are marked. Release the rules whatever the
 * outcome. */
wf_error wf_quadrature_init(wf_quadrature *quadrature, const bool has_shape[WF_SHAPE_LIMIT],
                            int degree, wf_purpose purpose);
void wf_quadrature_release(wf_quadrature *quadrature);

#endif
