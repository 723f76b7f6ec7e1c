#include "verify/foreign/polytope.h"

#include <gsl/gsl_math.h>

bool next_face(const vtk_dataset *data, int cell, face_walk *walk) {
  if (data->dim == 2) {
    walk->face = points_of_cell(data, cell);
    return walk->taken++ == 0;
  }
  const int *list = data->faces + data->face_offsets[cell];
  if (walk->taken >= list[0])
    return false;
  const int *next = walk->taken++ ? walk->face.points + walk->face.count : list + 1;
  walk->face = (point_list){next + 1, next[0]};
  return true;
}

static vector mean_of(const vtk_dataset *data, point_list list, vector origin) {
  vector mean = {0};
  for (int k = 0; k < list.count; k++)
    mean = plus(mean, 1.0 / list.count, minus(position_of(data, list.points[k]), origin));
  return mean;
}

/* Edge k's simplex: from the origin, the edge's two ends, the face's mean and the cell's. */
typedef struct {
  vector a, b, hub, apex;
} simplex;

static void take_edge(const vtk_dataset *data, point_list face, int k, vector origin, simplex *s) {
  s->a = minus(position_of(data, face.points[k]), origin);
  s->b = minus(position_of(data, face.points[(k + 1) % face.count]), origin);
}

static vector area_of(const simplex *s) {
  return times(0.5, cross(minus(s->a, s->hub), minus(s->b, s->hub)));
}

static polytope_measure measure_polygon(const vtk_dataset *data, point_list ring) {
  const vector origin = position_of(data, ring.points[0]);
  polytope_measure m = {0};
  simplex s = {0};
  double turning = 0;
  vector last = {0};
  for (int k = 0; k < ring.count; k++) {
    take_edge(data, ring, k, origin, &s);
    const double area = area_of(&s).at[2];
    const vector sum = plus(s.a, 1, s.b);
    const vector squares = plus(times(s.a.at[1], s.a), s.b.at[1], s.b);
    m.moments.volume += area;
    m.moments.first = plus(m.moments.first, area / 3, sum);
    m.moments.radial = plus(m.moments.radial, area / 12, plus(squares, sum.at[1], sum));
    m.surface += norm(minus(s.b, s.a));
    last = norm(minus(s.b, s.a)) > 0 ? minus(s.b, s.a) : last;
  }
  for (int k = 0; k < ring.count; k++) {
    take_edge(data, ring, k, origin, &s);
    const vector edge = minus(s.b, s.a);
    if (norm(edge) > 0) {
      turning += atan2(cross(last, edge).at[2], dot(last, edge));
      last = edge;
    }
  }
  m.is_sound = fabs(fabs(turning) - 2 * M_PI) < 1;
  return m;
}

/* Then each edge is passed once each way, and any odd function of its two ends sums to zero. */
static bool faces_agree(const vtk_dataset *data, int cell) {
  uint64_t sum = 0;
  for (face_walk w = {0}; next_face(data, cell, &w);)
    for (int k = 0; k < w.face.count; k++) {
      const uint64_t a = w.face.points[k], b = w.face.points[(k + 1) % w.face.count];
      sum += scramble(a << 32 | b) - scramble(b << 32 | a);
    }
  return sum == 0;
}

static polytope_measure measure_polyhedron(const vtk_dataset *data, int cell) {
  const point_list all = points_of_cell(data, cell);
  const vector origin = position_of(data, all.points[0]);
  const bool is_oriented = faces_agree(data, cell);
  polytope_measure m = {0};
  simplex s = {.apex = mean_of(data, all, origin)};
  vector opening = {0};
  for (face_walk w = {0}; next_face(data, cell, &w);) {
    vector area = {0}, first = {0};
    double volume = 0;
    s.hub = mean_of(data, w.face, origin);
    for (int k = 0; k < w.face.count; k++) {
      take_edge(data, w.face, k, origin, &s);
      const double part = dot(area_of(&s), minus(s.hub, s.apex)) / 3;
      area = plus(area, 1, area_of(&s));
      first = plus(first, part / 4, plus(plus(s.a, 1, s.b), 1, plus(s.hub, 1, s.apex)));
      volume += part;
    }
    const double sign = is_oriented || volume > 0 ? 1 : -1;
    m.moments.volume += sign * volume;
    m.moments.first = plus(m.moments.first, sign, first);
    m.surface += norm(area);
    opening = plus(opening, sign, area);
  }
  m.is_sound = norm(opening) <= 1e-3 * m.surface;
  return m;
}

polytope_measure measure_polytope(const vtk_dataset *data, int cell) {
  return data->dim == 2 ? measure_polygon(data, points_of_cell(data, cell))
                        : measure_polyhedron(data, cell);
}

double gap_to_polytope(const vtk_dataset *data, int cell, vector x) {
  simplex s = {.apex = mean_of(data, points_of_cell(data, cell), x)};
  double least = INFINITY;
  for (face_walk w = {0}; next_face(data, cell, &w);) {
    s.hub = mean_of(data, w.face, x);
    for (int k = 0; k < w.face.count; k++) {
      take_edge(data, w.face, k, x, &s);
      const vector edges[3] = {minus(s.a, s.hub), minus(s.b, s.hub),
                               data->dim == 2 ? (vector){{0, 0, 1}} : minus(s.apex, s.hub)};
      vector rows[3], miss = s.hub;
      for (int i = 0; i < 3; i++)
        rows[i] = (vector){{edges[0].at[i], edges[1].at[i], edges[2].at[i]}};
      cell_point corner = {cell, s.hub};
      invert_rows(rows, corner.inverse);
      vector xi = newton_step_to(&corner, (vector){0});
      project_to_cell(data->dim == 2 ? &unit_triangle : &unit_tetrahedron, corner.inverse, xi.at);
      for (int j = 0; j < data->dim; j++)
        miss = plus(miss, xi.at[j], edges[j]);
      least = fmin(least, dot(miss, miss));
    }
  }
  return sqrt(least);
}
