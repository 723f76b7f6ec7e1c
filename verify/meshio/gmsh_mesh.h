/* From the lists of a Gmsh file to cells, faces and groups. */
#ifndef VERIFY_MESHIO_GMSH_MESH_H
#define VERIFY_MESHIO_GMSH_MESH_H

#include "verify/meshio/gmsh_parse.h"
#include "verify/meshio/raw_mesh.h"

/* The mesh keeps nothing of the lists, whose nodes are left reordered. */
bool gmsh_convert(arena *pool, const gmsh_file *file, raw_mesh *mesh, failure *why);

#endif
