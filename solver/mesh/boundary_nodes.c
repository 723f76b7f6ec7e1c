#include "solver/mesh/boundary_nodes.h"

#include "solver/base/memory.h"

static int compare_incidences(const void *left, const void *right) {
  const wf_incidence *a = left, *b = right;
  if (a->node != b->node)
    return a->node - b->node;
  return a->boundary != b->boundary ? a->boundary - b->boundary : a->face - b->face;
}

wf_error wf_list_boundary_nodes(const wf_mesh *mesh, wf_boundary_nodes *list) {
  *list = (wf_boundary_nodes){
      .at = wf_allocate(mesh->face_count, wf_most_face_nodes(mesh) * sizeof *list->at)};
  if (!list->at)
    return WF_NO_MEMORY;
  for (int f = 0; f < mesh->face_count; f++) {
    const wf_face *face = &mesh->faces[f];
    for (int k = 0; k < wf_face_node_count(mesh, face); k++)
      list->at[list->count++] = (wf_incidence){wf_face_node(mesh, face, k), face->boundary, f, k};
  }
  qsort(list->at, list->count, sizeof *list->at, compare_incidences);
  return WF_OK;
}

wf_range wf_same_node(const wf_boundary_nodes *list, int first) {
  int end = first;
  while (end < list->count && list->at[end].node == list->at[first].node)
    end++;
  return (wf_range){first, end};
}
