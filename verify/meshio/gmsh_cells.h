/* The cells of a Gmsh file: each once, and in an order that does not depend on the file's. */
#ifndef VERIFY_MESHIO_GMSH_CELLS_H
#define VERIFY_MESHIO_GMSH_CELLS_H

#include "verify/meshio/gmsh_numbering.h"
#include "verify/meshio/raw_mesh.h"

/* Sets the mesh's cells and their lines from the elements with the chosen indices, whose nodes must
 * exist. It replaces each of those indices by that of the element's cell. */
void gmsh_make_cells(arena *pool, const gmsh_numbering *n, int chosen[], int count, raw_mesh *mesh);

#endif
