#include "verify/case/conditions.h"

#include "verify/case/formula_fields.h"
#include "verify/case/solver_errors.h"

#include <string.h>

static const node *boundary_node(const flow_case *c, int boundary) {
  return node_child(node_child(c->root, "boundaries"), c->boundaries.names[boundary]);
}

static bool is_periodic(const node *boundary) {
  return node_child(boundary, "type")->choice == WF_PERIODIC;
}

/* ---- Periodic partners ---- */

/* The first boundary that names this one as its partner, or NULL. */
static const node *first_to_name(const node *boundaries, const char *name) {
  FOR_CHILDREN(boundary, boundaries)
    if (is_periodic(boundary) && node_child(boundary, "with") &&
        strcmp(node_child(boundary, "with")->text, name) == 0)
      return boundary;
  return NULL;
}

static void add_partner(arena *pool, node *boundaries, const node *boundary) {
  const node *with = node_child(boundary, "with");
  node *added =
      node_append(pool, boundaries,
                  (node){NODE_MAP, with->where, with->text, .key = boundary->key,
                         .path = arena_format(pool, "%s.%s", boundaries->path, with->text)});
  node type = *node_child(boundary, "type");
  type.next = NULL;
  type.path = arena_format(pool, "%s.type", added->path);
  node_append(pool, added, type);
}

static bool check_partner(const node *boundaries, const node *boundary, failure *why) {
  const node *with = node_child(boundary, "with"), *partner = node_child(boundaries, with->text);
  const node *back = node_child(partner, "with"), *first = first_to_name(boundaries, with->text);
  if (partner == boundary)
    return FAIL_INPUT(why, with->where, "%s: a boundary cannot be periodic with itself",
                      with->path);
  if (!is_periodic(partner))
    return FAIL_INPUT(why, partner->where,
                      "%s is periodic with '%s', and so can have no other condition; leave it out",
                      partner->path, boundary->name);
  const char *rival = first != boundary ? first->name : back ? back->text : boundary->name;
  if (strcmp(rival, boundary->name) != 0)
    return FAIL_INPUT(why, with->where, "%s: '%s' is periodic with '%s' already", with->path,
                      with->text, rival);
  const node *rate = node_child(partner, "flow_rate");
  return !rate || !node_child(boundary, "flow_rate") ||
         FAIL_INPUT(why, rate->where, "%s: '%s' has the flow rate of this pair already", rate->path,
                    boundary->name);
}

bool add_periodic_partners(flow_case *c, failure *why) {
  node *boundaries = node_child(c->root, "boundaries");
  FOR_CHILDREN(boundary, boundaries) {
    const node *with = node_child(boundary, "with");
    if (!is_periodic(boundary))
      continue;
    if (!with && !first_to_name(boundaries, boundary->name))
      return FAIL_INPUT(why, boundary->where,
                        "%s needs a partner, as in {type: periodic, with: right}. The two sides "
                        "must be separate boundaries of the mesh",
                        boundary->path);
    if (with && !node_child(boundaries, with->text))
      add_partner(&c->pool, boundaries, boundary);
    if (with && !check_partner(boundaries, boundary, why))
      return false;
  }
  return true;
}

int periodic_partner(const flow_case *c, int boundary) {
  const node *with = node_child(boundary_node(c, boundary), "with");
  const int partner = with ? name_list_find(&c->boundaries, with->text) : -1;
  return partner > boundary || (with && !node_child(boundary_node(c, partner), "with")) ? partner
                                                                                        : -1;
}

/* ---- The conditions ---- */

/* Where the condition keeps the field of that key; NULL if its type takes none. */
static const wf_field **field_for(wf_condition *condition, const char *name) {
  const wf_boundary_traits *traits = wf_boundary_traits_of(condition->type);
  if (strcmp(name, "velocity") == 0)
    return traits->takes_velocity ? &condition->velocity : NULL;
  if (strcmp(name, "pressure") == 0)
    return traits->takes_pressure ? &condition->pressure : NULL;
  if (strcmp(name, "flow_rate") == 0)
    return traits->takes_flow_rate ? &condition->flow_rate : NULL;
  for (int k = 0; k < WF_MAX_PARAMETERS; k++)
    if (traits->parameters[k].name && strcmp(traits->parameters[k].name, name) == 0)
      return &condition->parameters[k];
  return NULL;
}

/* Likewise for a number. */
static double *number_for(wf_condition *condition, const char *name) {
  wf_windkessel *w = &condition->windkessel;
  if (!wf_boundary_traits_of(condition->type)->takes_windkessel)
    return NULL;
  return strcmp(name, "resistance") == 0          ? &w->resistance
         : strcmp(name, "capacitance") == 0       ? &w->capacitance
         : strcmp(name, "distal_resistance") == 0 ? &w->distal_resistance
                                                  : NULL;
}

/* The keys that suit the type, but are no member of its condition. */
static bool is_read_elsewhere(wf_boundary_type type, const char *name) {
  return strcmp(name, "type") == 0 ||
         (wf_boundary_traits_of(type)->has_force && strcmp(name, "moment_about") == 0) ||
         (type == WF_PERIODIC && strcmp(name, "with") == 0) ||
         (type == WF_INFLOW && (strcmp(name, "flow_rate") == 0 || strcmp(name, "profile") == 0));
}

static bool is_manufactured(const flow_case *c) {
  const node *exact = node_child(c->root, "exact");
  return exact && node_child(exact, "manufacture")->choice;
}

static bool load_flow_rate(flow_case *c, const node *boundary, wf_condition *condition,
                           failure *why) {
  const node *rate = node_child(boundary, "flow_rate"), *profile = node_child(boundary, "profile");
  if (!rate)
    return !profile ||
           FAIL_INPUT(why, profile->where, "%s needs a flow_rate beside it", profile->path);
  for (int i = 0; i < WF_MAX_DIM; i++)
    if (formula_uses(rate->formula, i))
      return FAIL_INPUT(why, rate->where,
                        "%s depends on %s, but is the flux through the whole boundary", rate->path,
                        axis_names[i]);
  if (condition->type != WF_INFLOW)
    return true;
  if (node_child(boundary, "velocity") || is_manufactured(c))
    return FAIL_INPUT(why, rate->where, "%s: %s the velocity already; leave one of them out",
                      rate->path,
                      is_manufactured(c) ? "exact.manufacture gives" : "the boundary has");
  if (profile && profile->formula && formula_uses(profile->formula, VARIABLE_T))
    return FAIL_INPUT(why, profile->where,
                      "%s depends on t, but only the rate may change. For a profile that changes, "
                      "give the velocity",
                      profile->path);
  condition->velocity = data_of_inflow(&c->pool, rate, c->dim, &c->inlets[c->boundaries.count]);
  condition->is_continuous = true;
  return true;
}

/* The exact pressure is the outlet's own, and not the one beyond its Windkessel. */
static bool load_windkessel(const flow_case *c, const node *boundary, wf_condition *condition,
                            failure *why) {
  const wf_windkessel *w = &condition->windkessel;
  if (w->capacitance > 0 && w->distal_resistance == 0)
    return FAIL_INPUT(why, node_child(boundary, "capacitance")->where,
                      "%s: a capacitance needs a positive distal_resistance to drain through. A "
                      "Windkessel of two elements has those two, and no resistance",
                      boundary->path);
  if (!node_child(boundary, "resistance") && !node_child(boundary, "distal_resistance"))
    return true;
  if (!node_child(boundary, "pressure"))
    condition->pressure = NULL;
  return !is_manufactured(c) || FAIL_INPUT(why, boundary->where,
                                           "%s: exact.manufacture gives the outlet its whole "
                                           "pressure, so it can have no resistance",
                                           boundary->path);
}

/* Data that are left out come from the exact solution, except that a solid boundary rests. */
static bool load_condition(flow_case *c, const node *boundary, wf_condition *condition,
                           failure *why) {
  const node *type = node_child(boundary, "type");
  const wf_boundary_traits *traits = wf_boundary_traits_of((wf_boundary_type)type->choice);
  *condition = (wf_condition){
      .type = (wf_boundary_type)type->choice,
      .velocity = traits->takes_velocity && !traits->is_solid ? c->exact_velocity : NULL,
      .pressure = traits->takes_pressure ? c->exact_pressure : NULL};
  FOR_CHILDREN(given, boundary) {
    const wf_field **field = field_for(condition, given->name);
    double *number = number_for(condition, given->name);
    if (field)
      *field = data_given(&c->pool, given);
    else if (number)
      *number = given->number;
    else if (!is_read_elsewhere(condition->type, given->name))
      return FAIL_INPUT(why, given->where, "%s: a boundary of type %s takes no %s", given->path,
                        type->text, given->name);
  }
  return load_flow_rate(c, boundary, condition, why) &&
         load_windkessel(c, boundary, condition, why);
}

bool load_conditions(flow_case *c, failure *why) {
  const node *boundaries = node_child(c->root, "boundaries");
  wf_condition *conditions = arena_allocate(&c->pool, node_count(boundaries), sizeof *conditions);
  c->problem.conditions = c->conditions = conditions;
  c->inlets = arena_allocate(&c->pool, node_count(boundaries), sizeof(wf_inlet *));
  FOR_CHILDREN(boundary, boundaries) {
    if (!load_condition(c, boundary, conditions++, why))
      return false;
    name_list_add(&c->pool, &c->boundaries, boundary->name, 0);
  }
  return c->boundaries.count > 0 ||
         FAIL_INPUT(why, boundaries->where, "boundaries: each boundary needs a condition");
}

/* ---- The conditions on the mesh ---- */

static void evaluate_one(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)self;
  (void)x;
  (void)t;
  values[0] = 1;
}

static const wf_field uniform = {evaluate_one};

static bool has_inlet(const flow_case *c, int boundary) {
  return c->conditions[boundary].type == WF_INFLOW &&
         node_child(boundary_node(c, boundary), "flow_rate");
}

bool place_conditions(flow_case *c, failure *why) {
  wf_fault fault = {0};
  wf_error error = WF_OK;
  for (int b = 0; !error && b < c->boundaries.count; b++)
    if (c->conditions[b].type == WF_PERIODIC && periodic_partner(c, b) >= 0)
      error = wf_mesh_make_periodic(&c->mesh, b, periodic_partner(c, b), &fault);
  wf_problem problem = c->problem;
  problem.mesh = c->mesh;
  if (!error)
    error = wf_check_boundaries(&problem, c->steady_viscosity > 0 ? (wf_time){0} : c->time, &fault);
  for (int b = 0; !error && b < c->boundaries.count; b++) {
    wf_inlet *trial = NULL;
    if (has_inlet(c, b))
      error = wf_inlet_create(&problem, b, &uniform, &trial, &fault);
    wf_inlet_destroy(trial);
  }
  return !error || case_explain(c, error, &fault, why);
}

bool shape_inflows(flow_case *c, failure *why) {
  wf_fault fault = {0};
  wf_error error = WF_OK;
  for (int b = 0; !error && b < c->boundaries.count; b++) {
    const node *given = node_child(boundary_node(c, b), "profile");
    const profile_word word = given ? (profile_word)given->choice : PROFILE_DEVELOPED;
    const wf_field *profile = word == PROFILE_FORMULA   ? data_given(&c->pool, given)
                              : word == PROFILE_UNIFORM ? &uniform
                                                        : NULL;
    if (has_inlet(c, b))
      error = wf_inlet_create(&c->problem, b, profile, &c->inlets[b], &fault);
  }
  return !error || case_explain(c, error, &fault, why);
}
