#include "verify/case/domain.h"

#include <math.h>

/* The gap between a chord and its arc, over the chord's length, for a triangle in a circle. */
static const double widest_gap = 0.29;

/* Each shape as simplices between its corners. */
static const struct {
  int count, corners[5][WF_MAX_DIM + 1];
} simplices[WF_SHAPE_LIMIT] = {
    [WF_TRIANGLE] = {1, {{0, 1, 2}}},
    [WF_QUADRILATERAL] = {2, {{0, 1, 2}, {0, 2, 3}}},
    [WF_TETRAHEDRON] = {1, {{0, 1, 2, 3}}},
    [WF_PYRAMID] = {2, {{0, 1, 2, 4}, {0, 2, 3, 4}}},
    [WF_PRISM] = {3, {{0, 1, 2, 3}, {1, 2, 3, 4}, {2, 3, 4, 5}}},
    [WF_HEXAHEDRON] = {5, {{0, 1, 3, 4}, {1, 2, 3, 6}, {1, 4, 5, 6}, {3, 4, 6, 7}, {1, 3, 4, 6}}}};

static double simplex_volume(const flow_case *c, const int nodes[], const int corners[]) {
  const double *origin = wf_mesh_node(c->mesh, nodes[corners[0]]);
  wf_vector edge[WF_MAX_DIM] = {[2] = {0, 0, 1}};
  for (int k = 0; k < c->dim; k++)
    for (int i = 0; i < c->dim; i++)
      edge[k][i] = wf_mesh_node(c->mesh, nodes[corners[k + 1]])[i] - origin[i];
  double determinant = 0;
  for (int i = 0; i < 3; i++)
    determinant += edge[0][i] * (edge[1][(i + 1) % 3] * edge[2][(i + 2) % 3] -
                                 edge[1][(i + 2) % 3] * edge[2][(i + 1) % 3]);
  return fabs(determinant) / (c->dim == 2 ? 2 : 6);
}

static double volume_of(const flow_case *c) {
  double volume = 0;
  for (int k = 0, cells = wf_mesh_extent_of(c->mesh).cells; k < cells; k++) {
    const wf_cell_view cell = wf_mesh_cell_view(c->mesh, k);
    for (int s = 0; s < simplices[cell.shape].count; s++)
      volume += simplex_volume(c, cell.nodes, simplices[cell.shape].corners[s]);
  }
  return volume;
}

typedef struct {
  wf_vector lower, upper;
  double longest_edge;
  double sliver; /* the most volume that can lie between its faces and its curve */
} boundary_outline;

static void add_face(const flow_case *c, const wf_face_tag *face, boundary_outline *outline) {
  double longest = 0, shortest = INFINITY;
  for (int k = 0; k < face->corners; k++) {
    const double *x = wf_mesh_node(c->mesh, face->nodes[k]);
    const double *next = wf_mesh_node(c->mesh, face->nodes[(k + 1) % face->corners]);
    double length = 0;
    for (int i = 0; i < c->dim; i++) {
      outline->lower[i] = fmin(outline->lower[i], x[i]);
      outline->upper[i] = fmax(outline->upper[i], x[i]);
      length = hypot(length, next[i] - x[i]);
    }
    longest = fmax(longest, length);
    shortest = fmin(shortest, length);
  }
  const double area = c->dim == 2 ? longest : longest * shortest * (face->corners == 3 ? 0.5 : 1);
  outline->longest_edge = fmax(outline->longest_edge, longest);
  outline->sliver += widest_gap * longest * area * 2 / 3; /* as under a parabola */
}

static const boundary_outline *outlines_of(arena *pool, const flow_case *c) {
  boundary_outline *outlines = arena_allocate(pool, c->boundaries.count, sizeof *outlines);
  for (int b = 0; b < c->boundaries.count; b++)
    outlines[b] =
        (boundary_outline){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
  for (int k = 0, faces = wf_mesh_extent_of(c->mesh).boundary_faces; k < faces; k++) {
    const wf_face_tag face = wf_mesh_face(c->mesh, k);
    add_face(c, &face, &outlines[face.boundary]);
  }
  return outlines;
}

const double *longest_edges(arena *pool, const flow_case *c) {
  const boundary_outline *outlines = outlines_of(pool, c);
  double *lengths = arena_allocate(pool, c->boundaries.count, sizeof *lengths);
  for (int b = 0; b < c->boundaries.count; b++)
    lengths[b] = outlines[b].longest_edge;
  return lengths;
}

const char *domain_difference(arena *pool, const flow_case *one, const flow_case *other) {
  const boundary_outline *p = outlines_of(pool, one), *q = outlines_of(pool, other);
  double sliver = 0;
  for (int b = 0; b < one->boundaries.count; b++, p++, q++) {
    for (int i = 0; i < one->dim; i++)
      if (fmax(fabs(p->lower[i] - q->lower[i]), fabs(p->upper[i] - q->upper[i])) >
          widest_gap * fmax(p->longest_edge, q->longest_edge))
        return arena_format(pool,
                            "the boundary '%s' reaches from %s = %g to %g in the first, and from "
                            "%g to %g in the second",
                            one->boundaries.names[b], axis_names[i], p->lower[i], p->upper[i],
                            q->lower[i], q->upper[i]);
    sliver += fmax(p->sliver, q->sliver);
  }
  const double volumes[] = {volume_of(one), volume_of(other)};
  return fabs(volumes[0] - volumes[1]) > sliver
             ? arena_format(pool, "their %s are %g and %g", one->dim == 2 ? "areas" : "volumes",
                            volumes[0], volumes[1])
             : NULL;
}
