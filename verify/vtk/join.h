/* Makes one dataset of the parts that were read. A part differs from a dataset in that its unread
 * arrays are among the others, and that it always has face offsets, one more than its cells. */
#ifndef VERIFY_VTK_JOIN_H
#define VERIFY_VTK_JOIN_H

#include "verify/vtk/reading.h"

/* Gives the arrays of the parts from `newer` on to the `count` parts from `older` on, and removes
 * the former. False unless both have the same meshes. */
bool overlay_vtk_parts(vtk_reading *r, int older, int count, int newer);

/* Sets all but the path. */
bool join_vtk_parts(vtk_reading *r, arena *pool, vtk_dataset *whole);

#endif
