/* The sides of all cells, sorted so that those which share their nodes are adjacent. */
#ifndef WF_MESH_SIDE_MATCHING_H
#define WF_MESH_SIDE_MATCHING_H

#include "solver/mesh/mesh.h"

typedef struct {
  int nodes[WF_MAX_FACE_CORNERS]; /* ascending, and then −1 */
  bool reversed;                  /* its neighbour across the side is the opposite */
  int cell, side;
} wf_side;

/* A side with these corners, in the order round it, and no cell. */
wf_side wf_side_through(int count, const int corners[]);

/* An order by nodes alone, for qsort and bsearch. */
int wf_side_compare(const void *left, const void *right);

/* A new array of *count sides, or NULL. */
wf_side *wf_sides_sorted(const wf_mesh *mesh, int *count);

#endif
