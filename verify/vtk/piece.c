#include "verify/vtk/piece.h"

#include "verify/vtk/rounding.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* ---- Arrays ---- */

static const char ghost_type[] = "vtkGhostType", ghost_levels[] = "vtkGhostLevels";

static bool marks_ghosts(const vtk_array *array) {
  return strcmp(array->name, ghost_type) == 0 || strcmp(array->name, ghost_levels) == 0;
}

bool is_needed_array(const vtk_reading *r, const vtk_array *array) {
  return marks_ghosts(array) || !r->request.is_wanted ||
         r->request.is_wanted(array, r->request.context);
}

bool add_piece_array(vtk_reading *r, vtk_piece *piece, vtk_array array) {
  enum { MOST_ARRAYS = 1000, LONGEST_NAME = 256 };
  if (piece->array_count == MOST_ARRAYS)
    return REFUSE(r, "there are more than %d arrays", MOST_ARRAYS);
  if (strlen(array.name) > LONGEST_NAME)
    return REFUSE(r, "the name of an array is longer than %d bytes", LONGEST_NAME);
  *APPEND(&r->scratch, piece->arrays, piece->array_count) = array;
  /* When the pieces are joined, each name is sought among the others. */
  return vtk_afford(r, piece->array_count, "so many arrays");
}

bool is_time_name(const char *name) {
  return strcasecmp(name, "TimeValue") == 0 || strcasecmp(name, "TIME") == 0;
}

double time_in(const number_list *list) {
  const double t = list->at[0];
  if (list->type.kind == REAL_NUMBER && list->type.bytes == sizeof(float) && fabs(t) < FLT_MAX) {
    char text[32];
    snprintf(text, sizeof text, "%.*g", FLT_DIG, t);
    if (strtof(text, NULL) == (float)t)
      return strtod(text, NULL);
  }
  return isfinite(t) ? t : NAN;
}

/* ---- Which cells count ---- */

/* From vtkCellType.h; −1 for a number that is not a type. */
static int dimension_of(double type) {
  static const char dimensions[] = "0001122222" /*  0 */ "3333333..." /* 10 */
                                   ".122333323" /* 20 */ "23332123.." /* 30 */
                                   ".33......." /* 40 */ ".122233..." /* 50 */
                                   "1222333312" /* 60 */ "2333312233" /* 70 */ "33";
  if (!is_index_below(type, sizeof dimensions - 1) || dimensions[(int)type] == '.')
    return -1;
  return dimensions[(int)type] - '0';
}

static bool has_flag(double flags, unsigned mask) {
  return is_index_below(flags, 256) && (unsigned)flags & mask;
}

static const double *marks_of(const vtk_piece *p, const char *name, vtk_location location) {
  for (int k = 0; k < p->array_count; k++)
    if (p->arrays[k].location == location && strcmp(p->arrays[k].name, name) == 0)
      return p->arrays[k].values;
  return NULL;
}

static size_t start_of(const vtk_piece *p, size_t c) { return c ? (size_t)p->ends.at[c - 1] : 0; }

static bool check_cells(vtk_reading *r, const vtk_piece *p) {
  for (size_t c = 0; c < p->cell_count; c++) {
    const double type = p->types.at[c], end = p->ends.at[c];
    if (dimension_of(type) < 0)
      return REFUSE(r, "cell %zu has the type %g, which VTK does not define", c, type);
    if (!is_index_below(end, (double)p->points.count + 1) || (size_t)end < start_of(p, c))
      return REFUSE(r, "the offset %.15g of cell %zu is out of order", end, c);
    for (size_t k = start_of(p, c); k < (size_t)end && type != VTK_POLYHEDRON_TYPE; k++)
      if (!is_index_below(p->points.at[k], (double)p->point_count))
        return REFUSE(r, "cell %zu uses point %.15g, but there are %zu points, counted from 0", c,
                      p->points.at[k], p->point_count);
  }
  return true;
}

/* The dimension of each cell, or 0 if it is a ghost or is blanked out. */
static uint8_t *cell_dimensions(vtk_reading *r, const vtk_piece *p) {
  enum { DUPLICATE_CELL = 1, REFINED_CELL = 8, HIDDEN_CELL = 32, HIDDEN_POINT = 2 };
  const double *flags = marks_of(p, ghost_type, VTK_AT_CELLS);
  const double *levels = marks_of(p, ghost_levels, VTK_AT_CELLS);
  const double *point_flags = marks_of(p, ghost_type, VTK_AT_POINTS);
  uint8_t *dims = arena_allocate(&r->scratch, p->cell_count, sizeof *dims);
  for (size_t c = 0; c < p->cell_count; c++) {
    bool is_ghost = (flags && has_flag(flags[c], DUPLICATE_CELL | REFINED_CELL | HIDDEN_CELL)) ||
                    (levels && levels[c] > 0);
    if (point_flags && p->types.at[c] != VTK_POLYHEDRON_TYPE)
      for (size_t k = start_of(p, c); k < start_of(p, c + 1); k++)
        is_ghost |= has_flag(point_flags[(size_t)p->points.at[k]], HIDDEN_POINT);
    dims[c] = is_ghost ? 0 : dimension_of(p->types.at[c]);
  }
  return dims;
}

/* ---- Copying them ---- */

/* VTK 9 exchanged the last two edges of a Lagrange or Bézier hexahedron. */
static void renumber_hexahedron(int type, int points[], size_t count) {
  if (type != 67 && type != 72 && type != 79)
    return;
  const size_t side = (size_t)lround(cbrt((double)count));
  if (side < 3 || side * side * side != count)
    return;
  const size_t on_edge = side - 2;
  for (size_t k = 8 + 10 * on_edge; k < 8 + 11 * on_edge; k++) {
    const int point = points[k];
    points[k] = points[k + on_edge];
    points[k + on_edge] = point;
  }
}

typedef struct {
  int *points, *faces;
  int64_t point_count, face_count;
  size_t *user; /* for each point, one more than the last polyhedron that has it */
} cell_lists;

/* A polyhedron's points are taken from its faces, since a legacy file has no other list of them. */
static bool copy_polyhedron(const vtk_piece *p, size_t c, size_t start, cell_lists *to) {
  if (!p->face_ends.at || p->face_ends.at[c] <= (double)start)
    return false;
  const double *at = p->faces.at + start, *end = p->faces.at + (size_t)p->face_ends.at[c];
  if (!is_index_below(*at, (double)(end - at)))
    return false;
  for (int faces = to->faces[to->face_count++] = (int)*at++; faces > 0; faces--) {
    if (at == end || !is_index_below(*at, (double)(end - at)))
      return false;
    for (int n = to->faces[to->face_count++] = (int)*at++; n > 0; n--) {
      if (!is_index_below(*at, (double)p->point_count))
        return false;
      const int point = to->faces[to->face_count++] = (int)*at++;
      if (to->user[point] != c + 1)
        to->points[to->point_count++] = point;
      to->user[point] = c + 1;
    }
  }
  return at == end;
}

static bool copy_cells(vtk_reading *r, const vtk_piece *p, const uint8_t dims[], vtk_dataset *d) {
  uint8_t *types = arena_allocate(&r->kept, d->cell_count, sizeof *types);
  int64_t *offsets = arena_allocate(&r->kept, d->cell_count + 1U, sizeof *offsets);
  int64_t *face_offsets = arena_allocate(&r->kept, d->cell_count + 1U, sizeof *face_offsets);
  cell_lists to = {arena_allocate(&r->kept, p->points.count + p->faces.count, sizeof(int)),
                   arena_allocate(&r->kept, p->faces.count, sizeof(int)),
                   .user = arena_allocate(&r->scratch, p->point_count, sizeof(size_t))};
  size_t face_start = 0;
  for (size_t c = 0, n = 0; c < p->cell_count; c++) {
    const double face_end = p->face_ends.at ? p->face_ends.at[c] : -1;
    if (!(face_end < 0) && !is_index_below(face_end, (double)p->faces.count + 1))
      return REFUSE(r, "the offset %.15g of the faces of cell %zu is out of range", face_end, c);
    if (dims[c] == d->dim) {
      types[n] = (uint8_t)p->types.at[c];
      if (types[n] != VTK_POLYHEDRON_TYPE)
        for (size_t k = start_of(p, c); k < start_of(p, c + 1); k++)
          to.points[to.point_count++] = (int)p->points.at[k];
      else if (!copy_polyhedron(p, c, face_start, &to))
        return REFUSE(r, "the faces of cell %zu, a polyhedron, are missing or damaged", c);
      if (p->has_vtk_8_hexahedra)
        renumber_hexahedron(types[n], to.points + offsets[n], to.point_count - offsets[n]);
      offsets[++n] = to.point_count;
      face_offsets[n] = to.face_count;
    }
    face_start = face_end > (double)face_start ? (size_t)face_end : face_start;
  }
  d->types = types;
  d->offsets = offsets;
  d->points = to.points;
  d->face_offsets = face_offsets;
  d->faces = to.faces;
  return true;
}

static bool copy_points(vtk_reading *r, const vtk_piece *p, vtk_dataset *d) {
  for (size_t k = 0; k < p->x.count; k++)
    if (!isfinite(p->x.at[k]))
      return REFUSE(r, "point %zu has the coordinate %g", k / 3, p->x.at[k]);
  wf_vector *x = arena_allocate(&r->kept, p->point_count, sizeof *x);
  d->x = memcpy(x, p->x.at, p->point_count * sizeof *x);
  d->x_rounding = rounding_of_points(p->x.rounding, p->arrays, p->array_count);
  return true;
}

static const double *copy_values(vtk_reading *r, const vtk_piece *p, const vtk_array *array,
                                 const uint8_t dims[], int dim) {
  const size_t rows = array->location == VTK_AT_POINTS ? p->point_count : p->cell_count;
  const size_t width = array->components;
  double *values = arena_allocate(&r->kept, rows * width, sizeof *values), *next = values;
  for (size_t k = 0; k < rows; k++)
    if (array->location == VTK_AT_POINTS || dims[k] == dim)
      for (size_t i = 0; i < width; i++)
        *next++ = array->values[k * width + i];
  return values;
}

static void copy_arrays(vtk_reading *r, const vtk_piece *p, const uint8_t dims[], vtk_dataset *d) {
  vtk_array *arrays = arena_allocate(&r->kept, p->array_count, sizeof *arrays);
  for (int k = 0; k < p->array_count; k++) {
    vtk_array array = p->arrays[k];
    if (marks_ghosts(&array))
      continue;
    array.name = arena_format(&r->kept, "%s", array.name);
    array.values = array.values ? copy_values(r, p, &array, dims, d->dim) : NULL;
    arrays[d->array_count++] = array;
  }
  d->arrays = arrays;
}

bool add_vtk_piece(vtk_reading *r, const vtk_piece *p) {
  if (!check_cells(r, p))
    return false;
  const uint8_t *dims = cell_dimensions(r, p);
  vtk_dataset part = {.point_count = (int)p->point_count, .time = p->time};
  for (size_t c = 0; c < p->cell_count; c++) {
    if (dims[c] > part.dim) {
      part.dim = dims[c];
      part.cell_count = 0;
    }
    part.cell_count += dims[c] == part.dim;
  }
  if (part.dim >= 2) {
    if (!copy_points(r, p, &part) || !copy_cells(r, p, dims, &part))
      return false;
    copy_arrays(r, p, dims, &part);
    *APPEND(&r->kept, r->parts, r->part_count) = part;
  }
  arena_release(&r->scratch);
  return true;
}
