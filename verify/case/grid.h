/* A case's grid lines as a raw mesh. */
#ifndef VERIFY_CASE_GRID_H
#define VERIFY_CASE_GRID_H

#include "verify/meshio/raw_mesh.h"
#include "verify/yaml/node.h"

/* The mesh of a resolved `mesh` section that has a grid, and what it will be. */
raw_mesh make_grid(arena *pool, const node *section);
wf_shape grid_shape(const node *section);
double grid_cells(const node *section);

#endif
