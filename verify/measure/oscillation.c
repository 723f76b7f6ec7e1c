#include "verify/measure/oscillation.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  int count, *nodes;
  const wall_edges *taken_by; /* the last boundary to which its edges were added */
} neighbours;

/* Only the nodes near a wall get a list. */
typedef struct {
  arena pool;
  const wf_mesh *mesh;
  neighbours **of;
  bool *is_new; /* by node: its list is wanted, but not yet filled */
} adjacency;

static void want(adjacency *w, int n) {
  if (w->of[n])
    return;
  w->of[n] = arena_allocate(&w->pool, 1, sizeof(neighbours));
  w->is_new[n] = true;
}

static void join(adjacency *w, int from, int to) {
  if (!w->is_new[from])
    return;
  neighbours *list = w->of[from];
  for (int k = 0; k < list->count; k++)
    if (list->nodes[k] == to)
      return;
  *APPEND(&w->pool, list->nodes, list->count) = to;
}

static bool has_new_node(const adjacency *w, wf_cell_view cell) {
  bool has_one = false;
  for (int a = 0; a < cell.node_count; a++)
    has_one |= w->is_new[cell.nodes[a]];
  return has_one;
}

/* Fills the lists that are wanted. */
static void join_edges(adjacency *w, wf_mesh_extent extent) {
  for (int c = 0; c < extent.cells; c++) {
    const wf_cell_view cell = wf_mesh_cell_view(w->mesh, c);
    if (!has_new_node(w, cell))
      continue;
    const wf_shape_traits *traits = wf_shape_traits_of(cell.shape);
    const int *middles = &cell.nodes[traits->corners];
    for (int e = 0; e < traits->edges; e++)
      for (int k = 0; k < 2; k++) {
        const int *ends = traits->edge[e], end = cell.nodes[ends[k]];
        join(w, end, extent.degree == 1 ? cell.nodes[ends[1 - k]] : middles[e]);
        if (extent.degree > 1)
          join(w, middles[e], end);
      }
  }
  memset(w->is_new, 0, extent.nodes * sizeof *w->is_new);
}

static void widen(adjacency *w, wf_mesh_extent extent) {
  for (int n = 0; n < extent.nodes; n++)
    if (w->of[n])
      for (int k = 0; k < w->of[n]->count; k++)
        want(w, w->of[n]->nodes[k]);
  join_edges(w, extent);
}

/* The node to which the edge leads on, with the least turn and at most 50°; or −1. */
static int beyond(const adjacency *w, int from, int to) {
  const double *a = wf_mesh_node(w->mesh, from), *b = wf_mesh_node(w->mesh, to);
  double straightest = cos(50 * M_PI / 180);
  int found = -1;
  for (int k = 0; k < w->of[to]->count; k++) {
    const double *c = wf_mesh_node(w->mesh, w->of[to]->nodes[k]);
    double product = 0, first = 0, second = 0;
    for (int i = 0; i < WF_MAX_DIM; i++) {
      product += (b[i] - a[i]) * (c[i] - b[i]);
      first += (b[i] - a[i]) * (b[i] - a[i]);
      second += (c[i] - b[i]) * (c[i] - b[i]);
    }
    if (product * fabs(product) < first * second / 4) /* over 60°, which saves most of the roots */
      continue;
    const double cosine = product / sqrt(first) / sqrt(second);
    if (cosine > straightest) {
      straightest = cosine;
      found = w->of[to]->nodes[k];
    }
  }
  return found;
}

/* As yet without the nodes a and d. */
static void add_edges_from(adjacency *w, int b, wall_edges *edges) {
  if (w->of[b]->taken_by == edges)
    return;
  w->of[b]->taken_by = edges;
  for (int k = 0; k < w->of[b]->count; k++) {
    int *nodes = *APPEND(&w->pool, edges->nodes, edges->count);
    nodes[1] = b;
    nodes[2] = w->of[b]->nodes[k];
  }
}

/* Keeps, in the pool, those that go on at both ends. */
static void continue_edges(arena *pool, const adjacency *w, wall_edges *edges) {
  enum { MANY_EDGES = 10000 }; /* on fewer, threads gain nothing */
  const wall_edges all = *edges;
#pragma omp parallel for if (all.count > MANY_EDGES)
  for (int k = 0; k < all.count; k++) {
    int *line = all.nodes[k];
    line[0] = beyond(w, line[2], line[1]);
    line[3] = line[0] < 0 ? -1 : beyond(w, line[1], line[2]);
  }
  edges->nodes = arena_allocate(pool, all.count, sizeof *edges->nodes);
  edges->count = 0;
  for (int k = 0; k < all.count; k++)
    if (all.nodes[k][3] >= 0)
      memcpy(edges->nodes[edges->count++], all.nodes[k], sizeof *all.nodes);
}

static int by_boundary(const void *left, const void *right) {
  const wf_face_tag *a = left, *b = right;
  return a->boundary - b->boundary;
}

void find_wall_edges(flow_case *c, wall_edges boundaries[]) {
  const wf_mesh_extent extent = wf_mesh_extent_of(c->mesh);
  adjacency w = {.mesh = c->mesh};
  wf_face_tag *faces = NULL;
  int count = 0;
  for (int f = 0; f < extent.boundary_faces; f++)
    if (traits_of_boundary(c, wf_mesh_face(c->mesh, f).boundary)->is_solid)
      *APPEND(&w.pool, faces, count) = wf_mesh_face(c->mesh, f);
  if (count == 0)
    return;
  w.of = arena_allocate(&w.pool, extent.nodes, sizeof(neighbours *));
  w.is_new = arena_allocate(&w.pool, extent.nodes, sizeof *w.is_new);
  qsort(faces, count, sizeof *faces, by_boundary);
  for (int f = 0; f < count; f++)
    for (int k = 0; k < faces[f].corners; k++)
      want(&w, faces[f].nodes[k]);
  join_edges(&w, extent);
  widen(&w, extent);
  widen(&w, extent);
  for (const wf_face_tag *face = faces; face < faces + count; face++) {
    boundaries[face->boundary].dim = extent.dim;
    for (int k = 0; k < face->corners; k++) {
      const neighbours *near = w.of[face->nodes[k]];
      add_edges_from(&w, face->nodes[k], &boundaries[face->boundary]);
      for (int n = 0; n < near->count; n++)
        add_edges_from(&w, near->nodes[n], &boundaries[face->boundary]);
    }
  }
  for (int b = 0; b < extent.boundaries; b++)
    continue_edges(&c->pool, &w, &boundaries[b]);
  arena_release(&w.pool);
}

/* All three changes are measured in the direction of the middle one. */
static double amplitude(int dim, const int nodes[4], const double u[]) {
  double along[3] = {0};
  for (int i = 0; i < dim; i++) {
    double v[4];
    for (int k = 0; k < 4; k++)
      v[k] = u[(size_t)nodes[k] * (dim + 1) + i];
    for (int k = 0; k < 3; k++)
      along[k] += (v[k + 1] - v[k]) * (v[2] - v[1]);
  }
  return along[0] < 0 && along[1] > 0 && along[2] < 0
             ? fmin(along[1], fmin(-along[0], -along[2])) / sqrt(along[1]) / 2
             : 0;
}

double largest_oscillation(const wall_edges *edges, const double u[]) {
  double largest = 0;
  for (int k = 0; k < edges->count; k++)
    largest = fmax(largest, amplitude(edges->dim, edges->nodes[k], u));
  return largest;
}
