/* Lagrange cells whose nodes are not where VTK has them.
 *
 * VTK's are evenly spaced, but DOLFINx writes a field of degree 3 or more at its own Gauss–Lobatto
 * points. Taken as evenly spaced, those distort each cell's map, however fine the mesh, and the
 * order falls to 2. Straight cells show the true spacing: it is where their corners' map puts the
 * nodes. */
#ifndef VERIFY_FOREIGN_SPACING_H
#define VERIFY_FOREIGN_SPACING_H

#include "verify/foreign/cell_kind.h"
#include "verify/vtk/dataset.h"

/* The kind with the spacing of the dataset's cells of that kind; or itself, if that is even or if
 * no cell is straight enough to tell. */
const cell_kind *find_spacing(arena *pool, const vtk_dataset *data, const cell_kind *kind);

/* DOLFINx 0.5 lists an edge's nodes backwards in some cells. This gives the dataset with each
 * edge's nodes of that kind in order. */
const vtk_dataset *orient_edges(arena *pool, const vtk_dataset *data, const cell_kind *kind);

#endif
