#include "verify/vtk/join.h"

#include "verify/base/text.h"
#include "verify/vtk/piece.h"
#include "verify/vtk/rounding.h"

#include <limits.h>
#include <math.h>
#include <string.h>

static const vtk_array *array_like(const vtk_dataset *part, const vtk_array *model) {
  for (int k = 0; k < part->array_count; k++) {
    const vtk_array *array = &part->arrays[k];
    if (array->location == model->location && array->components == model->components &&
        !array->values == !model->values && strcmp(array->name, model->name) == 0)
      return array;
  }
  return NULL;
}

/* ---- Parts on the same mesh ---- */

static bool are_equal(const void *a, const void *b, size_t count, size_t size) {
  return memcmp(a, b, count * size) == 0;
}

static bool have_same_mesh(const vtk_dataset *a, const vtk_dataset *b) {
  return a->point_count == b->point_count && a->cell_count == b->cell_count &&
         are_equal(a->x, b->x, a->point_count, sizeof *a->x) &&
         are_equal(a->types, b->types, a->cell_count, sizeof *a->types) &&
         are_equal(a->offsets, b->offsets, a->cell_count + 1U, sizeof *a->offsets) &&
         are_equal(a->points, b->points, a->offsets[a->cell_count], sizeof *a->points);
}

static bool have_same_meshes(const vtk_reading *r, part_range a, part_range b) {
  bool are_same = a.count == b.count;
  for (int k = 0; k < a.count && are_same; k++)
    are_same = have_same_mesh(&r->parts[a.first + k], &r->parts[b.first + k]);
  return are_same;
}

/* Arrays such as vtkOriginalCellIds belong to the mesh. */
static bool have_fields(const vtk_reading *r, part_range range) {
  for (const vtk_dataset *p = r->parts + range.first; range.count-- > 0; p++)
    for (int k = 0; k < p->array_count; k++)
      if (p->arrays[k].values && !starts_with(p->arrays[k].name, "vtk"))
        return true;
  return false;
}

static void merge_arrays(arena *pool, vtk_dataset *below, const vtk_dataset *above) {
  vtk_array *arrays = arena_allocate(pool, below->array_count + above->array_count, sizeof *arrays);
  int kept = 0;
  for (int k = 0; k < below->array_count; k++)
    if (!array_like(above, &below->arrays[k]))
      arrays[kept++] = below->arrays[k];
  memcpy(arrays + kept, above->arrays, above->array_count * sizeof *arrays);
  below->arrays = arrays;
  below->array_count = kept + above->array_count;
}

bool overlay_vtk_parts(vtk_reading *r, part_range *older, int newer) {
  const part_range added = {newer, r->part_count - newer};
  if (have_same_meshes(r, *older, added)) {
    for (int k = 0; k < added.count; k++)
      merge_arrays(&r->kept, &r->parts[older->first + k], &r->parts[newer + k]);
  } else if (!have_fields(r, *older)) {
    for (int k = 0; k < older->count; k++)
      r->parts[older->first + k].dim = 0; /* so the join leaves it out */
    *older = added;
    return true;
  } else if (have_fields(r, added)) {
    return false;
  }
  r->part_count = newer;
  return true;
}

/* ---- Parts side by side ---- */

static void keep_highest_dimension(vtk_reading *r) {
  int kept = 0;
  for (int k = 0; k < r->part_count; k++) {
    if (kept > 0 && r->parts[k].dim > r->parts[0].dim)
      kept = 0;
    if (kept == 0 || r->parts[k].dim == r->parts[0].dim)
      r->parts[kept++] = r->parts[k];
  }
  r->part_count = kept;
}

static void shift_faces(const int *from, int shift, int *to) {
  for (int faces = *to++ = *from++; faces > 0; faces--)
    for (int n = *to++ = *from++; n > 0; n--)
      *to++ = *from++ + shift;
}

static void join_faces(const vtk_reading *r, arena *pool, vtk_dataset *whole) {
  int64_t length = 0;
  for (int k = 0; k < r->part_count; k++)
    length += r->parts[k].face_offsets[r->parts[k].cell_count];
  if (length == 0)
    return;
  int *faces = arena_allocate(pool, length, sizeof *faces), shift = 0;
  int64_t *offsets = arena_allocate(pool, whole->cell_count + 1U, sizeof *offsets);
  whole->faces = faces;
  whole->face_offsets = offsets;
  for (const vtk_dataset *p = r->parts; p < r->parts + r->part_count; shift += p++->point_count)
    for (int c = 0; c < p->cell_count; c++, offsets++) {
      if (p->types[c] == VTK_POLYHEDRON_TYPE)
        shift_faces(p->faces + p->face_offsets[c], shift, faces + *offsets);
      offsets[1] = offsets[0] + p->face_offsets[c + 1] - p->face_offsets[c];
    }
}

static void join_meshes(const vtk_reading *r, arena *pool, vtk_dataset *whole) {
  int64_t length = 0;
  for (int k = 0; k < r->part_count; k++)
    length += r->parts[k].offsets[r->parts[k].cell_count];
  wf_vector *x = arena_allocate(pool, whole->point_count, sizeof *x);
  uint8_t *types = arena_allocate(pool, whole->cell_count, sizeof *types);
  int64_t *offsets = arena_allocate(pool, whole->cell_count + 1U, sizeof *offsets);
  int *points = arena_allocate(pool, length, sizeof *points), shift = 0;
  whole->x = (const wf_vector *)x;
  whole->types = types;
  whole->offsets = offsets;
  whole->points = points;
  for (const vtk_dataset *p = r->parts; p < r->parts + r->part_count; shift += p++->point_count) {
    memcpy(x + shift, p->x, p->point_count * sizeof *x);
    whole->x_rounding = coarser_rounding(whole->x_rounding, p->x_rounding);
    for (int64_t k = 0; k < p->offsets[p->cell_count]; k++)
      *points++ = p->points[k] + shift;
    for (int c = 0; c < p->cell_count; c++, offsets++) {
      *types++ = p->types[c];
      offsets[1] = offsets[0] + p->offsets[c + 1] - p->offsets[c];
    }
  }
}

static size_t length_on(const vtk_dataset *d, const vtk_array *array) {
  return (size_t)array->components *
         (array->location == VTK_AT_POINTS ? d->point_count : d->cell_count);
}

static bool is_in_every_part(const vtk_reading *r, const vtk_array *model) {
  for (int k = 1; k < r->part_count; k++)
    if (!array_like(&r->parts[k], model))
      return false;
  return true;
}

static vtk_array joined_array(const vtk_reading *r, arena *pool, const vtk_dataset *whole,
                              const vtk_array *model) {
  vtk_array joined = *model;
  joined.name = arena_format(pool, "%s", model->name);
  if (!model->values)
    return joined;
  double *next = arena_allocate(pool, length_on(whole, model), sizeof *next);
  joined.values = next;
  for (const vtk_dataset *p = r->parts; p < r->parts + r->part_count; p++) {
    const vtk_array *array = array_like(p, model);
    memcpy(next, array->values, length_on(p, model) * sizeof *next);
    next += length_on(p, model);
    joined.rounding = coarser_rounding(joined.rounding, array->rounding);
  }
  return joined;
}

/* Of two arrays with one name, the first is taken. */
static void join_arrays(const vtk_reading *r, arena *pool, vtk_dataset *whole) {
  const vtk_dataset *first = &r->parts[0];
  vtk_array *read = NULL, *unread = NULL;
  for (int k = 0; k < first->array_count; k++) {
    const vtk_array *model = &first->arrays[k];
    if (array_like(first, model) != model || !is_in_every_part(r, model))
      continue;
    if (model->values)
      *APPEND(pool, read, whole->array_count) = joined_array(r, pool, whole, model);
    else
      *APPEND(pool, unread, whole->unread_count) = joined_array(r, pool, whole, model);
  }
  whole->arrays = read;
  whole->unread = unread;
}

bool join_vtk_parts(vtk_reading *r, arena *pool, vtk_dataset *whole) {
  keep_highest_dimension(r);
  if (r->part_count == 0)
    return REFUSE(r, "there are no cells of two or three dimensions, other than ghost cells and "
                     "PolyData");
  *whole = (vtk_dataset){.dim = r->parts[0].dim, .time = NAN};
  for (const vtk_dataset *p = r->parts; p < r->parts + r->part_count; p++) {
    if (p->point_count >= INT_MAX - whole->point_count ||
        p->cell_count >= INT_MAX - whole->cell_count)
      return REFUSE(r, "there are more than %d points or cells", INT_MAX - 1);
    whole->point_count += p->point_count;
    whole->cell_count += p->cell_count;
    whole->time = isnan(whole->time) ? p->time : whole->time;
  }
  join_meshes(r, pool, whole);
  join_faces(r, pool, whole);
  join_arrays(r, pool, whole);
  return true;
}
