/* Matching the sides of cells with their neighbours', which leaves those on the boundary. */
#ifndef WF_MESH_SIDE_MATCHING_H
#define WF_MESH_SIDE_MATCHING_H

#include "solver/mesh/mesh.h"

typedef struct {
  int nodes[WF_MAX_FACE_CORNERS]; /* ascending, and then −1 */
  int cell, side;
} wf_side;

/* A side with these corners, and no cell. */
wf_side wf_side_through(int count, const int corners[]);

/* An order by nodes alone, for qsort and bsearch. */
int wf_side_compare(const void *left, const void *right);

/* A new, sorted array of the *count sides that no two cells share; NULL after an error. That is
 * WF_OVERLAP if two cells lie on the same side of one. */
wf_error wf_find_outer_sides(const wf_mesh *mesh, wf_side **sides, int *count, wf_fault *fault);

#endif
