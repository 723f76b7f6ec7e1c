#include "verify/foreign/norms.h"

#include "verify/base/text.h"
#include "verify/foreign/sample.h"

/* Gives a field of point data the exact flow's values, from number `first` on. */
static void interpolate_exact(arena *pool, const wf_field *exact, double t, int first,
                              foreign_field *f) {
  enum { BATCH = 128 };
  if (!f->mesh || f->location != VTK_AT_POINTS)
    return;
  const vtk_dataset *data = f->mesh->data;
  const int width = exact_width(data->dim), points = data->point_count;
  double *values = arena_allocate(pool, (size_t)points * f->components, sizeof *values);
#pragma omp parallel for if (points > MANY_FOREIGN_CELLS)
  for (int start = 0; start < points; start += BATCH) {
    const int count = points - start < BATCH ? points - start : BATCH;
    wf_vector x[BATCH] = {0};
    double all[BATCH * MOST_EXACT_VALUES];
    for (int k = 0; k < count; k++)
      memcpy(x[k], data->x[start + k], data->dim * sizeof(double));
    evaluate_at(exact, count, (const wf_vector *)x, t, width, all);
    for (int k = 0; k < count; k++)
      for (int i = 0; i < f->components; i++)
        values[(size_t)(start + k) * f->components + i] = all[k * width + first + i];
  }
  f->values = values;
}

bool foreign_measure(arena *pool, const foreign_flow *flow, const wf_field *exact, double t,
                     foreign_errors *errors, failure *why) {
  arena scratch = {0};
  foreign_flow interpolant = *flow;
  interpolate_exact(&scratch, exact, t, 0, &interpolant.velocity);
  interpolate_exact(&scratch, exact, t, foreign_dim(flow), &interpolant.pressure);
  *errors = integrate_errors(pool, &(integration){flow, exact, t, &interpolant, .extra = 1});
  arena_release(&scratch);
  return errors->uncovered == 0 ||
         FAIL_INPUT(why, (place){flow->velocity.mesh->data->path},
                    "the exact flow or its gradient is not finite at %s, which is in this mesh",
                    write_point(foreign_dim(flow), errors->first_uncovered.at).text);
}

/* A flow in the form of an exact one. Each point's cell is the guess for the next. */
typedef struct {
  wf_field field;
  foreign_sampler sampler;
} sampled_flow;

static void sample_many(const wf_field *self, int count, const wf_vector x[], double t,
                        double values[]) {
  (void)t;
  const field_sampler *v = &((const sampled_flow *)self)->sampler.velocity,
                      *p = &((const sampled_flow *)self)->sampler.pressure;
  const int dim = v->field.components;
  foreign_location in_v = {-1}, in_p = {-1};
  for (int k = 0; k < count; k++, values += exact_width(dim)) {
    const vector at = vector_of(x[k]);
    jet velocity[WF_MAX_DIM] = {{NAN}}, pressure = {NAN};
    in_v = foreign_locate(v->field.mesh, v->tree, at, in_v.cell);
    if (p->tree)
      in_p = p->tree == v->tree ? in_v : foreign_locate(p->field.mesh, p->tree, at, in_p.cell);
    if (in_v.cell >= 0)
      foreign_evaluate(&v->field, &in_v, at, velocity);
    if (in_p.cell >= 0)
      foreign_evaluate(&p->field, &in_p, at, &pressure);
    values[dim] = pressure.value;
    for (int i = 0; i < dim; i++) {
      values[i] = velocity[i].value;
      memcpy(&values[dim + 1 + i * dim], velocity[i].slope, dim * sizeof(double));
    }
  }
}

static double cells_per_volume(const foreign_mesh *mesh) {
  return mesh->data->cell_count / mesh->volume;
}

bool foreign_compare(arena *pool, const foreign_flow *a, const foreign_flow *b,
                     foreign_difference *difference, failure *why) {
  const foreign_mesh *first = a->velocity.mesh, *second = b->velocity.mesh;
  if (foreign_dim(a) != foreign_dim(b))
    return FAIL_INPUT(why, (place){first->data->path}, "it has %d dimensions, but %s has %d",
                      foreign_dim(a), second->data->path, foreign_dim(b));
  const bool is_first = cells_per_volume(first) >= (1 - 1e-6) * cells_per_volume(second);
  foreign_flow finer = is_first ? *a : *b, other = is_first ? *b : *a;
  if (!finer.pressure.mesh || !other.pressure.mesh)
    finer.pressure = other.pressure = (foreign_field){0};
  arena scratch = {0};
  const sampled_flow reference = {{.evaluate_many = sample_many},
                                  foreign_sampler_create(&scratch, &other)};
  /* On nested meshes the square of the difference is then integrated exactly. */
  const int extra = foreign_degree(&other.velocity) - foreign_degree(&finer.velocity);
  const integration task = {&finer, &reference.field, .extra = extra > 0 ? extra : 0};
  *difference = (foreign_difference){is_first ? a : b, integrate_errors(pool, &task)};
  arena_release(&scratch);
  return foreign_worst_cell(finer.velocity.mesh, difference->norms.velocity_by_cell) >= 0 ||
         FAIL_INPUT(why, (place){first->data->path}, "its mesh does not overlap that of %s",
                    second->data->path);
}

int foreign_worst_cell(const foreign_mesh *mesh, const double by_cell[]) {
  int worst = -1;
  for (int c = 0; c < mesh->data->cell_count; c++)
    if (worst < 0 ? !isnan(by_cell[c]) : by_cell[c] > by_cell[worst])
      worst = c;
  return worst;
}
