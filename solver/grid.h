/* A grid's nodes, cells and tags, for a caller that changes them before it makes the mesh. */
#ifndef WF_GRID_H
#define WF_GRID_H

#include "solver/weakflow.h"

/* As doubles, which cannot overflow. They need only the grid's shape and its counts of lines. */
typedef struct {
  int dim;
  double nodes, cells, tags;
} wf_grid_counts;

wf_grid_counts wf_grid_count(const wf_grid *grid);

/* Fills zeroed arrays of those sizes. Nodes and cells run fastest along x. */
void wf_grid_fill(const wf_grid *grid, wf_vector x[], wf_cell cells[], wf_face_tag tags[]);

#endif
