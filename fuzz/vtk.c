/* The input is a VTK file. It may go on with a line "==" and a second one, "fuzzed.in:1", which the
 * first can name. What the reader accepts is then measured as a flow, if it is one. */
#include "fuzz/targets.h"
#include "verify/foreign/norms.h"
#include "verify/foreign/picture.h"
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

/* With far fewer pixels than a real picture has, for speed. */
static void sample(arena *pool, const foreign_flow *flow, const double by_cell[]) {
  enum { PIXELS = 4 };
  const foreign_mesh *mesh = flow->velocity.mesh;
  const foreign_sampler sampler = foreign_sampler_create(pool, flow);
  const bounds *box = &mesh->box;
  const int worst = foreign_worst_cell(mesh, by_cell);
  const vector middle = mesh->cells[worst < 0 ? 0 : worst].centroid;
  foreign_probe(&sampler, middle.at);
  foreign_probe(&sampler, box->upper);
  foreign_probe(&sampler, (wf_vector){0.3, 1.01, 0.5});
  foreign_raster(pool, &sampler.velocity, by_cell,
                 &(wf_raster){PIXELS,
                              PIXELS,
                              {box->lower[0], box->lower[1]},
                              {box->upper[0], box->upper[1]},
                              .level = middle.at[2]});
}

struct exact_flow {
  wf_field field;
  int dim;
};

static void evaluate(const wf_field *self, const wf_vector x, double t, double values[]) {
  for (int k = 0; k < exact_width(((const struct exact_flow *)self)->dim); k++)
    values[k] = x[k % 2] + t;
}

/* As `judge` and `diff` do. */
static bool measure(arena *pool, const vtk_dataset *d, foreign_options options, failure *why) {
  foreign_flow flow;
  foreign_errors errors;
  if (!foreign_flow_create(pool, d, NULL, options, &flow, why))
    return false;
  const struct exact_flow exact = {{evaluate}, foreign_dim(&flow)};
  if (!foreign_measure(pool, &flow, &exact.field, 1, &errors, why))
    return false;
  sample(pool, &flow, errors.velocity_by_cell);
  return foreign_compare(pool, &flow, &flow, &(foreign_difference){0}, why);
}

/* A small file may hold a large grid, which would only take time. */
static void measure_in_each_way(arena *pool, const vtk_dataset *d) {
  enum { MOST_CELLS = 200 };
  static const foreign_options ways[] = {
      {.prefers_points = true}, {.space = {2, WF_AXISYMMETRIC}}, {.space = {3}}};
  for (int k = 0; k < COUNT(ways) && d->cell_count <= MOST_CELLS; k++) {
    failure why = {0};
    require(measure(pool, d, ways[k], &why) ||
                (why.status == EXIT_BAD_INPUT && strstr(why.message, d->path)),
            "a flow is measured, or refused by its file's name");
  }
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
  measure_in_each_way(pool, &d);
  return true;
}
