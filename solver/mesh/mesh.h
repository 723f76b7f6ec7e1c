/* The mesh as the solver sees it. */
#ifndef WF_MESH_MESH_H
#define WF_MESH_MESH_H

#include "solver/element/quadrature.h"
#include "solver/mesh/partition.h"

#include <stddef.h>
#include <stdint.h>

typedef struct {
  int cell, side, boundary;
  float bulge; /* of the curved face that this straight one was lowered from, over its diameter */
} wf_face;

/* wf_mesh_locate grows each when it first needs it, perhaps in several threads at once. */
typedef struct {
  _Atomic(struct wf_box_tree *) of_cells, of_faces;
} wf_search_trees;

/* Cells are positively oriented and every node belongs to one. The mesh owns its pointers.
 * Below a mesh of degree 2 comes that of its corners, and all coarser ones have degree 1. */
struct wf_mesh {
  int dim, degree, node_count, cell_count, face_count, boundary_count;
  bool has_shape[WF_SHAPE_LIMIT];
  wf_geometry geometry; /* curved, if the nodes of degree 2 may lie off their parents' means */
  bool has_bent_layers; /* if so, every finer mesh bends them too */
  int node_stride;      /* the most nodes of a cell */
  wf_vector *x;
  wf_shape *shapes;
  int *cell_nodes;             /* [cell][node_stride] */
  wf_face *faces;              /* those on the boundary; a face's children are consecutive */
  wf_circle *circles;          /* by boundary */
  const wf_surface **surfaces; /* likewise; NULL where there is none */
  wf_search_trees *trees;
  wf_mesh *coarser;
  int *parents; /* [node][2^dim]; NULL without a coarser mesh */
  int part_count;
  wf_part parts[WF_MAX_PARTS];
  /* The parts' cells, cut finer, since cells differ in their work. Even strips share no node, nor
   * do the odd. */
  int strip_count;
  wf_range strips[WF_MAX_PARTS];
};

/* Zeroed arrays of the sizes that `counts` gives, with its curves if it has any, in one part and
 * without parents; or NULL. */
wf_mesh *wf_mesh_allocate(const wf_mesh *counts);

/* With all its coarser meshes; or NULL. */
wf_mesh *wf_mesh_copy(const wf_mesh *mesh);

/* Whoever changes a mesh that a user may have searched must call this. */
void wf_discard_search_trees(wf_mesh *mesh);

/* Whether threads gain on a loop over the cells of a mesh that has no parts as yet. */
static inline bool wf_is_large(const wf_mesh *mesh) { return mesh->cell_count > 10000; }

/* WF_BAD_CELL unless each cell's mapping is invertible inside it. Unless is_moved is NULL, only the
 * cells at the nodes that it marks are tried. */
wf_error wf_check_cells(const wf_mesh *mesh, const bool is_moved[], wf_fault *fault);

/* Moves free nodes of a mesh of degree 2 until no cell at a moved node is near to folding, as far
 * as it can. It overwrites is_moved. */
wf_error wf_unfold_cells(wf_mesh *mesh, const bool is_free[], bool is_moved[]);

/* Renumbers the nodes and cells of a mesh in a sweep across it, and cuts it into
 * parts. The `count` nodes that are `mentioned` elsewhere get their new numbers too, unless
 * negative. */
wf_error wf_mesh_renumber(wf_mesh *mesh, size_t count, int mentioned[]);

/* A new mesh with the same cells, straight and of degree 2; NULL after an error. The corners keep
 * their numbers. It has parents, but no coarser mesh as yet. */
wf_error wf_mesh_raise(const wf_mesh *mesh, wf_mesh **made);

/* UMFPACK solves on a small mesh as fast as a cycle of the multigrid does. */
static inline bool wf_is_small(const wf_mesh *mesh) {
  return mesh->cell_count <= (mesh->degree == 1 ? 200 : 200 >> mesh->dim);
}

static inline wf_partition wf_partition_of(const wf_mesh *mesh) {
  return (wf_partition){mesh->node_count, mesh->part_count, mesh->parts};
}

/* Piece k of `count` things that are dealt to the mesh's parts, for loops that have no neighbours.
 */
static inline wf_range wf_part_range(const wf_mesh *mesh, int count, int k) {
  return wf_share(count, k, mesh->part_count);
}

/* A loop over the strips, shared among threads so that no two are at one node. */
/* NOLINTBEGIN(bugprone-macro-parentheses): `k` is a name that it declares */
#define WF_FOR_STRIPS(k, mesh)                                                                     \
  for (int k##_parity = 0; k##_parity <= 1; k##_parity++)                                          \
    WF_PARALLEL_FOR_DYNAMIC(mesh)                                                                  \
  for (int k = k##_parity; k < (mesh)->strip_count; k += 2)
/* NOLINTEND(bugprone-macro-parentheses) */

/* How far a face's nodes lie from their parents' means. It needs a coarser mesh. */
double wf_face_shift(const wf_mesh *mesh, const wf_face *face);

/* The same for a curved face of degree 2; otherwise zero. */
double wf_face_bulge(const wf_mesh *mesh, const wf_face *face);

/* Returns `error`, after pointing the fault at a cell. */
wf_error wf_fail_at_cell(wf_error error, const wf_mesh *mesh, int cell, wf_fault *fault);

/* Of the cells, their nodes and the places of those. */
uint64_t wf_mesh_fingerprint(const wf_mesh *mesh);

/* Interpolates `width` values at each node from fine->coarser to `fine`. */
void wf_prolong(const wf_mesh *fine, int width, const double coarse_values[], double fine_values[]);

static inline const wf_element *wf_cell_element(const wf_mesh *mesh, int cell) {
  return wf_element_of(mesh->shapes[cell], mesh->degree);
}

static inline int *wf_nodes_of(const wf_mesh *mesh, int cell) {
  return &mesh->cell_nodes[(size_t)cell * mesh->node_stride];
}

static inline const wf_rule *wf_cell_rule(const wf_quadrature *rules, const wf_mesh *mesh,
                                          int cell) {
  return &rules->cell[mesh->shapes[cell]];
}

static inline const wf_rule *wf_face_rule(const wf_quadrature *rules, const wf_mesh *mesh,
                                          const wf_face *face) {
  return &rules->side[mesh->shapes[face->cell]][face->side];
}

static inline int wf_face_corners(const wf_mesh *mesh, const wf_face *face) {
  return wf_cell_element(mesh, face->cell)->side[face->side].corners;
}

static inline int wf_face_node_count(const wf_mesh *mesh, const wf_face *face) {
  return wf_face_nodes(wf_face_corners(mesh, face), mesh->degree);
}

/* Node k of a face. */
static inline int wf_face_node(const wf_mesh *mesh, const wf_face *face, int k) {
  return wf_nodes_of(mesh,
                     face->cell)[wf_cell_element(mesh, face->cell)->side[face->side].nodes[k]];
}

/* A node is the mean of 2^dim nodes of the coarser mesh. They may repeat, but the first and the
 * last are the same only if all are. */
static inline int *wf_parents_of(const wf_mesh *mesh, int node) {
  return &mesh->parents[(size_t)node << mesh->dim];
}

/* The place of a node's component among the unknowns; component `dim` is the pressure. */
static inline size_t wf_unknown(const wf_mesh *mesh, int node, int component) {
  return (size_t)node * (mesh->dim + 1) + component;
}

static inline size_t wf_unknown_count(const wf_mesh *mesh) {
  return wf_unknown(mesh, mesh->node_count, 0);
}

#endif
