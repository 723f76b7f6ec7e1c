#include "reports/plots/mesh_lines.h"

/* ---- Lines on the pixels ---- */

typedef struct {
  face_pen pen;
  mesh_lines made;
} mesh_pen;

/* After Liang and Barsky. False if nothing is left. */
static bool clip(const wf_raster *grid, line_segment *s) {
  const picture_point from = s->ends[0], to = s->ends[1];
  double shares[] = {0, 1};
  for (int i = 0; i < 2; i++) {
    const double run = to.at[i] - from.at[i];
    const double below = grid->lower[i] - from.at[i], above = grid->upper[i] - from.at[i];
    if (run == 0 && (below > 0 || above < 0))
      return false;
    if (run != 0) {
      shares[0] = fmax(shares[0], (run > 0 ? below : above) / run);
      shares[1] = fmin(shares[1], (run > 0 ? above : below) / run);
    }
  }
  for (int k = 0; k < 2; k++)
    for (int i = 0; i < 2; i++)
      s->ends[k].at[i] = from.at[i] + shares[k] * (to.at[i] - from.at[i]);
  return shares[0] < shares[1];
}

/* Shares the ink among the four nearest pixels. The position counts pixels from the first's centre.
 */
static void add_ink(const wf_raster *grid, float ink[], picture_point p, double amount) {
  const int counts[] = {grid->columns, grid->rows};
  int first[2];
  double share[2];
  for (int i = 0; i < 2; i++) {
    const double at = fmin(fmax(p.at[i], 0), counts[i] - 1);
    first[i] = (int)fmin(at, counts[i] - 2);
    share[i] = at - first[i];
  }
  for (int j = 0; j < 2; j++)
    for (int i = 0; i < 2; i++)
      ink[(first[1] + j) * grid->columns + first[0] + i] +=
          (float)(amount * (i ? share[0] : 1 - share[0]) * (j ? share[1] : 1 - share[1]));
}

/* A slice a hair from an edge cuts slivers off the faces round it, which are left out. */
static void add_segment(mesh_pen *m, line_segment s) {
  const wf_raster *grid = &m->pen.grid;
  if (!clip(grid, &s))
    return;
  double start[2], run[2];
  for (int i = 0; i < 2; i++) {
    start[i] = (s.ends[0].at[i] - grid->lower[i]) / pixel_size(grid, i) - 0.5;
    run[i] = (s.ends[1].at[i] - s.ends[0].at[i]) / pixel_size(grid, i);
  }
  const double length = sqrt(run[0] * run[0] + run[1] * run[1]);
  const int steps = (int)fmin(ceil(length), grid->columns + grid->rows);
  for (int k = 0; k < steps; k++) {
    const double share = (k + 0.5) / steps;
    add_ink(grid, m->made.ink,
            (picture_point){{start[0] + share * run[0], start[1] + share * run[1]}},
            length / steps);
  }
  if (length > 1e-2 && m->made.count <= MOST_SEGMENTS)
    m->made.segments[m->made.count++] = s;
}

static void add_line(face_pen *self, int count, const picture_point points[]) {
  for (int k = 1; k < count; k++)
    add_segment((mesh_pen *)self, (line_segment){{points[k - 1], points[k]}});
}

/* ---- The faces of the cells ---- */

/* As Gmsh has them: seen from outside the corners go anticlockwise, and the quadrilaterals are in
 * the order of their centres' nodes. */
static const struct {
  int count;
  struct {
    int corners, corner[WF_MAX_FACE_CORNERS];
  } at[6];
} sides[WF_SHAPE_LIMIT] = {
    [WF_QUADRILATERAL] = {4, {{2, {0, 1}}, {2, {1, 2}}, {2, {2, 3}}, {2, {3, 0}}}},
    [WF_TRIANGLE] = {3, {{2, {0, 1}}, {2, {1, 2}}, {2, {2, 0}}}},
    [WF_HEXAHEDRON] = {6,
                       {{4, {0, 3, 2, 1}},
                        {4, {0, 1, 5, 4}},
                        {4, {0, 4, 7, 3}},
                        {4, {1, 2, 6, 5}},
                        {4, {2, 3, 7, 6}},
                        {4, {4, 5, 6, 7}}}},
    [WF_TETRAHEDRON] = {4, {{3, {0, 2, 1}}, {3, {0, 1, 3}}, {3, {0, 3, 2}}, {3, {3, 1, 2}}}},
    [WF_PRISM] =
        {5,
         {{4, {0, 1, 4, 3}}, {4, {0, 3, 5, 2}}, {4, {1, 2, 5, 4}}, {3, {0, 2, 1}}, {3, {3, 4, 5}}}},
    [WF_PYRAMID] = {
        5, {{4, {0, 3, 2, 1}}, {3, {0, 1, 4}}, {3, {3, 0, 4}}, {3, {1, 2, 4}}, {3, {2, 3, 4}}}}};

static int middle_node(const wf_shape_traits *shape, int a, int b) {
  int e = 0;
  while (!(shape->edge[e][0] == a && shape->edge[e][1] == b) &&
         !(shape->edge[e][0] == b && shape->edge[e][1] == a))
    e++;
  return shape->corners + e;
}

static wf_face_tag side_of_cell(const wf_cell_view *cell, int side, int degree) {
  const wf_shape_traits *shape = wf_shape_traits_of(cell->shape);
  const int *corner = sides[cell->shape].at[side].corner;
  wf_face_tag face = {.corners = sides[cell->shape].at[side].corners};
  for (int k = 0; k < face.corners; k++)
    face.nodes[k] = cell->nodes[corner[k]];
  for (int k = 0; degree == 2 && k < (face.corners == 2 ? 1 : face.corners); k++)
    face.nodes[face.corners + k] =
        cell->nodes[middle_node(shape, corner[k], corner[(k + 1) % face.corners])];
  if (degree == 2 && face.corners == 4)
    face.nodes[WF_MAX_FACE_NODES - 1] = cell->nodes[shape->corners + shape->edges + side];
  return face;
}

/* The two cells at a face go round it in opposite senses, so this holds for just one of them. */
static bool ascends(const wf_face_tag *face) {
  const int n = face->corners;
  int least = 0;
  for (int k = 1; k < n; k++)
    least = face->nodes[k] < face->nodes[least] ? k : least;
  return n == 2 ? least == 0 : face->nodes[(least + 1) % n] < face->nodes[(least + n - 1) % n];
}

mesh_lines mesh_lines_in(arena *pool, const wf_mesh *mesh, wf_raster grid) {
  const wf_mesh_extent e = wf_mesh_extent_of(mesh);
  mesh_pen m = {{add_line, plane_off_faces(grid, &e), 1},
                {.segments = arena_allocate(pool, MOST_SEGMENTS + 1, sizeof(line_segment)),
                 .ink = arena_allocate(pool, raster_size(&grid), sizeof(float))}};
  for (int c = 0; c < e.cells; c++) {
    const wf_cell_view cell = wf_mesh_cell_view(mesh, c);
    if (!may_show(&m.pen.grid, mesh, cell.node_count, cell.nodes, e.degree))
      continue;
    for (int side = 0; side < sides[cell.shape].count; side++) {
      const wf_face_tag face = side_of_cell(&cell, side, e.degree);
      if (ascends(&face))
        draw_face(&m.pen, mesh, &face, e.degree);
    }
  }
  for (int f = 0; f < e.boundary_faces; f++) {
    const wf_face_tag face = wf_mesh_face(mesh, f);
    if (!ascends(&face))
      draw_face(&m.pen, mesh, &face, e.degree);
  }
  return m.made;
}
