/* Each face's stress is first shared among its nodes, as ∫ N times the stress. The sums of these
 * shares are the forces and moments, and a node's shares over their area are the stress there, so
 * the distribution integrates to the force. See "Forces" in docs/walls.md. */
#include "solver/post/loads.h"

#include "solver/assembly/problem_data.h"
#include "solver/base/memory.h"
#include "solver/mesh/curved_boundary.h"
#include "solver/post/face_points.h"
#include "solver/post/load_shares.h"

/* The data at the nodes of the face that has been entered. False if they give it no T. */
static bool find_wall_velocity(const wf_face_points *at, wf_local *velocity) {
  const wf_problem *problem = &at->system->problem;
  const wf_condition *condition = &problem->conditions[at->face->boundary];
  if (!condition->velocity || problem->viscosity == 0 || !wf_holds_velocity(condition->type) ||
      !wf_boundaries[condition->type]->traits.is_solid)
    return false;
  *velocity = (wf_local){0};
  for (int k = 0; k < wf_face_node_count(problem->mesh, at->face); k++)
    if (wf_evaluate(condition->velocity, problem->mesh->x[wf_face_node(problem->mesh, at->face, k)],
                    at->system->now.time, problem->mesh->dim, velocity->at[at->places[k]], NULL))
      return false;
  return true;
}

static void share_face(const wf_load_shares *shares, wf_face_points *at, int face) {
  wf_enter_face(at, face, shares->solution->u);
  wf_local velocity;
  const bool moves = find_wall_velocity(at, &velocity);
  for (int q = 0; q < at->rule->size; q++) {
    wf_visit_point(at, q);
    /* A wall that turns about its declared axis crosses only its polygon. */
    wf_vector normal;
    wf_copy(normal, at->data->nu);
    if (wf_holds_velocity(at->data->type))
      wf_follow_curve(shares->system->problem.mesh, at->face, at->x, normal);
    wf_wall_motion wall = {.crossing = wf_dot(at->data->vD, normal)};
    if (moves)
      wall.vD = wf_interpolate(at->layout, &at->basis, &velocity, &velocity);
    const wf_face_load load = wf_face_load_of(&at->on.k, at->data, &at->u, &wall);
    for (int k = 0; k < wf_face_node_count(shares->system->problem.mesh, at->face); k++) {
      const double weight = at->weight * at->basis.N[at->places[k]];
      wf_share_at(shares, face, k)->area += weight;
      wf_add_load(&wf_share_at(shares, face, k)->load, weight, &load);
    }
  }
}

static void share_reactions(const wf_load_shares *shares, const double residual[]) {
  const wf_constraints *c = &shares->system->constraints;
  for (const wf_contact *contact = c->contacts; contact < c->contacts + c->contact_count;
       contact++) {
    wf_vector on_fluid, nu = {0};
    wf_reaction(c, contact, residual, on_fluid);
    wf_add(nu, 1 / wf_length(contact->normal), contact->normal);
    const wf_face_load load = wf_split_force(shares->system->problem.viscosity, on_fluid, nu);
    wf_add_load(&wf_share_at(shares, contact->face, contact->k)->load, -1, &load);
  }
}

/* ---- Sums and distributions ---- */

static void add_to_sums(const wf_load_shares *shares, const wf_incidence *on) {
  const wf_face_load *load = &wf_share_at(shares, on->face, on->k)->load;
  wf_boundary_values *sum = &shares->solution->boundaries[on->boundary];
  if (wf_is_axisymmetric(&shares->system->problem)) { /* round the axis all else cancels */
    sum->force[0] += load->force[0];
    sum->viscous_force[0] += load->viscous[0];
    return;
  }
  wf_vector moment;
  wf_cross(shares->system->problem.mesh->x[on->node], load->force, moment);
  wf_add(sum->force, 1, load->force);
  wf_add(sum->viscous_force, 1, load->viscous);
  wf_add(sum->moment, 1, moment);
}

/* The corners of a quadratic triangle have no area, and with degree 2 nor has a node on the axis.
 * So the middle of an edge lends such an end a fifth of its share. */
static void lend(const wf_load_shares *shares, int face, int middle, int count, const int ends[]) {
  const double lent = 0.2;
  const wf_share_of_load whole = *wf_share_at(shares, face, middle);
  for (int k = 0; k <= count; k++) {
    wf_share_of_load *to = wf_share_at(shares, face, k < count ? ends[k] : middle);
    const double part = k < count ? lent : -count * lent;
    to->area += part * whole.area;
    wf_add_load(&to->load, part, &whole.load);
  }
}

static void lend_to_corners(const wf_load_shares *shares, int face) {
  const wf_problem *problem = &shares->system->problem;
  const wf_face *of = &problem->mesh->faces[face];
  if (wf_face_corners(problem->mesh, of) == 3)
    for (int edge = 0; edge < 3; edge++)
      lend(shares, face, 3 + edge, 2, (const int[]){edge, (edge + 1) % 3});
  for (int end = 0; wf_is_axisymmetric(problem) && end < 2; end++)
    if (wf_is_on_axis(problem->mesh, of, end))
      lend(shares, face, 2, 1, &end);
}

/* The stress of one boundary at a node, from the incidences of that node. */
static wf_wall_stress stress_at(const wf_load_shares *shares, wf_range node, int boundary) {
  const wf_mesh *mesh = shares->system->problem.mesh;
  wf_share_of_load sum = {0};
  for (const wf_incidence *on = &shares->nodes.at[node.first]; on < &shares->nodes.at[node.end];
       on++)
    if (on->boundary == boundary) {
      sum.area += wf_share_at(shares, on->face, on->k)->area;
      wf_add_load(&sum.load, 1, &wf_share_at(shares, on->face, on->k)->load);
    }
  const double p =
      shares->solution->u[wf_unknown(mesh, shares->nodes.at[node.first].node, mesh->dim)];
  wf_wall_stress stress = {p + sum.load.excess_pressure / sum.area};
  wf_add(stress.shear, 1 / sum.area, sum.load.shear);
  const wf_incidence *first = &shares->nodes.at[node.first];
  if (wf_is_axisymmetric(&shares->system->problem) &&
      wf_is_on_axis(mesh, &mesh->faces[first->face], first->k))
    stress.shear[1] = 0; /* the node's share is that of a ring round it */
  return stress;
}

static void distribute(const wf_load_shares *shares) {
  const wf_mesh *mesh = shares->system->problem.mesh;
  for (int face = 0; mesh->degree == 2 && face < mesh->face_count; face++)
    lend_to_corners(shares, face);
  WF_FOR_BOUNDARY_NODES(node, &shares->nodes)
    for (const wf_incidence *on = &shares->nodes.at[node.first]; on < &shares->nodes.at[node.end];
         on++)
      if (wf_traits_at(shares, on->boundary)->is_solid)
        shares->solution->stresses[(size_t)on->face * shares->stride + on->k] =
            stress_at(shares, node, on->boundary);
}

static wf_error measure(const wf_load_shares *shares, const double residual[]) {
  wf_face_points at = {shares->system};
  for (int face = 0; face < shares->system->problem.mesh->face_count; face++)
    if (!wf_traits_at(shares, shares->system->problem.mesh->faces[face].boundary)->is_interior)
      share_face(shares, &at, face);
  if (residual)
    share_reactions(shares, residual);
  if (wf_share_corners(shares))
    return WF_NO_MEMORY;
  for (int i = 0; i < shares->nodes.count; i++)
    add_to_sums(shares, &shares->nodes.at[i]);
  distribute(shares);
  return WF_OK;
}

wf_error wf_measure_loads(const wf_system *system, const double residual[], wf_solution *solution) {
  const wf_mesh *mesh = system->problem.mesh;
  wf_load_shares shares = {system, solution, .stride = wf_most_face_nodes(mesh)};
  shares.at = wf_allocate(mesh->face_count, shares.stride * sizeof *shares.at);
  wf_error error = shares.at ? wf_list_boundary_nodes(mesh, &shares.nodes) : WF_NO_MEMORY;
  if (!error)
    error = measure(&shares, residual);
  free(shares.at);
  free(shares.nodes.at);
  return error;
}
