#include "verify/foreign/sample.h"

#include "verify/base/numbers.h"
#include "verify/foreign/polytope.h"

/* As shares of a cell's size. */
static const double touching = 1e-9, just_outside = 0.1;

/* The farthest beyond its reference cell that a polynomial is trusted. */
static const double most_extrapolation = 0.25;

static void map_location(const foreign_mesh *mesh, const foreign_location *at, jet basis[],
                         cell_point *p) {
  cell_basis(mesh->kinds[mesh->cells[at->cell].kind], at->xi, basis);
  map_to_cell(mesh->data, at->cell, basis, p);
}

/* Sets ξ by Newton's method, and returns the distance to a point of the cell near x. That is a
 * true distance even if the method fails, as it may far from the cell. */
static double invert_map(const foreign_mesh *mesh, vector x, foreign_location *at) {
  enum { MOST_STEPS = 20 };
  if (mesh->cells[at->cell].kind == NO_KIND)
    return gap_to_polytope(mesh->data, at->cell, x);
  const cell_kind *kind = mesh->kinds[mesh->cells[at->cell].kind];
  const reference_cell *cell = kind->cell;
  jet basis[MOST_CELL_NODES];
  cell_point p;
  for (int j = 0; j < WF_MAX_DIM; j++) {
    at->xi[j] = 0;
    for (int k = 0; k < cell->corner_count; k++)
      at->xi[j] += cell->corners[k][j] / cell->corner_count;
  }
  bool has_converged = false;
  for (int k = 0; k < MOST_STEPS && !has_converged; k++) {
    map_location(mesh, at, basis, &p);
    const vector step = newton_step_to(&p, x);
    const double length = sqrt(dot(step, step));
    if (!(length < INFINITY))
      break;
    /* A curved cell's map may fold just outside it, so the first step is kept short. */
    const double share = k == 0 && kind->degree > 1 ? fmin(0.5 / length, 1) : 1;
    for (int j = 0; j < WF_MAX_DIM; j++)
      at->xi[j] += share * step.at[j];
    has_converged = length < 1e-7 || kind->node_count == cell->dim + 1;
  }
  foreign_location inside = *at;
  const double excess = project_to_cell(cell, p.inverse, inside.xi);
  if (has_converged && excess == 0)
    return 0;
  if (!has_converged || excess > most_extrapolation)
    *at = inside;
  map_location(mesh, &inside, basis, &p);
  return norm(minus(x, p.x));
}

enum { MOST_SHARING = 64 };

/* Collects the cells that hold x; or, while there are none, the nearest within reach. */
typedef struct {
  cell_visitor visitor;
  const foreign_mesh *mesh;
  const cell_tree *tree;
  vector x;
  foreign_location *found;
  int most, count;
  double reach, least_gap;
} finder;

static bool try_cell(cell_visitor *self, int cell) {
  finder *f = (finder *)self;
  foreign_location at = {cell};
  const double gap = invert_map(f->mesh, f->x, &at), size = size_of_cell(f->tree, cell);
  if (gap == 0 || gap <= touching * size + round_off_in(norm(f->x)))
    f->found[f->count++] = at;
  else if (f->count == 0 && gap <= f->reach * size && gap < f->least_gap) {
    f->found[0] = at;
    f->least_gap = gap;
  }
  return f->count < f->most;
}

foreign_location foreign_locate(const foreign_mesh *mesh, const cell_tree *tree, vector x,
                                int guess) {
  foreign_location at = {-1};
  finder f = {{try_cell}, mesh, tree, x, &at, 1};
  if (guess < 0 || !is_in_box(tree, guess, x) || try_cell(&f.visitor, guess))
    cell_tree_search(tree, x, touching, &f.visitor);
  return at;
}

void foreign_evaluate(const foreign_field *f, const foreign_location *at, vector x, jet values[]) {
  jet basis[MOST_CELL_NODES];
  cell_point p = {at->cell, x};
  if (f->location == VTK_AT_POINTS)
    map_location(f->mesh, at, basis, &p);
  for (int i = 0; i < f->components; i++)
    values[i] = foreign_value(f, &p, i);
}

static void probe_field(const field_sampler *s, vector x, double values[]) {
  foreign_location found[MOST_SHARING];
  finder f = {{try_cell}, s->field.mesh, s->tree, x, found, MOST_SHARING,
              0,          just_outside,  INFINITY};
  cell_tree_search(s->tree, x, just_outside, &f.visitor);
  const int count = f.count ? f.count : f.least_gap < INFINITY;
  for (int i = 0; i < s->field.components; i++)
    values[i] = count ? 0 : NAN;
  for (int k = 0; k < count; k++) {
    jet own[WF_MAX_DIM];
    foreign_evaluate(&s->field, &found[k], x, own);
    for (int i = 0; i < s->field.components; i++)
      values[i] += own[i].value / count;
  }
}

wf_sample foreign_probe(const foreign_sampler *sampler, const wf_vector x) {
  const vector at = {{x[0], x[1], sampler->velocity.field.components == 3 ? x[2] : 0}};
  wf_sample sample = {.pressure = NAN};
  probe_field(&sampler->velocity, at, sample.velocity);
  if (sampler->pressure.tree)
    probe_field(&sampler->pressure, at, &sample.pressure);
  return sample;
}

foreign_sampler foreign_sampler_create(arena *pool, const foreign_flow *flow) {
  const foreign_mesh *first = flow->velocity.mesh, *second = flow->pressure.mesh;
  foreign_sampler s = {{flow->velocity, cell_tree_create(pool, first)}, {flow->pressure}};
  if (second)
    s.pressure.tree = second == first ? s.velocity.tree : cell_tree_create(pool, second);
  return s;
}
