/* Whether a mesh's cells can be mapped, and which is to blame if not. */
#include "solver/base/fault.h"
#include "solver/base/vector.h"
#include "solver/mesh/mapping.h"

#include <stdlib.h>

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

wf_error wf_check_cells(const wf_mesh *mesh, const bool is_moved[], wf_fault *fault) {
  trial_points *at = calloc(WF_SHAPE_LIMIT, sizeof *at);
  if (!at)
    return WF_NO_MEMORY;
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++) {
    const wf_element *element = wf_element_of(shape, mesh->degree);
    if (!mesh->has_shape[shape])
      continue;
    wf_reference_at_centre(element, &at[shape].centre);
    for (int a = 0; a < element->nodes; a++)
      wf_reference_point(element, element->node[a], &at[shape].node[a]);
  }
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
