/* The part of a mesh that lies in some of its regions. */
#ifndef VERIFY_MESHIO_REGIONS_H
#define VERIFY_MESHIO_REGIONS_H

#include "verify/meshio/raw_mesh.h"

/* It has the cells of the chosen regions, and the faces that are sides of those cells. Nodes,
 * groups and regions keep their indices, so a group may be left without faces.
 *
 * Sides that border on other cells, and are in no group, are put into new groups. Each of these has
 * the name of the region beyond, or "region NAME" if a group of faces goes by that name. */
raw_mesh part_of_mesh(arena *pool, const raw_mesh *whole, const bool is_chosen[]);

#endif
