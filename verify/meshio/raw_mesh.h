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
  bool is_bent;      /* if it has nodes of second order that lie off the middles of its edges */
  bool is_interface; /* if there are cells beyond it that part_of_mesh has left out */
} raw_face;

typedef struct {
  int cell, region;
} region_member;

/* Messages use the format's own terms. */
typedef enum { GRID_MESH, GMSH_MESH, SU2_MESH } mesh_format;

enum { NO_NUMBER = -1 };

typedef struct {
  place origin; /* the mesh file, or the grid's line in the case file */
  int dim, node_count, cell_count, face_count;
  wf_vector *x;
  wf_cell *cells;   /* with their nodes in Gmsh's order: see solver/element/shape.h */
  raw_face *faces;  /* a face in several groups is listed for each */
  name_list groups; /* of faces, with their numbers in the file or NO_NUMBER; names may repeat */
  mesh_format format;

  /* The rest may be left zero. */
  wf_geometry
      geometry; /* WF_CURVED if cells list nodes of degree 2, with −1 for any that they lack */
  name_list regions; /* the groups of cells, listed as those of faces are */
  int member_count;
  region_member *members; /* a cell may be in any number of regions */
  int *cell_lines;        /* for messages; all are 0 in a binary file */
  name_list declared;     /* for messages: every name in the file, with its group's dimension */
  bool is_partitioned;    /* for messages: the mesh has been divided among processors */
  bool zero_may_be_none;  /* for messages: the number 0 also stands for no group */
} raw_mesh;

/* The solver's work at a node grows with the square of its cells. */
enum { MOST_CELLS_AT_NODE = 1000 };

/* Refuses a mesh without cells or faces, with an index that is not a node's, or with too many cells
 * at a node. The geometry and the boundary are checked later, by wf_mesh_create. */
bool check_raw_mesh(arena *pool, const raw_mesh *raw, failure *why);

place place_of_cell(const raw_mesh *raw, int cell);

/* The format's term for a group of that dimension, such as "physical curve" or "marker". */
const char *group_kind(const raw_mesh *raw, int dim);

/* A group or a region goes by its name, and by its number unless that is another's name. Sets
 * is_named[g] for each that goes by this word, and returns whether any does. */
bool mark_groups(const name_list *groups, const char *word, bool is_named[]);

bool has_corner(const wf_cell *cell, int node);

/* Whether all the face's corners are the cell's. */
bool is_side_of(const raw_face *face, const wf_cell *cell);

/* Sorted, the nodes of a cell or a face are the same however it was listed. The comparison is
 * lexical, and has the sign that strcmp's has. */
void sort_nodes(int count, int nodes[]);
int compare_nodes(int count, const int a[], const int b[]);

#endif
