/* The mesh as the solver sees it. */
#ifndef WF_MESH_H
#define WF_MESH_H

#include "solver/element.h"

#include <stddef.h>

typedef struct {
  int cell, side, boundary;
} wf_face;

/* The numbers first, …, end − 1. */
typedef struct {
  int first, end;
} wf_range;

/* A node of a refined mesh is the mean of these nodes of the coarser one, which may repeat. */
typedef struct {
  int node[WF_MAX_CORNERS];
} wf_parents;

/* A large mesh is cut into strips, on which threads can work side by side:
 *
 *     interior 0 | seam 1 | interior 1 | seam 2 | interior 2 | …
 *
 * A seam is one row of nodes, and the cells of a part lie between its seam and the next. So no two
 * interiors are neighbours, nor are two seams, and the even parts share no node, nor do the odd.
 * All seams are numbered after all interiors. The parts depend on the mesh alone, so no result
 * depends on the number of threads. */
typedef struct {
  wf_range cells, interior, seam;
} wf_part;

enum { WF_MAX_PARTS = 64 };

/* Cells are positively oriented and every node belongs to one. The mesh owns its pointers. */
struct wf_mesh {
  int dim, node_count, cell_count, face_count, boundary_count;
  wf_vector *x;
  wf_cell *cells;
  wf_face *faces; /* those on the boundary */
  wf_circle *circles;
  wf_mesh *coarser;
  wf_parents *parents; /* NULL without a coarser mesh */
  int part_count;
  wf_part parts[WF_MAX_PARTS];
};

/* Zeroed arrays of the sizes that `counts` gives, without parents; or NULL. */
wf_mesh *wf_mesh_allocate(const wf_mesh *counts);

/* WF_BAD_CELL unless the cell's mapping is invertible inside it. */
wf_error wf_check_cell(const wf_mesh *mesh, int cell, wf_fault *fault);

/* Renumbers the nodes and cells of a refined mesh in a sweep across it, and cuts it into parts. */
wf_error wf_mesh_sweep(wf_mesh *mesh);

/* Piece k of `count` things that are dealt to the mesh's parts, for loops that have no neighbours.
 */
static inline wf_range wf_share(const wf_mesh *mesh, int count, int k) {
  return (wf_range){(int)((long long)count * k / mesh->part_count),
                    (int)((long long)count * (k + 1) / mesh->part_count)};
}

/* The threads share the loop that follows, if the mesh has several parts. */
#define WF_PRAGMA(words) _Pragma(#words)
#define WF_SIDE_BY_SIDE(mesh) WF_PRAGMA(omp parallel for if ((mesh)->part_count > 1))

/* The same for a loop over parts with much work in each, so that a slow core takes fewer. */
#define WF_PART_BY_PART(mesh) WF_PRAGMA(omp parallel for schedule(dynamic) if ((mesh)->part_count > 1))

/* Returns `error`, after pointing the fault at a cell. */
wf_error wf_blame_cell(wf_error error, const wf_mesh *mesh, int cell, wf_fault *fault);

/* Interpolates `width` values at each node from fine->coarser to `fine`. */
void wf_prolong(const wf_mesh *fine, int width, const double coarse_values[], double fine_values[]);

static inline const wf_element *wf_cell_element(const wf_mesh *mesh, int cell) {
  return wf_element_of(mesh->cells[cell].shape);
}

static inline const wf_rule *wf_cell_rule(const wf_quadrature *rules, const wf_mesh *mesh,
                                          int cell) {
  return &rules->cell[mesh->cells[cell].shape];
}

static inline const wf_rule *wf_face_rule(const wf_quadrature *rules, const wf_mesh *mesh,
                                          const wf_face *face) {
  return &rules->side[mesh->cells[face->cell].shape][face->side];
}

/* The place of a node's component among the unknowns; component `dim` is the pressure. */
static inline size_t wf_unknown(const wf_mesh *mesh, int node, int component) {
  return (size_t)node * (mesh->dim + 1) + component;
}

static inline size_t wf_unknown_count(const wf_mesh *mesh) {
  return wf_unknown(mesh, mesh->node_count, 0);
}

#endif
