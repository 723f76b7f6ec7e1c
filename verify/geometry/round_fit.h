/* The circle, cylinder or sphere that a boundary could be declared to follow. */
#ifndef VERIFY_GEOMETRY_ROUND_FIT_H
#define VERIFY_GEOMETRY_ROUND_FIT_H

#include "verify/geometry/outline.h"

/* Its radius is zero unless all the boundary's corners lie on one. The numbers are rounded to about
 * seven digits of the radius, and an axis has 1 as its largest component. */
wf_circle fit_round_shape(const wf_mesh *mesh, const outline *o, int boundary);

#endif
