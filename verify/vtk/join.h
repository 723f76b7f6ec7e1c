/* Makes one dataset of the parts that were read. A part differs from a dataset in that its unread
 * arrays are among the others, and that it always has face offsets, one more than its cells. */
#ifndef VERIFY_VTK_JOIN_H
#define VERIFY_VTK_JOIN_H

#include "verify/vtk/reading.h"

typedef struct {
  int first, count;
} part_range;

/* The parts from `newer` to the last cover the same domain as the older ones. If their meshes are
 * the same, this merges their arrays, and otherwise it drops those that have no wanted field. False
 * if it can do neither. */
bool overlay_vtk_parts(vtk_reading *r, part_range *older, int newer);

/* Sets all but the path. */
bool join_vtk_parts(vtk_reading *r, arena *pool, vtk_dataset *whole);

#endif
