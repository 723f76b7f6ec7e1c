/* A mesh's life and its extent. */
#include "solver/mesh.h"

#include "solver/mapping.h"
#include "solver/memory.h"
#include "solver/vector.h"

#include <stdlib.h>

wf_mesh *wf_mesh_allocate(const wf_mesh *counts) {
  wf_mesh *mesh = malloc(sizeof *mesh);
  if (!mesh)
    return NULL;
  *mesh = *counts;
  mesh->x = wf_allocate(mesh->node_count, sizeof *mesh->x);
  mesh->cells = wf_allocate(mesh->cell_count, sizeof *mesh->cells);
  mesh->faces = calloc(mesh->face_count, sizeof *mesh->faces);
  mesh->circles = calloc(mesh->boundary_count, sizeof *mesh->circles);
  mesh->coarser = NULL;
  mesh->parents = NULL;
  if (mesh->x && mesh->cells && mesh->faces && mesh->circles)
    return mesh;
  wf_mesh_destroy(mesh);
  return NULL;
}

void wf_mesh_destroy(wf_mesh *mesh) {
  while (mesh) {
    wf_mesh *coarser = mesh->coarser;
    free(mesh->x);
    free(mesh->cells);
    free(mesh->faces);
    free(mesh->circles);
    free(mesh->parents);
    free(mesh);
    mesh = coarser;
  }
}

wf_mesh_extent wf_mesh_measure(const wf_mesh *mesh) {
  wf_mesh_extent extent = {.dim = mesh->dim,
                           .nodes = mesh->node_count,
                           .cells = mesh->cell_count,
                           .boundary_faces = mesh->face_count};
  wf_copy(extent.lower, mesh->x[0]);
  wf_copy(extent.upper, mesh->x[0]);
  for (int node = 1; node < mesh->node_count; node++)
    for (int i = 0; i < mesh->dim; i++) {
      extent.lower[i] = wf_min(extent.lower[i], mesh->x[node][i]);
      extent.upper[i] = wf_max(extent.upper[i], mesh->x[node][i]);
    }
  return extent;
}

const double *wf_mesh_node(const wf_mesh *mesh, int node) { return mesh->x[node]; }

wf_cell wf_mesh_cell(const wf_mesh *mesh, int cell) { return mesh->cells[cell]; }

wf_face_tag wf_mesh_face(const wf_mesh *mesh, int face) {
  const wf_face *f = &mesh->faces[face];
  const wf_element *element = wf_cell_element(mesh, f->cell);
  wf_face_tag tag = {.boundary = f->boundary};
  for (int k = 0; k < element->side_nodes; k++)
    tag.nodes[k] = mesh->cells[f->cell].nodes[element->side[f->side][k]];
  return tag;
}

wf_error wf_blame_cell(wf_error error, const wf_mesh *mesh, int cell, wf_fault *fault) {
  *fault = (wf_fault){.index = cell};
  wf_copy(fault->x, wf_cell_centre(mesh, cell).x);
  return error;
}

/* A bilinear map's determinant is least at a corner. It may vanish there, as it does at the
 * straight angles that mesh generators leave, but no two corners may coincide. */
WF_FLATTEN static bool is_valid(const wf_mesh *mesh, int cell) {
  const double round_off = 1e-10;
  const wf_element *element = WF_ELEMENT;
  const int *nodes = mesh->cells[cell].nodes;
  wf_batch batch;
  wf_load_batch(element, mesh, (wf_range){cell, cell + 1}, &batch);
  const double volume = wf_cell_centre(mesh, cell).weight;
  for (int a = 0; a < element->nodes; a++) {
    const wf_reference corner = wf_reference_point(element, element->node[a]);
    if (!(wf_map(element, &batch, &corner).weight >= -round_off * volume))
      return false;
    for (int b = 0; b < a; b++) {
      const double span = pow(wf_distance(mesh->x[nodes[a]], mesh->x[nodes[b]]), element->dim);
      if (span == 0 || !(volume > round_off * span))
        return false;
    }
  }
  return true;
}

wf_error wf_check_cell(const wf_mesh *mesh, int cell, wf_fault *fault) {
  return is_valid(mesh, cell) ? WF_OK : wf_blame_cell(WF_BAD_CELL, mesh, cell, fault);
}
