#include "verify/wiggles.h"

#include <math.h>

enum { DIM = CASE_DIMENSION };

typedef struct {
  int count, *nodes;
} neighbours;

/* Only the nodes near a wall get a list. */
typedef struct {
  arena pool;
  const wf_mesh *mesh;
  neighbours **of;
} web;

static void want(web *w, int n) {
  if (!w->of[n])
    w->of[n] = arena_allocate(&w->pool, 1, sizeof(neighbours));
}

static void join(web *w, int from, int to) {
  neighbours *list = w->of[from];
  for (int k = 0; list && k < list->count; k++)
    if (list->nodes[k] == to)
      return;
  if (list)
    *APPEND(&w->pool, list->nodes, list->count) = to;
}

/* Fills the lists that are wanted. */
static void join_edges(web *w, wf_mesh_extent extent) {
  for (int c = 0; c < extent.cells; c++) {
    const wf_cell cell = wf_mesh_cell(w->mesh, c);
    for (int a = 0; a < WF_MAX_CORNERS; a++) {
      join(w, cell.nodes[a], cell.nodes[(a + 1) % WF_MAX_CORNERS]);
      join(w, cell.nodes[(a + 1) % WF_MAX_CORNERS], cell.nodes[a]);
    }
  }
}

static void widen(web *w, wf_mesh_extent extent) {
  for (int n = 0; n < extent.nodes; n++)
    for (int k = 0; w->of[n] && k < w->of[n]->count; k++)
      want(w, w->of[n]->nodes[k]);
  join_edges(w, extent);
}

/* The node to which the edge leads on, with the least turn and at most 50°; or −1. */
static int beyond(const web *w, int from, int to) {
  const double *a = wf_mesh_node(w->mesh, from), *b = wf_mesh_node(w->mesh, to);
  double straightest = cos(50 * M_PI / 180);
  int found = -1;
  for (int k = 0; k < w->of[to]->count; k++) {
    const double *c = wf_mesh_node(w->mesh, w->of[to]->nodes[k]);
    double product = 0, first = 0, second = 0;
    for (int i = 0; i < DIM; i++) {
      product += (b[i] - a[i]) * (c[i] - b[i]);
      first = hypot(first, b[i] - a[i]);
      second = hypot(second, c[i] - b[i]);
    }
    if (product / first / second > straightest) {
      straightest = product / first / second;
      found = w->of[to]->nodes[k];
    }
  }
  return found;
}

static void add_edges_from(arena *pool, const web *w, int b, wall_edges *edges) {
  for (int k = 0; k < w->of[b]->count; k++) {
    const int c = w->of[b]->nodes[k], line[] = {beyond(w, c, b), b, c, beyond(w, b, c)};
    if (line[0] < 0 || line[3] < 0)
      continue;
    int *nodes = *APPEND(pool, edges->nodes, edges->count);
    for (int i = 0; i < COUNT(line); i++)
      nodes[i] = line[i];
  }
}

void find_wall_edges(flow_case *c, wall_edges boundaries[]) {
  const wf_mesh_extent extent = wf_mesh_measure(c->mesh);
  web w = {.mesh = c->mesh};
  wf_face_tag *faces = NULL;
  int count = 0;
  for (int f = 0; f < extent.boundary_faces; f++)
    if (is_solid(c->conditions[wf_mesh_face(c->mesh, f).boundary].type))
      *APPEND(&w.pool, faces, count) = wf_mesh_face(c->mesh, f);
  if (count == 0)
    return;
  w.of = arena_allocate(&w.pool, extent.nodes, sizeof(neighbours *));
  for (int k = 0; k < count * WF_MAX_FACE_CORNERS; k++)
    want(&w, faces[k % count].nodes[k / count]);
  join_edges(&w, extent);
  widen(&w, extent);
  widen(&w, extent);
  /* A face's nodes are each other's neighbours. */
  for (int k = 0; k < count * WF_MAX_FACE_CORNERS; k++) {
    const wf_face_tag *face = &faces[k % count];
    const neighbours *near = w.of[face->nodes[k / count]];
    for (int n = 0; n < near->count; n++)
      add_edges_from(&c->pool, &w, near->nodes[n], &boundaries[face->boundary]);
  }
  arena_release(&w.pool);
}

/* All three changes are measured in the direction of the middle one. */
static double amplitude(const int nodes[4], const double u[]) {
  double along[3] = {0};
  for (int i = 0; i < DIM; i++) {
    double v[4];
    for (int k = 0; k < 4; k++)
      v[k] = u[(size_t)nodes[k] * (DIM + 1) + i];
    for (int k = 0; k < 3; k++)
      along[k] += (v[k + 1] - v[k]) * (v[2] - v[1]);
  }
  return along[0] < 0 && along[1] > 0 && along[2] < 0
             ? fmin(along[1], fmin(-along[0], -along[2])) / sqrt(along[1]) / 2
             : 0;
}

double largest_wiggle(const wall_edges *edges, const double u[]) {
  double largest = 0;
  for (int k = 0; k < edges->count; k++)
    largest = fmax(largest, amplitude(edges->nodes[k], u));
  return largest;
}
