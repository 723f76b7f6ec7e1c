#include "verify/case/formula_fields.h"

typedef struct {
  wf_field field;
  int count;
  const formula *formulas[MOST_VALUES];
  const node *origins[MOST_VALUES];
  const char *whats[MOST_VALUES]; /* for messages */
  const formula_set *set;
  wf_inlet *const *inlet; /* for an inflow, whose formulas are its rate */
} formula_field;

static void evaluate_many(const wf_field *self, int count, const wf_vector x[], double t,
                          double values[]) {
  formula_input variables[FIELD_VARIABLES] = {[VARIABLE_T] = {&t, 0}};
  for (int i = 0; i < WF_MAX_DIM; i++)
    variables[i] = (formula_input){(const double *)x + i, WF_MAX_DIM};
  formula_set_evaluate(((const formula_field *)self)->set, count, variables, values);
}

static void evaluate(const wf_field *self, const wf_vector x, double t, double values[]) {
  const formula_field *f = (const formula_field *)self;
  const double variables[FIELD_VARIABLES] = {x[0], x[1], x[2], t};
  for (int i = 0; i < f->count; i++)
    values[i] = formula_evaluate(f->formulas[i], variables);
}

static void add_value(formula_field *f, const formula *value, const node *origin,
                      const char *what) {
  f->formulas[f->count] = value;
  f->origins[f->count] = origin;
  f->whats[f->count++] = what;
}

/* A number's formula, or a vector's. */
static void add_values(formula_field *f, const node *given) {
  if (given->formula)
    add_value(f, given->formula, given, given->path);
  FOR_CHILDREN(component, given)
    add_value(f, component->formula, given, given->path);
}

static const wf_field *complete(arena *pool, formula_field *f) {
  f->field = (wf_field){evaluate, evaluate_many};
  f->set = formula_set_of(pool, f->count, f->formulas);
  return &f->field;
}

const wf_field *data_given(arena *pool, const node *given) {
  if (!given)
    return NULL;
  formula_field *f = arena_allocate(pool, 1, sizeof *f);
  add_values(f, given);
  return complete(pool, f);
}

static void evaluate_inflow(const wf_field *self, const wf_vector x, double t, double values[]) {
  const formula_field *f = (const formula_field *)self;
  const wf_field *shape = wf_inlet_velocity(*f->inlet);
  const double rate =
      formula_evaluate(f->formulas[0], (const double[FIELD_VARIABLES]){[VARIABLE_T] = t});
  wf_vector velocity = {0};
  shape->evaluate(shape, x, t, velocity);
  for (int i = 0; i < f->count; i++)
    values[i] = rate * velocity[i];
}

const wf_field *data_of_inflow(arena *pool, const node *rate, int dim, wf_inlet *const *inlet) {
  formula_field *f = arena_allocate(pool, 1, sizeof *f);
  *f = (formula_field){{evaluate_inflow}, .inlet = inlet};
  for (int i = 0; i < dim; i++)
    add_values(f, rate);
  return &f->field;
}

const wf_field *data_of_exact(arena *pool, const node *exact) {
  const node *velocity = node_child(exact, "velocity"), *pressure = node_child(exact, "pressure");
  const char *gradient = arena_format(pool, "the gradient of %s", velocity->path);
  formula_field *f = arena_allocate(pool, 1, sizeof *f);
  add_values(f, velocity);
  if (pressure)
    add_values(f, pressure);
  else
    add_value(f, formula_zero(), exact, exact->path);
  FOR_CHILDREN(component, velocity)
    for (int j = 0; j < node_count(velocity); j++)
      add_value(f, formula_derivative(pool, component->formula, j), velocity, gradient);
  return complete(pool, f);
}

/* 1/y^power */
static const formula *over_radius(arena *pool, int power) {
  name_list coordinates = {0};
  for (int i = 0; i <= VARIABLE_Y; i++)
    name_list_add(pool, &coordinates, axis_names[i], 0);
  return formula_parse(pool, arena_format(pool, "1/y^%d", power),
                       (formula_scope){.variables = &coordinates}, (place){0}, "", &(failure){0});
}

static const formula *force_component(arena *pool, const node *exact, const wf_problem *problem,
                                      const formula *v_i, int i) {
  const node *pressure = node_child(exact, "pressure");
  formula_product terms[2 + 2 * WF_MAX_DIM] = {
      {problem->density, formula_derivative(pool, v_i, VARIABLE_T)},
      {1, pressure ? formula_derivative(pool, pressure->formula, i) : formula_zero()}};
  int count = 2, j = 0;
  FOR_CHILDREN(v_j, node_child(exact, "velocity")) {
    const formula *slope = formula_derivative(pool, v_i, j);
    terms[count++] = (formula_product){wf_convected_density(problem), v_j->formula, slope};
    terms[count++] = (formula_product){-problem->viscosity, formula_derivative(pool, slope, j++)};
  }
  if (wf_is_axisymmetric(problem)) /* Δv gains ∂r v / r, and its radial part −v_r / r² */
    terms[count++] = (formula_product){
        -problem->viscosity, formula_derivative(pool, v_i, VARIABLE_Y), over_radius(pool, 1)};
  if (wf_is_axisymmetric(problem) && i == VARIABLE_Y)
    terms[count++] = (formula_product){problem->viscosity, v_i, over_radius(pool, 2)};
  return formula_sum(pool, count, terms);
}

const wf_field *data_of_force(arena *pool, const node *exact, const wf_problem *problem,
                              failure *why) {
  formula_field *f = arena_allocate(pool, 1, sizeof *f);
  FOR_CHILDREN(v_i, node_child(exact, "velocity")) {
    const formula *component = force_component(pool, exact, problem, v_i->formula, f->count);
    if (!component) {
      describe_failure(why, EXIT_BAD_INPUT, exact->where,
                       "exact: the formulas are too long to be differentiated twice");
      return NULL;
    }
    add_value(f, component, exact, "the force that is derived from exact");
  }
  return complete(pool, f);
}

const formula *const *data_formulas(const wf_field *field) {
  return ((const formula_field *)field)->formulas;
}

bool data_are_refused(const wf_field *field, int index, const char *reason, failure *why) {
  const formula_field *f = (const formula_field *)field;
  return FAIL_INPUT(why, f->origins[index]->where, "%s %s", f->whats[index], reason);
}

bool data_vary_in_time(const wf_field *field) {
  const formula_field *f = (const formula_field *)field;
  for (int i = 0; i < f->count; i++)
    if (formula_uses(f->formulas[i], VARIABLE_T))
      return true;
  return false;
}

bool data_are_not_finite(const wf_fault *fault, int dim, const char *when, failure *why) {
  const formula_field *f = (const formula_field *)fault->field;
  const node *origin = f->origins[fault->index];
  const bool is_derived = f->whats[fault->index] != origin->path;
  const double variables[FIELD_VARIABLES] = {fault->x[0], fault->x[1], fault->x[2], fault->time};
  const overreach found = formula_overreach(f->formulas[fault->index], variables);
  if (found.table) {
    char occasion[160];
    snprintf(occasion, sizeof occasion, " at %s%s", write_point(dim, fault->x).text, when);
    return FAIL_INPUT(why, origin->where, "%s: %s", f->whats[fault->index],
                      write_overreach(found, occasion).text);
  }
  return FAIL_INPUT(why, origin->where, "%s is not finite at %s%s%s", f->whats[fault->index],
                    write_point(dim, fault->x).text, when,
                    is_derived ? "; if the flow is smooth there, write it without a root that "
                                 "vanishes, as x^2 + y^2 for r^2"
                               : "");
}

bool data_are_negative(const wf_fault *fault, int dim, const char *when, failure *why) {
  const node *origin = ((const formula_field *)fault->field)->origins[0];
  return FAIL_INPUT(why, origin->where, "%s must not be negative, but is %g at %s%s", origin->path,
                    fault->amount, write_point(dim, fault->x).text, when);
}
