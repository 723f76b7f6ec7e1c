/* The mesh as the solver sees it. */
#ifndef WF_MESH_MESH_H
#define WF_MESH_MESH_H

#include "solver/base/vector.h"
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

/* Two periodic boundaries: the partner is the first one moved by `shift`. The dual is that of
 * wf_find_dual, with none held. */
typedef struct {
  int boundary, partner;
  wf_vector shift, dual;
} wf_period;

enum { WF_MOST_PERIODS = 16 };

typedef struct {
  int count;
  wf_period at[WF_MOST_PERIODS];
} wf_periods;

typedef unsigned wf_period_set; /* bit k stands for period k */

/* Across period `own`, dual·x grows by 1. It does not change across the others that are `held`, nor
 * across any of another direction if there is room for that, as there is not in a hexagon. False if
 * the own shift is a combination of those held. */
bool wf_find_dual(const wf_periods *all, int own, wf_period_set held, wf_vector dual);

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

  /* Of the nodes that are periodic twins, one is the original and the rest are its images. Images
   * are numbered last and are in no part. They have no equations, and repeat their originals'
   * values. */
  wf_periods periods;
  int image_count;
  int *originals; /* by node; NULL without periods */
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
wf_error wf_mesh_renumber(wf_mesh *mesh, size_t count, int mentioned[], wf_fault *fault);

/* Sets the originals of a mesh with periods, and moves each twin exactly into its place. The mesh
 * must then be renumbered. */
wf_error wf_match_twins(wf_mesh *mesh, wf_fault *fault);

static inline int wf_original(const wf_mesh *mesh, int node) {
  return mesh->originals ? mesh->originals[node] : node;
}

static inline int wf_original_count(const wf_mesh *mesh) {
  return mesh->node_count - mesh->image_count;
}

/* The period that has this boundary on either side, or NULL. */
const wf_period *wf_period_of(const wf_mesh *mesh, int boundary);

/* Makes the span between two points the shortest among those between their twins. */
static inline void wf_shorten_span(const wf_periods *periods, wf_vector span) {
  for (const wf_period *p = periods->at; p < periods->at + periods->count; p++)
    wf_add(span, -round(wf_dot(span, p->dual)), p->shift);
}

/* For vectors that are laid out as the unknowns. The second leaves zeros at the images. */
void wf_copy_to_images(const wf_mesh *mesh, double u[]);
void wf_add_to_originals(const wf_mesh *mesh, double residual[]);

/* A new mesh with the same cells, straight and of degree 2; NULL after an error. The corners keep
 * their numbers. It has parents, but no coarser mesh as yet. */
wf_error wf_mesh_raise(const wf_mesh *mesh, wf_mesh **made);

/* UMFPACK solves on a small mesh as fast as a cycle of the multigrid does. */
static inline bool wf_is_small(const wf_mesh *mesh) {
  return mesh->cell_count <= (mesh->degree == 1 ? 200 : 200 >> mesh->dim);
}

static inline wf_partition wf_partition_of(const wf_mesh *mesh) {
  return (wf_partition){wf_original_count(mesh), mesh->part_count, mesh->parts};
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

/* Where each node of a face stands among those of its cell. */
static inline const int *wf_face_places(const wf_mesh *mesh, const wf_face *face) {
  return wf_cell_element(mesh, face->cell)->side[face->side].nodes;
}

/* Node k of a face. */
static inline int wf_face_node(const wf_mesh *mesh, const wf_face *face, int k) {
  return wf_nodes_of(mesh, face->cell)[wf_face_places(mesh, face)[k]];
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

/* The unknowns have a slot for each node, and then one for each boundary. A boundary's has no
 * velocity, and holds its lumped pressure; see assembly/lumped.h. */
static inline int wf_slot_count(const wf_mesh *mesh) {
  return mesh->node_count + mesh->boundary_count;
}

static inline size_t wf_lumped_unknown(const wf_mesh *mesh, int boundary) {
  return wf_unknown(mesh, mesh->node_count + boundary, mesh->dim);
}

static inline size_t wf_unknown_count(const wf_mesh *mesh) {
  return wf_unknown(mesh, wf_slot_count(mesh), 0);
}

/* Between the unknowns of two meshes with the same boundaries. */
static inline void wf_copy_lumped(const wf_mesh *mesh, const double u[], const wf_mesh *other,
                                  double other_u[]) {
  for (int b = 0; b < mesh->boundary_count; b++)
    other_u[wf_lumped_unknown(other, b)] = u[wf_lumped_unknown(mesh, b)];
}

/* As wf_part_range for the nodes, with the boundaries' slots in the last piece. */
static inline wf_range wf_slots_of_part(const wf_mesh *mesh, int k) {
  const wf_range nodes = wf_part_range(mesh, mesh->node_count, k);
  return (wf_range){nodes.first, k + 1 < mesh->part_count ? nodes.end : wf_slot_count(mesh)};
}

#endif
