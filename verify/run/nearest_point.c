#include "verify/run/nearest_point.h"

#include <math.h>

enum { FACES_IN_BOX = 32 };

static int box_count(const boundary_index *index) {
  return (index->faces + FACES_IN_BOX - 1) / FACES_IN_BOX;
}

boundary_index index_boundary(arena *pool, const wf_mesh *mesh) {
  boundary_index index = {mesh, wf_mesh_extent_of(mesh).boundary_faces};
  index.boxes = arena_allocate(pool, box_count(&index), sizeof *index.boxes);
  for (int f = 0; f < index.faces; f++) {
    const wf_face_tag face = wf_mesh_face(mesh, f);
    bounds *box = &index.boxes[f / FACES_IN_BOX];
    if (f % FACES_IN_BOX == 0)
      *box = no_bounds;
    for (int k = 0; k < face.corners; k++)
      bounds_include(box, wf_mesh_node(mesh, face.nodes[k]));
  }
  return index;
}

static double distance_to_box(const bounds *box, const wf_vector x) {
  double sum = 0;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const double gap = fmax(fmax(box->lower[i] - x[i], x[i] - box->upper[i]), 0);
    sum += gap * gap;
  }
  return sqrt(sum);
}

typedef struct {
  const wf_mesh *mesh;
  const double *x;
  boundary_point best;
} search;

/* (a − origin) · (b − origin) */
static double product(const double origin[], const double a[], const double b[]) {
  double sum = 0;
  for (int i = 0; i < WF_MAX_DIM; i++)
    sum += (a[i] - origin[i]) * (b[i] - origin[i]);
  return sum;
}

static void try_point(search *s, boundary_point p) {
  for (int k = 0; k < COUNT(p.nodes); k++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      p.x[i] += p.weights[k] * wf_mesh_node(s->mesh, p.nodes[k])[i];
  p.distance = sqrt(product(s->x, p.x, p.x));
  if (p.distance < s->best.distance)
    s->best = p;
}

static void try_edge(search *s, int from, int to) {
  const double *a = wf_mesh_node(s->mesh, from), *b = wf_mesh_node(s->mesh, to);
  const double along = fmin(fmax(product(a, b, s->x) / product(a, b, b), 0), 1);
  try_point(s, (boundary_point){.nodes = {from, to, to}, .weights = {1 - along, along}});
}

/* Only its inside: the foot of the perpendicular, from the normal equations. */
static void try_triangle(search *s, int first, int second, int third) {
  const double *a = wf_mesh_node(s->mesh, first), *b = wf_mesh_node(s->mesh, second),
               *c = wf_mesh_node(s->mesh, third);
  const double bb = product(a, b, b), bc = product(a, b, c), cc = product(a, c, c),
               bx = product(a, b, s->x), cx = product(a, c, s->x), det = bb * cc - bc * bc;
  const double to_b = (cc * bx - bc * cx) / det, to_c = (bb * cx - bc * bx) / det;
  if (to_b >= 0 && to_c >= 0 && to_b + to_c <= 1)
    try_point(s, (boundary_point){.nodes = {first, second, third},
                                  .weights = {1 - to_b - to_c, to_b, to_c}});
}

static void try_box(search *s, const boundary_index *index, int box) {
  for (int f = box * FACES_IN_BOX; f < (box + 1) * FACES_IN_BOX && f < index->faces; f++) {
    const wf_face_tag face = wf_mesh_face(s->mesh, f);
    for (int k = 0; k < face.corners; k++)
      try_edge(s, face.nodes[k], face.nodes[(k + 1) % face.corners]);
    for (int k = 2; k < face.corners; k++)
      try_triangle(s, face.nodes[0], face.nodes[k - 1], face.nodes[k]);
    if (face.corners == 4)
      try_edge(s, face.nodes[0], face.nodes[2]);
  }
}

boundary_point nearest_on_boundary(const boundary_index *index, const wf_vector x) {
  search s = {index->mesh, x, {.distance = INFINITY}};
  int nearest = 0;
  double least = INFINITY;
  for (int box = 0; box < box_count(index); box++) {
    const double distance = distance_to_box(&index->boxes[box], x);
    nearest = distance < least ? box : nearest;
    least = fmin(distance, least);
  }
  try_box(&s, index, nearest);
  for (int box = 0; box < box_count(index); box++)
    if (box != nearest && distance_to_box(&index->boxes[box], x) < s.best.distance)
      try_box(&s, index, box);
  return s.best;
}
