/* A mesh as a file or a grid gives it, before its boundaries are matched with conditions. */
#ifndef VERIFY_MESHIO_RAW_MESH_H
#define VERIFY_MESHIO_RAW_MESH_H

#include "solver/weakflow.h"
#include "verify/base/files.h"
#include "verify/base/text.h"

/* A face of the boundary. Nodes and groups are given by their indices, which count from 0. */
typedef struct {
  int group, line;
  int corners, nodes[WF_MAX_FACE_CORNERS];
  bool is_bent; /* if it has nodes of second order that lie off the middles of its edges */
} raw_face;

typedef struct {
  place origin; /* the mesh file, or the grid's line in the case file */
  int dim, node_count, cell_count, face_count;
  wf_vector *x;
  wf_cell *cells;  /* with their nodes in Gmsh's order: see solver/element/shape.h */
  raw_face *faces; /* a face in several groups is listed for each */
  name_list
      groups; /* of faces; a value is the group's number in the file, or 0; names may repeat */

  /* The rest may be left zero. */
  wf_geometry
      geometry;    /* WF_CURVED if cells list nodes of degree 2, with −1 for any that they lack */
  int *cell_lines; /* for messages; all are 0 in a binary file */
  name_list declared;  /* for messages: every name in the file, with its group's dimension */
  bool is_partitioned; /* for messages: Gmsh has divided the mesh among processors */
} raw_mesh;

/* The solver's work at a node grows with the square of its cells. */
enum { MOST_CELLS_AT_NODE = 1000 };

/* Refuses a mesh without cells or faces, with an index that is not a node's, or with too many cells
 * at a node. The geometry and the boundary are checked later, by wf_mesh_create. */
bool check_raw_mesh(arena *pool, const raw_mesh *raw, failure *why);

place place_of_cell(const raw_mesh *raw, int cell);

/* Gmsh's word for a physical group of that dimension. */
const char *group_kind(int dim);

/* Sorted, the nodes of a cell or a face are the same however it was listed. The comparison is
 * lexical, and has the sign that strcmp's has. */
void sort_nodes(int count, int nodes[]);
int compare_nodes(int count, const int a[], const int b[]);

#endif
