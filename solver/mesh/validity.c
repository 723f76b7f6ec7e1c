/* Whether a mesh's cells can be mapped, which is to blame if not, and how a curved one is
 * unfolded. */
#include "solver/base/fault.h"
#include "solver/base/vector.h"
#include "solver/mesh/mapping.h"

#include <stdlib.h>
#include <string.h>

wf_error wf_fail_at_cell(wf_error error, const wf_mesh *mesh, int cell, wf_fault *fault) {
  wf_fault found = {.index = cell};
  wf_copy(found.x, wf_cell_centre(mesh, cell).x);
  return wf_fail(error, found, fault);
}

/* The points of a reference cell at which its images are tried. */
typedef struct {
  wf_reference node[WF_MAX_NODES], centre;
} trial_points;

/* The determinant is tried at the nodes; a bilinear map's is least at one. It may vanish there, as
 * it does at the straight angles that mesh generators leave, but no two corners may coincide. Where
 * such an angle is bent onto a curve it may even dip a little below zero. */
static bool is_valid(const wf_mesh *mesh, int cell, const trial_points *at) {
  const double round_off = 1e-10, dip = mesh->degree > 1 ? 0.1 : round_off;
  const wf_element *element = wf_cell_element(mesh, cell);
  const int *nodes = wf_nodes_of(mesh, cell);
  const double volume = wf_map_weight(mesh, cell, &at->centre);
  const bool is_affine = element->nodes == element->dim + 1;
  for (int a = 0; !is_affine && a < element->nodes; a++)
    if (!(wf_map_weight(mesh, cell, &at->node[a]) >= -dip * volume))
      return false;
  double longest = 0; /* squared, as are the spans */
  for (int a = 0; a < element->corners; a++)
    for (int b = 0; b < a; b++) {
      wf_vector chord;
      wf_copy(chord, mesh->x[nodes[a]]);
      wf_add(chord, -1, mesh->x[nodes[b]]);
      const double span = wf_dot(chord, chord);
      if (span == 0)
        return false;
      longest = wf_max(longest, span);
    }
  return volume > round_off * longest * (element->dim == 3 ? sqrt(longest) : 1);
}

static bool has_moved_node(const wf_mesh *mesh, int cell, const bool is_moved[]) {
  for (int a = 0; a < wf_cell_element(mesh, cell)->nodes; a++)
    if (is_moved[wf_nodes_of(mesh, cell)[a]])
      return true;
  return false;
}

/* By shape; or NULL. */
static trial_points *make_trial_points(const wf_mesh *mesh) {
  trial_points *at = calloc(WF_SHAPE_LIMIT, sizeof *at);
  for (int shape = 0; at && shape < WF_SHAPE_LIMIT; shape++) {
    const wf_element *element = wf_element_of(shape, mesh->degree);
    if (!mesh->has_shape[shape])
      continue;
    wf_reference_at_centre(element, &at[shape].centre);
    for (int a = 0; a < element->nodes; a++)
      wf_reference_point(element, element->node[a], &at[shape].node[a]);
  }
  return at;
}

wf_error wf_check_cells(const wf_mesh *mesh, const bool is_moved[], wf_fault *fault) {
  trial_points *at = make_trial_points(mesh);
  if (!at)
    return WF_NO_MEMORY;
  int first_bad = mesh->cell_count;
#pragma omp parallel for schedule(dynamic, 1024) reduction(min : first_bad) if (wf_is_large(mesh))
  for (int c = 0; c < mesh->cell_count; c++) {
    const bool is_suspect = c < first_bad && (!is_moved || has_moved_node(mesh, c, is_moved));
    if (is_suspect && !is_valid(mesh, c, &at[mesh->shapes[c]]))
      first_bad = c;
  }
  free(at);
  return first_bad < mesh->cell_count ? wf_fail_at_cell(WF_BAD_CELL, mesh, first_bad, fault)
                                      : WF_OK;
}

/* Raises the determinant at one point to `goal`, by the least move of the cell's free nodes. Its
 * gradient for node a is det ∇Nₐ. True if there is such a move. */
static bool raise_determinant(wf_mesh *mesh, int cell, const wf_reference *at, double goal,
                              const bool is_free[], bool is_moved[]) {
  const wf_point point = wf_map_point(mesh, cell, at);
  const int *nodes = wf_nodes_of(mesh, cell), count = wf_cell_element(mesh, cell)->nodes;
  wf_vector gradient[WF_MAX_NODES] = {{0}};
  double square = 0;
  for (int a = 0; a < count; a++) {
    for (int j = 0; is_free[nodes[a]] && j < mesh->dim; j++)
      wf_add(gradient[a], point.weight * at->grad_N[a][j], point.grad_xi[j]);
    square += wf_dot(gradient[a], gradient[a]);
  }
  /* A move as large as the cell would only spoil its neighbours. */
  const double reach = wf_distance(mesh->x[nodes[0]], mesh->x[nodes[2]]);
  if (!(goal - point.weight < reach * sqrt(square)))
    return false;
  for (int a = 0; a < count; a++) {
    wf_add(mesh->x[nodes[a]], (goal - point.weight) / square, gradient[a]);
    is_moved[nodes[a]] |= is_free[nodes[a]];
  }
  return true;
}

/* Kaczmarz's method for inequalities. It aims above its bound, so that it ends. */
wf_error wf_unfold_cells(wf_mesh *mesh, const bool is_free[], bool is_moved[]) {
  enum { MAX_SWEEPS = 40 };
  const double least = 0.2, goal = 0.3; /* of the straight cell's determinant */
  wf_mesh straight = *mesh;
  straight.degree = 1;
  trial_points *at = make_trial_points(mesh);
  bool *was_moved = calloc(mesh->node_count, sizeof *was_moved);
  const wf_error error = at && was_moved ? WF_OK : WF_NO_MEMORY;
  bool goes_on = !error;
  for (int sweep = 0; goes_on && sweep < MAX_SWEEPS; sweep++) {
    goes_on = false;
    memcpy(was_moved, is_moved, mesh->node_count * sizeof *is_moved);
    memset(is_moved, 0, mesh->node_count * sizeof *is_moved);
    for (int c = 0; c < mesh->cell_count; c++) {
      if (!has_moved_node(mesh, c, was_moved))
        continue;
      const double volume = wf_cell_centre(&straight, c).weight;
      const wf_reference *node = at[mesh->shapes[c]].node;
      for (int a = 0; a < wf_cell_element(mesh, c)->nodes; a++)
        if (wf_map_weight(mesh, c, &node[a]) < least * volume)
          goes_on |= raise_determinant(mesh, c, &node[a], goal * volume, is_free, is_moved);
    }
  }
  free(at);
  free(was_moved);
  return error;
}
