/* The nodes of degree 2: the middles of a mesh's edges, and the centres of its quadrilateral faces
 * and cells. Refinement has the same ones. */
#include "solver/base/memory.h"
#include "solver/mesh/mesh.h"

#include <limits.h>
#include <string.h>

/* A new node is known by the least of its corners and the one opposite. Each old node has a list of
 * those for which it is the least; entry 0 ends a list. */
typedef struct {
  int opposite, next;
} entry;

typedef struct {
  int *first;
  entry *entries;
  int count;
} node_table;

/* Which new node this is, counted from 0. */
static int find_or_add(node_table *r, const int corners[], const wf_parent_corners *of) {
  int k = 0;
  for (int j = 1; j < of->count; j++)
    k = corners[of->corner[j]] < corners[of->corner[k]] ? j : k;
  const int least = corners[of->corner[k]], opposite = corners[of->corner[of->count - 1 - k]];
  for (int at = r->first[least]; at; at = r->entries[at].next)
    if (r->entries[at].opposite == opposite)
      return at - 1;
  r->entries[++r->count] = (entry){opposite, r->first[least]};
  r->first[least] = r->count;
  return r->count - 1;
}

static bool number_nodes(const wf_mesh *mesh, const wf_parent_table *all, wf_mesh *raised) {
  node_table r = {wf_allocate(mesh->node_count, sizeof *r.first),
                  wf_allocate((size_t)mesh->cell_count * (raised->node_stride - mesh->dim - 1) + 1,
                              sizeof *r.entries)};
  if (!r.first || !r.entries) {
    free(r.first);
    free(r.entries);
    return false;
  }
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_element *element = wf_cell_element(raised, c);
    const int *corners = wf_nodes_of(mesh, c);
    for (int a = 0; a < element->nodes; a++) {
      const wf_parent_corners *of = &all->of[mesh->shapes[c]][a];
      /* Two cells may share a diagonal, where they meet along two edges, but never a centre. */
      wf_nodes_of(raised, c)[a] = a < element->corners ? corners[a]
                                  : of->count == element->corners
                                      ? mesh->node_count + r.count++
                                      : mesh->node_count + find_or_add(&r, corners, of);
    }
  }
  raised->parts[0].interior.end = raised->node_count = mesh->node_count + r.count;
  free(r.first);
  free(r.entries);
  return true;
}

static void list_parents(const wf_mesh *raised, const wf_parent_table *all, wf_range cells) {
  const int dim = raised->dim;
  for (int c = cells.first; c < cells.end; c++) {
    const int *nodes = wf_nodes_of(raised, c), count = wf_cell_element(raised, c)->nodes;
    const wf_parent_corners *of = all->of[raised->shapes[c]];
    for (int a = 0; a < count; a++) {
      int *parents = wf_parents_of(raised, nodes[a]);
      for (int k = 0; k < 1 << dim; k++)
        parents[k] = nodes[of[a].corner[k * of[a].count >> dim]];
    }
  }
}

static bool place_nodes(const wf_mesh *mesh, const wf_parent_table *all, wf_mesh *raised) {
  free(raised->x);
  raised->x = wf_allocate(raised->node_count, sizeof *raised->x);
  raised->parents = wf_allocate((size_t)raised->node_count << mesh->dim, sizeof *raised->parents);
  if (!raised->x || !raised->parents)
    return false;
  WF_FOR_STRIPS(k, mesh)
    list_parents(raised, all, mesh->strips[k]);
  wf_prolong(raised, WF_MAX_DIM, (const double *)mesh->x, (double *)raised->x);
  return true;
}

wf_error wf_mesh_raise(const wf_mesh *mesh, wf_mesh **made) {
  *made = NULL;
  if (mesh->cell_count > INT_MAX / wf_most_nodes(mesh->has_shape, 2))
    return WF_TOO_LARGE;
  wf_mesh counts = *mesh;
  counts.degree = 2;
  counts.geometry = WF_STRAIGHT;
  wf_mesh *raised = wf_mesh_allocate(&counts);
  if (!raised)
    return WF_NO_MEMORY;
  memcpy(raised->shapes, mesh->shapes, mesh->cell_count * sizeof *mesh->shapes);
  memcpy(raised->faces, mesh->faces, mesh->face_count * sizeof *mesh->faces);
  wf_parent_table all;
  wf_tabulate_parents(mesh->has_shape, &all);
  if (!number_nodes(mesh, &all, raised) || !place_nodes(mesh, &all, raised)) {
    wf_mesh_destroy(raised);
    return WF_NO_MEMORY;
  }
  *made = raised;
  return WF_OK;
}
