/* A mesh's life, its parts, and what it has from the coarser one. */
#include "solver/mesh/mesh.h"

#include "solver/base/hash.h"
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/mesh/box_tree.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

wf_mesh *wf_mesh_allocate(const wf_mesh *counts) {
  wf_mesh *mesh = malloc(sizeof *mesh);
  if (!mesh)
    return NULL;
  *mesh = *counts;
  mesh->node_stride = wf_most_nodes(mesh->has_shape, mesh->degree);
  mesh->x = wf_allocate(mesh->node_count, sizeof *mesh->x);
  mesh->shapes = wf_allocate(mesh->cell_count, sizeof *mesh->shapes);
  mesh->cell_nodes = wf_allocate(mesh->cell_count, mesh->node_stride * sizeof *mesh->cell_nodes);
  mesh->faces = calloc(mesh->face_count, sizeof *mesh->faces);
  mesh->circles = calloc(mesh->boundary_count, sizeof *mesh->circles);
  mesh->surfaces = calloc(mesh->boundary_count, sizeof(const wf_surface *));
  mesh->trees = calloc(1, sizeof *mesh->trees);
  mesh->coarser = NULL;
  mesh->parents = mesh->originals = NULL;
  mesh->image_count = 0;
  mesh->part_count = mesh->strip_count = 1;
  mesh->strips[0] = (wf_range){0, mesh->cell_count};
  mesh->parts[0] = (wf_part){.cells = {0, mesh->cell_count}, .interior = {0, mesh->node_count}};
  if (mesh->circles && counts->circles)
    memcpy(mesh->circles, counts->circles, mesh->boundary_count * sizeof *mesh->circles);
  if (mesh->surfaces && counts->surfaces)
    memcpy(mesh->surfaces, counts->surfaces, mesh->boundary_count * sizeof(const wf_surface *));
  if (mesh->x && mesh->shapes && mesh->cell_nodes && mesh->faces && mesh->circles &&
      mesh->surfaces && mesh->trees)
    return mesh;
  wf_mesh_destroy(mesh);
  return NULL;
}

/* NULL if there are none, or if there is no memory. */
static int *copy_numbers(const int numbers[], size_t count) {
  int *copy = numbers ? wf_allocate(count, sizeof *copy) : NULL;
  return copy ? memcpy(copy, numbers, count * sizeof *copy) : NULL;
}

wf_mesh *wf_mesh_copy(const wf_mesh *mesh) {
  wf_mesh *copy = wf_mesh_allocate(mesh);
  if (!copy)
    return NULL;
  copy->part_count = mesh->part_count;
  copy->strip_count = mesh->strip_count;
  memcpy(copy->strips, mesh->strips, sizeof copy->strips);
  memcpy(copy->parts, mesh->parts, sizeof copy->parts);
  memcpy(copy->x, mesh->x, mesh->node_count * sizeof *copy->x);
  memcpy(copy->shapes, mesh->shapes, mesh->cell_count * sizeof *copy->shapes);
  memcpy(copy->cell_nodes, mesh->cell_nodes,
         sizeof *copy->cell_nodes * mesh->cell_count * mesh->node_stride);
  memcpy(copy->faces, mesh->faces, mesh->face_count * sizeof *copy->faces);
  copy->image_count = mesh->image_count;
  copy->originals = copy_numbers(mesh->originals, mesh->node_count);
  copy->parents = copy_numbers(mesh->parents, (size_t)mesh->node_count << mesh->dim);
  copy->coarser = mesh->coarser ? wf_mesh_copy(mesh->coarser) : NULL;
  if ((mesh->originals && !copy->originals) ||
      (mesh->coarser && !(copy->parents && copy->coarser))) {
    wf_mesh_destroy(copy);
    return NULL;
  }
  return copy;
}

void wf_discard_search_trees(wf_mesh *mesh) {
  if (!mesh->trees)
    return;
  wf_box_tree_destroy(atomic_exchange(&mesh->trees->of_cells, NULL));
  wf_box_tree_destroy(atomic_exchange(&mesh->trees->of_faces, NULL));
}

void wf_mesh_destroy(wf_mesh *mesh) {
  while (mesh) {
    wf_mesh *coarser = mesh->coarser;
    wf_discard_search_trees(mesh);
    free(mesh->trees);
    free(mesh->x);
    free(mesh->shapes);
    free(mesh->cell_nodes);
    free(mesh->faces);
    free(mesh->circles);
    free(mesh->surfaces);
    free(mesh->parents);
    free(mesh->originals);
    free(mesh);
    mesh = coarser;
  }
}

wf_mesh_extent wf_mesh_extent_of(const wf_mesh *mesh) {
  const int face_corners = wf_side_corner_counts(mesh->has_shape).most;
  wf_mesh_extent extent = {.dim = mesh->dim,
                           .degree = mesh->degree,
                           .face_corners = face_corners,
                           .face_nodes = wf_face_nodes(face_corners, mesh->degree),
                           .nodes = mesh->node_count,
                           .cells = mesh->cell_count,
                           .boundary_faces = mesh->face_count,
                           .boundaries = mesh->boundary_count};
  wf_copy(extent.lower, mesh->x[0]);
  wf_copy(extent.upper, mesh->x[0]);
  for (int node = 1; node < mesh->node_count; node++)
    for (int i = 0; i < mesh->dim; i++) {
      extent.lower[i] = wf_min(extent.lower[i], mesh->x[node][i]);
      extent.upper[i] = wf_max(extent.upper[i], mesh->x[node][i]);
    }
  return extent;
}

const double *wf_mesh_node(const wf_mesh *mesh, int node) {
  return node >= 0 && node < mesh->node_count ? mesh->x[node] : NULL;
}

wf_cell_view wf_mesh_cell_view(const wf_mesh *mesh, int cell) {
  if (cell < 0 || cell >= mesh->cell_count)
    return (wf_cell_view){WF_NO_SHAPE};
  return (wf_cell_view){mesh->shapes[cell], wf_cell_element(mesh, cell)->nodes,
                        wf_nodes_of(mesh, cell)};
}

wf_cell wf_mesh_cell(const wf_mesh *mesh, int cell) {
  const wf_cell_view view = wf_mesh_cell_view(mesh, cell);
  wf_cell copy = {view.shape};
  for (int a = 0; a < view.node_count; a++)
    copy.nodes[a] = view.nodes[a];
  return copy;
}

wf_face_tag wf_mesh_face(const wf_mesh *mesh, int face) {
  if (face < 0 || face >= mesh->face_count)
    return (wf_face_tag){-1};
  const wf_face *f = &mesh->faces[face];
  wf_face_tag tag = {.boundary = f->boundary, .corners = wf_face_corners(mesh, f)};
  for (int k = 0; k < wf_face_node_count(mesh, f); k++)
    tag.nodes[k] = wf_face_node(mesh, f, k);
  return tag;
}

uint64_t wf_mesh_fingerprint(const wf_mesh *mesh) {
  const int counts[] = {mesh->dim, mesh->degree, mesh->node_count, mesh->cell_count};
  uint64_t hash = wf_empty_hash;
  wf_hash(&hash, counts, sizeof counts);
  wf_hash(&hash, mesh->x, mesh->node_count * sizeof *mesh->x);
  for (int c = 0; c < mesh->cell_count; c++)
    wf_hash(&hash, wf_nodes_of(mesh, c), wf_cell_element(mesh, c)->nodes * sizeof(int));
  return hash;
}

double wf_face_shift(const wf_mesh *mesh, const wf_face *face) {
  double shift = 0;
  for (int a = 0; a < wf_face_node_count(mesh, face); a++) {
    const int node = wf_face_node(mesh, face, a);
    wf_vector mean = {0};
    for (int k = 0; k < 1 << mesh->dim; k++)
      wf_add(mean, 1.0 / (1 << mesh->dim), mesh->coarser->x[wf_parents_of(mesh, node)[k]]);
    shift = wf_max(shift, wf_distance(mean, mesh->x[node]));
  }
  return shift;
}

double wf_face_bulge(const wf_mesh *mesh, const wf_face *face) {
  return mesh->degree == 1 || mesh->geometry == WF_STRAIGHT ? 0 : wf_face_shift(mesh, face);
}

/* Sums in pairs, so that the mean of one node's copies is that node's value exactly. */
void wf_prolong(const wf_mesh *fine, int width, const double coarse_values[],
                double fine_values[]) {
  const int count = 1 << fine->dim;
#pragma omp parallel for if (fine->part_count > 1 || wf_is_large(fine))
  for (int node = 0; node < fine->node_count; node++)
    for (int i = 0; i < width; i++) {
      const double *of = &coarse_values[i];
      const size_t w = width;
      double sum = 0;
      for (const int *p = wf_parents_of(fine, node), *end = p + count; p < end; p += 4)
        sum += (of[p[0] * w] + of[p[1] * w]) + (of[p[2] * w] + of[p[3] * w]);
      fine_values[node * w + i] = sum / count;
    }
}
