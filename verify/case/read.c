#include "verify/case/read.h"

#include "verify/case/conditions.h"
#include "verify/case/formula_fields.h"
#include "verify/case/manufactured.h"
#include "verify/case/mesh_setup.h"
#include "verify/case/warnings.h"

#include <limits.h>
#include <math.h>

enum { MAX_CASE_BYTES = 1 << 20 };

/* The field that section[name] gives, or else the fallback. */
static const wf_field *field_of(flow_case *c, const node *section, const char *name,
                                const wf_field *fallback) {
  const wf_field *given = data_given(&c->pool, node_child(section, name));
  return given ? given : fallback;
}

static double number_in(const node *section, const char *name) {
  return node_child(section, name)->number;
}

static int choice_in(const node *section, const char *name) {
  return node_child(section, name)->choice;
}

/* All of the problem that needs neither a mesh nor boundaries. */
static bool load_flow(flow_case *c, failure *why) {
  const node *fluid = node_child(c->root, "fluid"), *method = node_child(c->root, "method");
  const node *exact = node_child(c->root, "exact");
  const node *axisymmetric = node_child(node_child(c->root, "mesh"), "axisymmetric");
  if (axisymmetric && axisymmetric->choice && c->dim == 3)
    return FAIL_INPUT(why, axisymmetric->where,
                      "mesh.axisymmetric needs a mesh of the plane through the axis, but this one "
                      "has three dimensions");
  c->problem = (wf_problem){
      .coordinates = axisymmetric ? (wf_coordinates)axisymmetric->choice : WF_CARTESIAN,
      .density = number_in(fluid, "density"),
      .viscosity = number_in(fluid, "viscosity"),
      .method = {.gamma = number_in(method, "gamma"),
                 .gamma1 = number_in(method, "gamma1"),
                 .gamma2 = number_in(method, "gamma2"),
                 .c_dt = number_in(method, "c_dt"),
                 .c_st = number_in(method, "c_st"),
                 .enforcement = (wf_enforcement)choice_in(method, "enforcement"),
                 .balance = (wf_balance)choice_in(method, "balanced"),
                 .normals = (wf_normals)choice_in(method, "normals"),
                 .cell_size = (wf_cell_size)choice_in(method, "cell_size"),
                 .equations = (wf_equations)choice_in(method, "equations")},
      .force = field_of(c, c->root, "force", NULL),
      .instructions = (wf_instructions)choice_in(node_child(c->root, "solver"), "instructions")};
  c->exact_velocity = field_of(c, exact, "velocity", NULL);
  c->exact_pressure = field_of(c, exact, "pressure", NULL);
  c->exact.field = exact ? data_of_exact(&c->pool, exact) : NULL;
  return true;
}

static bool load_problem(flow_case *c, failure *why) {
  const node *exact = node_child(c->root, "exact");
  return load_flow(c, why) && load_conditions(c, why) &&
         (!exact || !choice_in(exact, "manufacture") || manufacture_data(c, why));
}

static bool load_options(flow_case *c, failure *why) {
  const double loosest = 0.01; /* beyond it, a step's size says little of the error that is left */
  const node *solver = node_child(c->root, "solver"), *initial = node_child(c->root, "initial");
  const bool from_exact = initial ? initial->kind == NODE_TEXT && initial->choice == START_EXACT
                                  : c->problem.manufactured != NULL;
  c->options = (wf_options){
      .tolerance = number_in(solver, "tolerance"),
      .linear = (wf_linear_solver)choice_in(solver, "linear"),
      .max_iterations = (int)number_in(solver, "max_iterations"),
      .initial_velocity = field_of(c, initial, "velocity", from_exact ? c->exact_velocity : NULL),
      .initial_pressure = field_of(c, initial, "pressure", from_exact ? c->exact_pressure : NULL)};
  if (c->options.tolerance > loosest)
    return FAIL_INPUT(why, node_child(solver, "tolerance")->where,
                      "solver.tolerance must be at most %g", loosest);
  return !initial || !from_exact || c->exact_velocity ||
         FAIL_INPUT(why, initial->where, "initial is 'exact', but the case has no exact section");
}

static bool load_time(flow_case *c, int halvings, failure *why) {
  const double most_steps = 1e6, slack = 5e-7; /* a step of 1/3 may be typed as 0.3333333 */
  const node *time = node_child(c->root, "time");
  if (!time)
    return true;
  const double end = number_in(time, "end");
  node *step = node_child(time, "step");
  const double steps = ldexp(fmax(ceil(end / step->number * (1 - slack)), 1), halvings);
  if (steps > most_steps)
    return FAIL_INPUT(why, step->where,
                      "time.step gives %.3g steps to time.end%s; the limit is %.0f", steps,
                      halvings ? " on one of the --levels" : "", most_steps);
  c->step_halvings = halvings;
  if (halvings)
    step->number = end / steps;
  c->time = (wf_time){(wf_scheme)choice_in(time, "scheme"), (int)steps, end};
  FOR_CHILDREN(snapshot, node_child(time, "snapshots"))
    if (snapshot->number < 0)
      return FAIL_INPUT(why, snapshot->where, "time.snapshots: %g is before the start",
                        snapshot->number);
  return true;
}

/* A steady flow, be it the case's or its start, needs a viscosity; θ needs a part that does not
 * vanish with the speed. */
static bool load_start(flow_case *c, failure *why) {
  const node *initial = node_child(c->root, "initial"), *own = node_child(initial, "viscosity");
  const node *viscosity = node_child(node_child(c->root, "fluid"), "viscosity");
  const node *method = node_child(c->root, "method");
  const bool from_steady = initial && initial->kind == NODE_TEXT && initial->choice == START_STEADY;
  const bool solves_steady = !c->time.steps || from_steady || own;
  if (solves_steady)
    c->steady_viscosity = own && c->time.steps ? own->number : viscosity->number;
  if (solves_steady && c->steady_viscosity == 0)
    return FAIL_INPUT(why, viscosity->where,
                      "fluid.viscosity is 0, and steady inviscid flow has no unique solution: %s",
                      c->time.steps ? "to start from a steady flow, give initial.viscosity"
                                    : "it needs a time section");
  if (solves_steady && c->problem.method.c_st == 0)
    return FAIL_INPUT(why, node_child(method, "c_st")->where,
                      "method.c_st must be positive for a steady flow");
  return c->problem.method.c_dt > 0 || c->problem.method.c_st * viscosity->number > 0 ||
         FAIL_INPUT(why, node_child(method, "c_dt")->where,
                    "method.c_dt must be positive where fluid.viscosity or method.c_st is 0");
}

static bool replace_mesh(arena *pool, node *root, const char *name, failure *why) {
  static const char *const grid_keys[] = {"grid", "simplices"};
  if (!override_key(pool, root, "--set", arena_format(pool, "mesh.file=%s", name), why))
    return false;
  node *mesh = node_child(root, "mesh");
  for (int k = 0; k < COUNT(grid_keys); k++)
    if (node_child(mesh, grid_keys[k]))
      node_remove(mesh, node_child(mesh, grid_keys[k]));
  return true;
}

static bool read_keys(const case_source *source, case_purpose purpose, flow_case *c, failure *why) {
  *c = (flow_case){.given_mesh = source->mesh, .tables = {source->path, source->bundle}};
  file_content content;
  node *root = NULL;
  if (!read_file(&c->pool, source->bundle, source->path, MAX_CASE_BYTES, (place){0}, &content,
                 why) ||
      !document_parse(&c->pool, &content, CASE_DOCUMENT, &root, why))
    return false;
  if (root->kind != NODE_MAP)
    return FAIL_INPUT(why, root->where, "not a case file: it needs the keys %s",
                      purpose == TO_SOLVE ? "mesh, fluid and boundaries" : "fluid and exact");
  const name_list used_by_file = names_in_use(&c->pool, root);
  for (int i = 0; i < source->overrides.count; i++)
    if (!override_key(&c->pool, root, "--set", source->overrides.items[i], why))
      return false;
  for (int i = 0; i < source->variation.count; i++)
    if (!override_key(&c->pool, root, "--vary", source->variation.items[i], why))
      return false;
  if (source->mesh && !replace_mesh(&c->pool, root, source->mesh->name, why))
    return false;
  c->root = root;
  const name_list used = names_in_use(&c->pool, root);
  if (!resolve_keys(&c->pool, root, purpose, &c->constants, &c->tables, why) ||
      !add_periodic_partners(c, why))
    return false;
  warn_of_unused_names(c, &used, &used_by_file);
  warn_of_tables(c);
  return true;
}

bool case_read_keys(const case_source *source, flow_case *c, failure *why) {
  if (!read_keys(source, TO_SOLVE, c, why))
    return false;
  node *tolerance = node_child(node_child(c->root, "solver"), "tolerance");
  if (source->loosest_tolerance > 0)
    tolerance->number = fmin(tolerance->number, source->loosest_tolerance);
  node *refine = node_child(node_child(c->root, "mesh"), "refine");
  refine->number = fmin(refine->number + source->finer.refinements, INT_MAX);
  return true;
}

bool case_read(const case_source *source, flow_case *c, failure *why) {
  arena scratch = {0};
  raw_mesh raw;
  const bool ok =
      case_read_keys(source, c, why) && case_read_mesh(source, c, &scratch, &raw, why) &&
      fits_dimension(&c->pool, c->root, c->dim, "mesh", why) && load_problem(c, why) &&
      load_options(c, why) && load_time(c, source->finer.halvings, why) && load_start(c, why) &&
      case_make_mesh(c, &scratch, &raw, why) && place_conditions(c, why);
  arena_release(&scratch);
  return ok;
}

/* The first vector or point that shows how many dimensions a flow has, or NULL. */
static const node *first_vector(const node *root) {
  const node *exact = node_child(root, "exact"), *probes = node_child(root, "probes");
  const node *profiles = node_child(root, "profiles");
  return exact                     ? node_child(exact, "velocity")
         : probes && probes->first ? probes->first
         : profiles                ? node_child(profiles->first, "from")
                                   : NULL;
}

static bool load_dimension(flow_case *c, failure *why) {
  const node *vector = first_vector(c->root);
  if (!vector)
    return true;
  c->dim = node_count(vector);
  if (c->dim < 2 || c->dim > WF_MAX_DIM)
    return FAIL_INPUT(why, vector->where, "%s needs 2 or 3 components, not %d", vector->path,
                      c->dim) ||
           suspect_commas(&c->pool, vector, why);
  return fits_dimension(&c->pool, c->root, c->dim, "flow", why);
}

bool case_read_flow(const case_source *source, flow_case *c, failure *why) {
  if (!read_keys(source, FOR_FLOW_ALONE, c, why) || !load_dimension(c, why))
    return false;
  const node *time = node_child(c->root, "time");
  c->time.end = time ? number_in(time, "end") : 0;
  return load_flow(c, why);
}

bool exact_varies_in_time(const flow_case *c) {
  return c->exact.field && data_vary_in_time(c->exact.field);
}
