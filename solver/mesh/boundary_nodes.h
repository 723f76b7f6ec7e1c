/* The faces that meet at each node of the boundary. */
#ifndef WF_MESH_BOUNDARY_NODES_H
#define WF_MESH_BOUNDARY_NODES_H

#include "solver/mesh/mesh.h"

/* The node is number k of the face. */
typedef struct {
  int node, boundary, face, k;
} wf_incidence;

/* In the order of the nodes, and at each node in that of the boundaries. */
typedef struct {
  int count;
  wf_incidence *at;
} wf_boundary_nodes;

/* Free `at` afterwards. */
wf_error wf_list_boundary_nodes(const wf_mesh *mesh, wf_boundary_nodes *list);

/* The incidences from `first` on that share its node. Past the last the range is empty. */
wf_range wf_same_node(const wf_boundary_nodes *list, int first);

#define WF_FOR_BOUNDARY_NODES(range, list)                                                         \
  for (wf_range range = wf_same_node(list, 0); (range).first < (range).end;                        \
       (range) = wf_same_node(list, (range).end))

/* The stride of a table with an entry for each node of each face. */
static inline int wf_most_face_nodes(const wf_mesh *mesh) {
  return wf_face_nodes(wf_side_corner_counts(mesh->has_shape).most, mesh->degree);
}

/* The length of a solution's stresses. */
static inline size_t wf_stress_count(const wf_mesh *mesh) {
  return (size_t)mesh->face_count * wf_most_face_nodes(mesh);
}

#endif
