/* The formats of mesh files. */
#ifndef VERIFY_MESHIO_MESH_FILE_H
#define VERIFY_MESHIO_MESH_FILE_H

#include "verify/meshio/raw_mesh.h"

enum { MAX_MESH_BYTES = 1 << 30 };

/* Chooses the reader by the file's content, and applies check_raw_mesh to what that has read.
 * The mesh keeps the path, but none of the bytes. */
bool read_mesh_file(arena *pool, const file_content *content, raw_mesh *mesh, failure *why);

/* ---- The readers. Each allocates the mesh in the pool, or says where the file is wrong. ---- */

/* A group without a name has its number for one. Cells of an order above 2 give their corners. */
bool read_gmsh(arena *pool, const file_content *content, raw_mesh *mesh, failure *why);

/* Its zones are the regions, and go by their numbers. */
bool read_su2(arena *pool, const file_content *content, raw_mesh *mesh, failure *why);

#endif
