#include "verify/foreign/integrals.h"

#include <gsl/gsl_math.h>

enum { BATCH = 128, MOST_BLOCKS = 256, CHEAP_POINTS = 200000 };

/* ∫ 1, the mean of f, and ∫ (f − mean)², which combine as variances do and never cancel. */
typedef struct {
  double volume, mean, squares;
} spread;

static inline void add_spread(spread *all, spread part) {
  if (!(part.volume > 0))
    return;
  const double gap = part.mean - all->mean, share = part.volume / (all->volume + part.volume);
  all->squares += part.squares + all->volume * share * gap * gap;
  all->mean += share * gap;
  all->volume += part.volume;
}

enum { ERROR, REFERENCE, NODAL, ROUNDING, MEASURES };

typedef struct {
  double l2[MEASURES][WF_MAX_DIM], h1[MEASURES][WF_MAX_DIM], divergence;
  spread pressure[MEASURES];
  double uncovered;
  vector first_uncovered;
} sums;

static void add_sums(sums *all, const sums *part) {
  for (int m = 0; m < MEASURES; m++) {
    for (int i = 0; i < WF_MAX_DIM; i++) {
      all->l2[m][i] += part->l2[m][i];
      all->h1[m][i] += part->h1[m][i];
    }
    add_spread(&all->pressure[m], part->pressure[m]);
  }
  all->divergence += part->divergence;
  all->first_uncovered = all->uncovered > 0 ? all->first_uncovered : part->first_uncovered;
  all->uncovered += part->uncovered;
}

/* One loop over a mesh, for the fields that share its points. */
typedef struct {
  const integration *task;
  const foreign_mesh *mesh;
  const cell_rule *rules;                  /* for each kind, or NULL for the centroids */
  spread *velocity_cells, *pressure_cells; /* NULL for a field that is left to another pass */
} pass;

/* How far rounding may move a value: by its own, and by that of the point where it is given. */
static inline double rounding_of(const foreign_field *f, const jet *v, vector x) {
  double sum = rounding_at(f->rounding, v->value);
  for (int j = 0; j < WF_MAX_DIM; j++)
    sum += fabs(v->slope[j]) * rounding_at(f->mesh->data->x_rounding, x.at[j]);
  return sum;
}

/* Adds the squares of a − b. `hoop` is 1/y for a radial velocity, and otherwise 0. */
static inline void add_gap(sums *s, int measure, int i, double weight, double hoop, jet a,
                           const jet *b) {
  add_jet(&a, -1, b);
  const vector slope = vector_of(a.slope);
  s->l2[measure][i] += weight * a.value * a.value;
  s->h1[measure][i] += weight * (dot(slope, slope) + hoop * hoop * a.value * a.value);
}

static void add_velocity(const pass *p, const cell_point *at, double weight,
                         const double reference[], sums *s) {
  const foreign_field *f = &p->task->flow->velocity;
  const foreign_field *nodal = p->task->interpolant ? &p->task->interpolant->velocity : NULL;
  const int dim = f->components;
  const double steepness = GSL_MAX(foreign_degree(f), 1) / p->mesh->cells[at->cell].thickness;
  double divergence = 0, square = 0;
  for (int i = 0; i < dim; i++) {
    const double *slope = &reference[dim + 1 + i * dim];
    const jet exact = {reference[i], {slope[0], slope[1], dim == 3 ? slope[2] : 0}};
    const jet v = foreign_value(f, at, i);
    const double hoop = i == 1 && p->mesh->coordinates == WF_AXISYMMETRIC ? 1 / at->x.at[1] : 0;
    const double noise = rounding_of(f, &v, at->x);
    add_gap(s, ERROR, i, weight, hoop, v, &exact);
    add_gap(s, REFERENCE, i, weight, hoop, exact, &(jet){0});
    add_gap(s, ROUNDING, i, weight, hoop, (jet){noise, {noise * steepness}}, &(jet){0});
    if (nodal && p->rules) {
      const jet interpolated = foreign_value(nodal, at, i);
      add_gap(s, NODAL, i, weight, hoop, v, &interpolated);
    }
    divergence += v.slope[i] + hoop * v.value;
    square += gsl_pow_2(v.value - exact.value);
  }
  s->divergence += weight * divergence * divergence;
  p->velocity_cells[at->cell].volume += weight;
  p->velocity_cells[at->cell].squares += weight * square;
}

static void add_pressure(const pass *p, const cell_point *at, double weight, double exact,
                         sums *s) {
  const foreign_field *f = &p->task->flow->pressure;
  const jet v = foreign_value(f, at, 0);
  add_spread(&p->pressure_cells[at->cell], (spread){weight, v.value - exact});
  add_spread(&s->pressure[REFERENCE], (spread){weight, exact});
  s->pressure[ROUNDING].volume += weight;
  s->pressure[ROUNDING].squares += weight * gsl_pow_2(rounding_of(f, &v, at->x));
  if (p->task->interpolant && p->rules) {
    const double interpolated = foreign_value(&p->task->interpolant->pressure, at, 0).value;
    add_spread(&s->pressure[NODAL], (spread){weight, v.value - interpolated});
  }
}

/* Formulas are quick only at many points at once. */
typedef struct {
  int count;
  cell_point points[BATCH];
  wf_vector x[BATCH];
  double weights[BATCH];
} batch;

static void add_batch(const pass *p, batch *b, sums *s) {
  const int dim = p->mesh->data->dim, width = exact_width(dim);
  double values[BATCH * MOST_EXACT_VALUES];
  evaluate_at(p->task->reference, b->count, (const wf_vector *)b->x, p->task->time, width, values);
  for (int k = 0; k < b->count; k++) {
    const double *reference = &values[(size_t)k * width];
    bool has_velocity = true;
    for (int i = 0; i < width; i++)
      has_velocity &= i == dim || isfinite(reference[i]);
    const bool has_pressure = isfinite(reference[dim]);
    if (p->velocity_cells && has_velocity)
      add_velocity(p, &b->points[k], b->weights[k], reference, s);
    if (p->pressure_cells && has_pressure)
      add_pressure(p, &b->points[k], b->weights[k], reference[dim], s);
    if ((p->velocity_cells && !has_velocity) || (p->pressure_cells && !has_pressure))
      add_sums(s, &(sums){.uncovered = b->weights[k], .first_uncovered = b->points[k].x});
  }
  b->count = 0;
}

static sums sum_block(const pass *p, int first, int end) {
  const foreign_mesh *mesh = p->mesh;
  sums s = {0};
  batch b = {0};
  for (int c = first; c < end; c++) {
    const cell_rule *rule = p->rules ? &p->rules[mesh->cells[c].kind] : NULL;
    const size_t nodes = points_of_cell(mesh->data, c).count;
    for (int q = 0; q < (rule ? rule->size : 1); q++) {
      cell_point *at = &b.points[b.count];
      if (rule) {
        map_to_cell(mesh->data, c, &rule->basis[q * nodes], at);
        b.weights[b.count] = rule->weights[q] * fabs(at->determinant) *
                             (mesh->coordinates == WF_AXISYMMETRIC ? 2 * M_PI * at->x.at[1] : 1);
      } else {
        *at = (cell_point){c, mesh->cells[c].centroid};
        b.weights[b.count] = mesh->cells[c].volume;
      }
      for (int i = 0; i < WF_MAX_DIM; i++)
        b.x[b.count][i] = at->x.at[i];
      if (++b.count == BATCH)
        add_batch(p, &b, &s);
    }
  }
  if (b.count > 0)
    add_batch(p, &b, &s);
  for (int c = first; p->pressure_cells && c < end; c++)
    add_spread(&s.pressure[ERROR], p->pressure_cells[c]);
  return s;
}

static const cell_rule *choose_rules(arena *pool, const integration *task,
                                     const foreign_mesh *mesh) {
  cell_rule *rules = arena_allocate(pool, mesh->kind_count, sizeof *rules);
  for (int k = 0; k < mesh->kind_count; k++) {
    const cell_kind *kind = mesh->kinds[k];
    const int least = kind->degree + 1 + task->extra;
    const double cheap = pow((double)CHEAP_POINTS / mesh->data->cell_count, 1.0 / mesh->data->dim);
    const int most = GSL_MIN(least + 3, MOST_CELL_DEGREE + 3);
    rules[k] = cell_rule_create(pool, kind, GSL_MAX(least, GSL_MIN((int)cheap, most)));
  }
  return rules;
}

static sums run_pass(const integration *task, const foreign_field *f, spread velocity_cells[],
                     spread pressure_cells[]) {
  arena scratch = {0};
  const pass p = {task, f->mesh,
                  f->location == VTK_AT_POINTS ? choose_rules(&scratch, task, f->mesh) : NULL,
                  velocity_cells, pressure_cells};
  const int64_t cells = f->mesh->data->cell_count;
  const int blocks = (int)GSL_MIN(1 + cells / BATCH, MOST_BLOCKS);
  sums *of = arena_allocate(&scratch, blocks, sizeof *of), all = {0};
#pragma omp parallel for schedule(dynamic) if (cells > MANY_FOREIGN_CELLS)
  for (int k = 0; k < blocks; k++)
    of[k] = sum_block(&p, (int)(cells * k / blocks), (int)(cells * (k + 1) / blocks));
  for (int k = 0; k < blocks; k++)
    add_sums(&all, &of[k]);
  arena_release(&scratch);
  return all;
}

static foreign_norms norms_of(const sums *s, int measure, bool has_velocity) {
  const double *l2 = s->l2[measure], *h1 = s->h1[measure];
  const spread *p = &s->pressure[measure];
  return (foreign_norms){has_velocity ? sqrt(l2[0] + l2[1] + l2[2]) : NAN,
                         has_velocity ? sqrt(h1[0] + h1[1] + h1[2]) : NAN,
                         p->volume > 0 ? sqrt(p->squares) : NAN};
}

static const double *errors_in_cells(arena *pool, const foreign_mesh *mesh, const spread cells[],
                                     double level) {
  double *errors = arena_allocate(pool, mesh->data->cell_count, sizeof *errors);
  for (int c = 0; c < mesh->data->cell_count; c++)
    errors[c] = sqrt(cells[c].squares / cells[c].volume + gsl_pow_2(cells[c].mean - level));
  return errors;
}

foreign_errors integrate_errors(arena *pool, const integration *task) {
  const foreign_field *v = &task->flow->velocity, *p = &task->flow->pressure;
  const bool is_shared = p->mesh == v->mesh && p->location == v->location;
  arena scratch = {0};
  spread *of_v = arena_allocate(&scratch, v->mesh->data->cell_count, sizeof *of_v);
  spread *of_p = p->mesh ? arena_allocate(&scratch, p->mesh->data->cell_count, sizeof *of_p) : NULL;
  sums s = run_pass(task, v, of_v, is_shared ? of_p : NULL);
  double uncovered = s.uncovered / v->mesh->volume;
  if (p->mesh && !is_shared) {
    const sums second = run_pass(task, p, NULL, of_p);
    uncovered = fmax(uncovered, second.uncovered / p->mesh->volume);
    add_sums(&s, &second);
  }
  const bool has_nodes = task->interpolant && v->location == VTK_AT_POINTS;
  foreign_errors result = {
      .error = norms_of(&s, ERROR, true),
      .reference = norms_of(&s, REFERENCE, true),
      .divergence_l2 = sqrt(s.divergence),
      .nodal = norms_of(&s, NODAL, has_nodes),

      .rounding = norms_of(&s, ROUNDING, true),
      .pressure_offset = p->mesh ? s.pressure[ERROR].mean : NAN,
      .velocity_by_cell = errors_in_cells(pool, v->mesh, of_v, 0),
      .pressure_by_cell =
          p->mesh ? errors_in_cells(pool, p->mesh, of_p, s.pressure[ERROR].mean) : NULL,
      .uncovered = fmin(uncovered, 1),
      .first_uncovered = s.first_uncovered};
  for (int i = 0; i < WF_MAX_DIM; i++) {
    result.component_l2[i] = sqrt(s.l2[ERROR][i]);
    result.component_h1[i] = sqrt(s.h1[ERROR][i]);
  }
  arena_release(&scratch);
  return result;
}
