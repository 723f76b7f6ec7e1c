/* A mesh as a file or a grid gives it, before its boundaries are matched with conditions. */
#ifndef VERIFY_RAW_MESH_H
#define VERIFY_RAW_MESH_H

#include "solver/weakflow.h"
#include "verify/document.h"

typedef struct {
  int group, line;
  int nodes[WF_MAX_FACE_CORNERS];
} raw_face;

typedef struct {
  place origin; /* the mesh file, or the grid's line in the case file */
  int node_count, cell_count, face_count;
  wf_vector *x;
  wf_cell *cells;
  int *cell_lines;    /* NULL for a grid; all lines are 0 in a binary file */
  raw_face *faces;    /* a face in several groups is listed for each */
  name_list groups;   /* of faces, with their numbers in the file, or 0; names may repeat */
  name_list declared; /* all that the file names, with their dimensions */
  bool is_partitioned;
} raw_mesh;

/* A group without a name has its number for one. Cells of a higher order give their corners. */
bool read_gmsh(arena *pool, const file_content *content, raw_mesh *mesh, failure *why);

/* The mesh of a resolved `mesh.grid`. */
raw_mesh make_grid(arena *pool, const node *grid);

#endif
