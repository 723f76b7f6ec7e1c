#include "verify/foreign/slab.h"

#include "verify/foreign/cell_kind.h"
#include "verify/foreign/polytope.h"

#include <string.h>

/* Points are at the back if z − middle = −(half + slope y), and at the front with the other sign.
 */
typedef struct {
  const vtk_dataset *data;
  double middle, half, slope;
} slab;

static slab fit_slab(const vtk_dataset *data, slab_form form) {
  double low = INFINITY, high = -INFINITY, radius = 0;
  for (int64_t k = 0; k < data->offsets[data->cell_count]; k++) {
    const double *x = data->x[data->points[k]];
    low = fmin(low, x[2]);
    high = fmax(high, x[2]);
    radius = fmax(radius, x[1]);
  }
  return form == WEDGE_SLAB ? (slab){data, .slope = high / radius}
                            : (slab){data, (low + high) / 2, (high - low) / 2};
}

/* `side` is −1 for the back and 1 for the front. The axis of a wedge is in both, but is no face. */
static bool is_on_side(const slab *s, point_list face, int side) {
  bool leaves_axis = false;
  for (int k = 0; k < face.count; k++) {
    const double *x = s->data->x[face.points[k]], half = s->half + s->slope * x[1];
    const double slack = 1e-3 * fabs(half) + 1e-9 * s->slope * fabs(x[0]) + 1e-15;
    if (!(fabs(x[2] - s->middle - side * half) <= slack))
      return false;
    leaves_axis |= half > slack;
  }
  return leaves_axis && face.count >= 3;
}

static const struct {
  int type, points;
  const char *faces[6];
} solids[] = {{10, 4, {"012", "013", "123", "203"}},
              {11, 8, {"0132", "4576", "0154", "2376", "0264", "1375"}},
              {12, 8, {"0123", "4567", "0154", "3267", "0374", "1265"}},
              {13, 6, {"012", "345", "0143", "1254", "2035"}},
              {14, 5, {"0123", "014", "124", "234", "304"}}};

/* The cell's face on that side, or none. It may be kept in `room`. */
static point_list face_on_side(const slab *s, int cell, int side, int room[4]) {
  const vtk_dataset *data = s->data;
  const point_list all = points_of_cell(data, cell);
  if (data->types[cell] == VTK_POLYHEDRON_TYPE && data->faces)
    for (face_walk w = {0}; next_face(data, cell, &w);)
      if (is_on_side(s, w.face, side))
        return w.face;
  for (int k = 0; k < COUNT(solids); k++) {
    const bool is_this = solids[k].type == data->types[cell] && solids[k].points == all.count;
    for (int f = 0; is_this && f < COUNT(solids[k].faces) && solids[k].faces[f]; f++) {
      point_list face = {room};
      for (const char *corner = solids[k].faces[f]; *corner; corner++)
        room[face.count++] = all.points[*corner - '0'];
      if (is_on_side(s, face, side))
        return face;
    }
  }
  return (point_list){0};
}

const vtk_dataset *flatten_slab(arena *pool, const vtk_dataset *data, slab_form form) {
  const slab s = fit_slab(data, form);
  const int cells = data->cell_count;
  int room[4];
  size_t total = 0;
  for (int c = 0; c < cells; c++) {
    const int count = face_on_side(&s, c, -1, room).count;
    if (!count || !face_on_side(&s, c, 1, room).count)
      return NULL;
    total += count;
  }
  int64_t *offsets = arena_allocate(pool, (size_t)cells + 1, sizeof *offsets);
  int *points = arena_allocate(pool, total, sizeof *points);
  for (int c = 0; c < cells; c++) {
    const point_list face = face_on_side(&s, c, -1, room);
    for (int k = 0; k < face.count; k++)
      points[offsets[c] + k] = face.points[k];
    offsets[c + 1] = offsets[c] + face.count;
  }
  vtk_dataset *flat = arena_allocate(pool, 1, sizeof *flat);
  *flat = *data;
  flat->dim = 2;
  flat->types = memset(arena_allocate(pool, cells, 1), VTK_POLYGON_TYPE, cells);
  flat->offsets = offsets;
  flat->points = points;
  flat->face_offsets = NULL;
  flat->faces = NULL;
  return flat;
}
