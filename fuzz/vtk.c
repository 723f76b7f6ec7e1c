/* The input is a VTK file. It may go on with a line "==" and a second one, "fuzzed.in:1", which the
 * first can name. */
#include "fuzz/targets.h"
#include "verify/vtk/vtk_file.h"

#include <math.h>
#include <string.h>

static void require_points(const vtk_dataset *d, const int points[], int64_t count) {
  for (int64_t k = 0; k < count; k++)
    require(points[k] >= 0 && points[k] < d->point_count, "a cell's points are in range");
}

static void require_cells(const vtk_dataset *d) {
  enum { POLYHEDRON = 42 };
  for (int c = 0; c < d->cell_count; c++) {
    require(d->offsets[c] <= d->offsets[c + 1], "offsets are in order");
    require_points(d, d->points + d->offsets[c], d->offsets[c + 1] - d->offsets[c]);
    if (d->types[c] != POLYHEDRON)
      continue;

    const int *face = d->faces + d->face_offsets[c];
    for (int faces = *face++; faces > 0; faces--, face += 1 + *face)
      require_points(d, face + 1, *face);
  }
}

static void require_rounding(vtk_rounding rounding) {
  require(rounding.relative >= 0 && rounding.absolute >= 0, "rounding is not negative");
}

static bool is_not_pressure(const vtk_array *array, const void *context) {
  (void)context;
  return strcmp(array->name, "p") != 0 || array->location == VTK_AT_POINTS;
}

bool fuzz_vtk(arena *pool, const file_content *input, FILE *out, failure *why) {
  static const char mark[] = "\n==\n";
  const char *second = strstr(input->bytes, mark);
  file_content files[3] = {*input};
  if (second) {
    split_input(pool, input, second - input->bytes, files);
    files[1] =
        (file_content){"fuzzed.in:1", files[1].bytes + strlen(mark), files[1].size - strlen(mark)};
  }
  vtk_dataset d;
  if (!read_vtk_file(pool, input->path, &(vtk_request){is_not_pressure, .bundle = files}, &d, why))
    return false;
  require((d.dim == 2 || d.dim == 3) && d.cell_count > 0, "there are cells");
  for (int k = 0; k < d.point_count; k++)
    require(isfinite(d.x[k][0]) && isfinite(d.x[k][1]) && isfinite(d.x[k][2]), "points are finite");
  require_rounding(d.x_rounding);
  require_cells(&d);
  for (int k = 0; k < d.array_count; k++) {
    const vtk_array *a = &d.arrays[k];
    const size_t rows = a->location == VTK_AT_POINTS ? d.point_count : d.cell_count;
    require_rounding(a->rounding);
    fprintf(out, "%s ends with %g\n", a->name, rows ? a->values[rows * a->components - 1] : 0);
  }
  return true;
}
