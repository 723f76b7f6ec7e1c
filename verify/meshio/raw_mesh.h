/* A mesh as a file or a grid gives it, before its boundaries are matched with conditions. */
#ifndef VERIFY_MESHIO_RAW_MESH_H
#define VERIFY_MESHIO_RAW_MESH_H

#include "solver/weakflow.h"
#include "verify/base/files.h"
#include "verify/base/text.h"

typedef struct {
  int group, line;
  int nodes[WF_MAX_FACE_CORNERS];
  bool is_bent; /* if it has nodes of second order that lie off the middles of its edges */
} raw_face;

typedef struct {
  place origin; /* the mesh file, or the grid's line in the case file */
  int dim, face_corners, node_count, cell_count, face_count;
  wf_geometry geometry;
  wf_vector *x;
  wf_cell *cells;
  int *cell_lines;    /* NULL for a grid; all lines are 0 in a binary file */
  raw_face *faces;    /* a face in several groups is listed for each */
  name_list groups;   /* of faces, with their numbers in the file, or 0; names may repeat */
  name_list declared; /* all that the file names, with their dimensions */
  bool is_partitioned;
} raw_mesh;

place place_of_cell(const raw_mesh *raw, int cell);

/* Gmsh's word for a physical group of that dimension. */
const char *group_kind(int dim);

/* Sorted, the nodes of a cell or a face are the same however it was listed. The comparison is
 * lexical, and has the sign that strcmp's has. */
void sort_nodes(int count, int nodes[]);
int compare_nodes(int count, const int a[], const int b[]);

#endif
