/* The mesh as the solver sees it. */
#ifndef WF_MESH_H
#define WF_MESH_H

#include "solver/element.h"

#include <stddef.h>

typedef struct {
  int cell, side, boundary;
} wf_face;

/* Cells are positively oriented and every node belongs to one. Child k of the coarser mesh's cell
 * c is cell c 2^dim + k, and lies at its parent's corner k. The mesh owns all of its pointers. */
struct wf_mesh {
  int dim, node_count, cell_count, face_count, boundary_count;
  wf_vector *x;
  wf_cell *cells;
  wf_face *faces; /* those on the boundary */
  wf_circle *circles;
  wf_mesh *coarser;
};

/* Zeroed arrays of the sizes that `counts` gives, or NULL. */
wf_mesh *wf_mesh_allocate(const wf_mesh *counts);

/* WF_BAD_CELL unless every cell's mapping is invertible inside the cell. */
wf_error wf_mesh_check_cells(const wf_mesh *mesh, wf_fault *fault);

/* Returns `error`, after pointing the fault at a cell. */
wf_error wf_blame_cell(wf_error error, const wf_mesh *mesh, int cell, wf_fault *fault);

/* Interpolates the unknowns on fine->coarser to the nodes of `fine`. */
void wf_prolong(const wf_mesh *fine, const double coarse_u[], double fine_u[]);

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
