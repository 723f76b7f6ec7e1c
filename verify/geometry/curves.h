/* The boundaries whose faces stand for a curve or a curved surface. */
#ifndef VERIFY_GEOMETRY_CURVES_H
#define VERIFY_GEOMETRY_CURVES_H

#include "verify/geometry/outline.h"
#include "verify/results/wall_entry.h"

typedef struct {
  curve_shape *of_boundary; /* without pieces if it has no curve */
  bool *is_on_curve;        /* by node */
} curve_list;

/* The outline is the mesh's. */
curve_list find_curves(arena *pool, const wf_mesh *mesh, const outline *o);

#endif
