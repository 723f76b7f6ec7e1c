#include "verify/foreign/tests/samples.h"

#include <gsl/gsl_math.h>
#include <string.h>

const sample_kind sample_kinds[SAMPLE_KINDS] = {
    {5, 3, 2, 1},   {9, 4, 2, 1},   {8, 4, 2, 1},   {10, 4, 3, 1},  {12, 8, 3, 1},  {11, 8, 3, 1},
    {13, 6, 3, 1},  {14, 5, 3, 1},  {22, 6, 2, 2},  {23, 8, 2, 2},  {24, 10, 3, 2}, {25, 20, 3, 2},
    {26, 15, 3, 2}, {27, 13, 3, 2}, {28, 9, 2, 2},  {29, 27, 3, 2}, {30, 6, 2, 1},  {31, 12, 3, 1},
    {32, 18, 3, 2}, {33, 24, 3, 2}, {34, 7, 2, 2},  {37, 19, 3, 2}, {69, 10, 2, 3}, {69, 21, 2, 5},
    {70, 16, 2, 3}, {70, 25, 2, 4}, {71, 15, 3, 2}, {71, 20, 3, 3}, {72, 27, 3, 2}, {72, 64, 3, 3},
    {73, 21, 3, 2}, {73, 40, 3, 3}, {7, 8, 2, 1},   {42, 8, 3, 1}};

/* The cells in a box, each as the corners at its origin and at the ends of its axes. Corner 8 is
 * the box's middle. They have both orientations. */
static const char *cuts_of(const reference_cell *cell) {
  return cell == &unit_triangle      ? "01240234"
         : cell == &unit_tetrahedron ? "012601560326037604560476"
         : cell == &unit_wedge       ? "01240324"
         : cell == &unit_pyramid     ? "013845780148327803481258"
                                     : "0134";
}

static vector corner_of_box(char digit) {
  return digit == '8' ? (vector){{0.5, 0.5, 0.5}} : vector_of(unit_cube.corners[digit - '0']);
}

static void place_node(const char cut[4], const wf_vector xi, int box, int n, int dim, double bend,
                       wf_vector x) {
  vector in_box = corner_of_box(cut[0]);
  for (int j = 0; j < dim; j++)
    in_box = plus(in_box, xi[j], minus(corner_of_box(cut[j + 1]), corner_of_box(cut[0])));
  for (int i = 0; i < dim; i++, box /= n) {
    x[i] = (box % n + in_box.at[i]) / n;
    bend *= sin(M_PI * x[i]);
  }
  for (int i = 0; i < dim; i++)
    x[i] += bend * (1 - 0.8 * i);
}

/* Three of each polyhedron's faces point inwards. */
static void add_faces(arena *pool, sample *s) {
  static const char faces[] = "012345670154326703741265";
  int64_t *offsets = arena_allocate(pool, s->data.cell_count, sizeof *offsets);
  int *next = s->faces = arena_allocate(pool, s->data.cell_count, 31 * sizeof *next);
  for (int c = 0; c < s->data.cell_count; c++) {
    offsets[c] = next - s->faces;
    *next++ = 6;
    for (int k = 0; k < 24; k++) {
      if (k % 4 == 0)
        *next++ = 4;
      *next++ = 8 * c + faces[k] - '0';
    }
  }
  s->data.face_offsets = offsets;
  s->data.faces = s->faces;
}

sample *sample_mesh(arena *pool, sample_kind kind, int n, double bend) {
  const int type = kind.type == VTK_POLYGON_TYPE      ? 23
                   : kind.type == VTK_POLYHEDRON_TYPE ? 12
                                                      : kind.type;
  const cell_kind *element = cell_kind_create(pool, type, kind.points);
  const char *cuts = cuts_of(element->cell);
  const int per_box = (int)strlen(cuts) / 4, cells = per_box * n * n * (kind.dim == 3 ? n : 1);
  const int points = cells * kind.points;
  sample *s = arena_allocate(pool, 1, sizeof *s);
  int64_t *offsets = arena_allocate(pool, cells + 1, sizeof *offsets);
  s->x = arena_allocate(pool, points, sizeof *s->x);
  s->points = arena_allocate(pool, points, sizeof *s->points);
  s->types = memset(arena_allocate(pool, cells, 1), kind.type, cells);
  for (int k = 0; k < points; k++) {
    const int c = k / kind.points, a = k % kind.points;
    place_node(&cuts[4 * (size_t)(c % per_box)],
               element->nodes[kind.type == VTK_POLYGON_TYPE ? a / 2 + a % 2 * 4 : a], c / per_box,
               n, kind.dim, bend, s->x[k]);
    s->points[k] = k;
    offsets[c + 1] = k + 1;
  }
  s->data = (vtk_dataset){"sample.vtu",      kind.dim, points,   cells, (const wf_vector *)s->x,
                          .types = s->types, offsets,  s->points};
  if (kind.type == VTK_POLYHEDRON_TYPE)
    add_faces(pool, s);
  return s;
}

static void evaluate(const wf_field *self, const wf_vector x, double t, double values[]) {
  const known_flow *f = (const known_flow *)self;
  for (int i = 0; i <= f->dim; i++) {
    const double phase = facet_value(&f->phases[i], x) + t;
    const double rate = f->degree ? f->degree * gsl_pow_int(phase, f->degree - 1) : cos(phase);
    values[i] = f->degree ? gsl_pow_int(phase, f->degree) : sin(phase);
    for (int j = 0; i < f->dim && j < f->dim; j++)
      values[f->dim + 1 + i * f->dim + j] = rate * f->phases[i].slope[j];
  }
}

known_flow random_flow(int dim, int degree, uint64_t seed) {
  known_flow f = {{evaluate}, dim, degree};
  for (int i = 0; i <= dim; i++) {
    f.phases[i].value = random_signed(&seed);
    for (int j = 0; j < dim; j++)
      f.phases[i].slope[j] = copysign(1, random_signed(&seed)) + random_signed(&seed) / 2;
  }
  return f;
}

double *add_array(arena *pool, sample *s, const char *name, vtk_location at, int components) {
  const size_t count = at == VTK_AT_CELLS ? s->data.cell_count : s->data.point_count;
  double *values = arena_allocate(pool, count * components, sizeof *values);
  *APPEND(pool, s->arrays, s->data.array_count) = (vtk_array){name, at, components, values};
  s->data.arrays = s->arrays;
  return values;
}

void add_flow(arena *pool, sample *s, const known_flow *known, vtk_location at) {
  failure why;
  const foreign_mesh *mesh =
      foreign_mesh_create(pool, &s->data, (foreign_space){s->data.dim}, &why);
  ck_assert_msg(mesh, "%s", why.message);
  double *v = add_array(pool, s, "U", at, 3), *p = add_array(pool, s, "p", at, 1);
  for (int k = 0; k < (at == VTK_AT_CELLS ? s->data.cell_count : s->data.point_count); k++) {
    double values[MOST_EXACT_VALUES] = {0};
    evaluate(&known->field, at == VTK_AT_CELLS ? mesh->cells[k].centroid.at : s->x[k], 0, values);
    memcpy(&v[3 * (size_t)k], values, known->dim * sizeof *v);
    p[k] = values[known->dim];
  }
}

foreign_flow flow_of(arena *pool, const sample *s, foreign_options options) {
  foreign_flow flow;
  failure why;
  ck_assert_msg(foreign_flow_create(pool, &s->data, NULL, options, &flow, &why), "%s", why.message);
  return flow;
}

foreign_errors errors_of(arena *pool, const sample *s, const known_flow *known) {
  const foreign_flow flow = flow_of(pool, s, (foreign_options){{known->dim}});
  foreign_errors errors;
  failure why;
  ck_assert_msg(foreign_measure(pool, &flow, &known->field, 0, &errors, &why), "%s", why.message);
  return errors;
}
