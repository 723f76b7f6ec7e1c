#include "solver/assembly/constraints.h"

#include "solver/assembly/problem_data.h"
#include "solver/base/vector.h"
#include "solver/mesh/boundary_nodes.h"
#include "solver/mesh/curved_boundary.h"
#include "solver/mesh/mapping.h"
#include "solver/mesh/nodal_normals.h"

#include <stdlib.h>

/* The face's own node, which may be an image of the one that is fixed. */
static const double *place_of_contact(const wf_constraints *c, const wf_contact *contact) {
  return c->mesh->x[wf_face_node(c->mesh, &c->mesh->faces[contact->face], contact->k)];
}

/* The group that a face with this heading belongs to, or −1 if every direction is taken. */
static int group_for(wf_fixed_node *fixed, const wf_vector unit_normal, int dim) {
  for (int g = 0; g < fixed->groups; g++)
    if (wf_dot(fixed->unit_normal[g], unit_normal) > wf_corner_cosine)
      return g;
  if (fixed->groups == dim)
    return -1;
  wf_copy(fixed->unit_normal[fixed->groups], unit_normal);
  return fixed->groups++;
}

/* For node k of a face. At a corner of a quadratic triangle ∫ N vanishes, and N²
 * serves as the weight. No mass leaks there if the face is plane, and a little if it is curved. So
 * it is too with degree 2 on an axis. */
static void add_contact(wf_constraints *c, const wf_problem *problem, const wf_quadrature *rules,
                        const wf_smooth_boundary *smooth, wf_contact contact) {
  const wf_face *face = &c->mesh->faces[contact.face];
  const wf_rule *rule = wf_face_rule(rules, c->mesh, face);
  const int a = wf_face_places(c->mesh, face)[contact.k];
  const bool has_no_mean =
      c->mesh->degree == 2 &&
      (wf_is_axisymmetric(problem) ? wf_is_on_axis(c->mesh, face, contact.k)
                                   : wf_face_corners(c->mesh, face) == 3 && contact.k < 3);
  wf_fixed_node *fixed = contact.fixed;
  for (int q = 0; q < rule->size; q++) {
    const wf_point point = wf_integration_point(problem, face->cell, &rule->points[q]);
    const double N = rule->points[q].N[a];
    wf_add(contact.normal, point.weight * (has_no_mean ? N * N : N), point.n);
  }
  if (wf_is_curved(smooth, contact.face)) {
    const double *nu = smooth->normal[contact.face][contact.k], size = wf_length(contact.normal);
    wf_copy(contact.normal, (wf_vector){0});
    wf_add(contact.normal, size / wf_length(nu), nu);
  }
  wf_vector unit_normal = {0};
  wf_add(unit_normal, 1 / wf_length(contact.normal), contact.normal);
  wf_follow_curve(c->mesh, face, place_of_contact(c, &contact), unit_normal);
  contact.group = group_for(fixed, unit_normal, c->mesh->dim);
  if (contact.group >= 0) {
    wf_add(fixed->normal[contact.group], 1, contact.normal);
    c->contacts[c->contact_count++] = contact;
  }
}

/* Takes from the `dim` entries w[0], w[stride], … their part in the span of the normals. */
static void remove_normal_part(const wf_fixed_node *fixed, int dim, double w[], size_t stride) {
  for (int g = 0; g < fixed->groups; g++) {
    double part = 0;
    for (int i = 0; i < dim; i++)
      part += fixed->normal[g][i] * w[i * stride];
    for (int i = 0; i < dim; i++)
      w[i * stride] -= part * fixed->dual[g][i];
  }
}

static void remove_fixed_part(const wf_fixed_node *fixed, int dim, double w[], size_t stride) {
  remove_normal_part(fixed, dim, w, stride);
  if (fixed->clamp_weight > 0)
    for (int i = 0; i < dim; i++)
      w[i * stride] = 0;
}

/* Gram and Schmidt's process. At the tip of a slit the second normal is minus the first. */
static void find_duals(wf_fixed_node *fixed, int dim) {
  for (int g = 0; g < fixed->groups; g++) {
    wf_vector new_part;
    wf_copy(new_part, fixed->normal[g]);
    remove_normal_part(fixed, dim, new_part, 1);
    if (wf_length(new_part) < 1e-3 * wf_length(fixed->normal[g]))
      continue;
    wf_add(fixed->dual[g], 1 / wf_dot(new_part, new_part), new_part);
    for (int h = 0; h < g; h++)
      wf_add(fixed->dual[h], -wf_dot(fixed->dual[h], fixed->normal[g]), fixed->dual[g]);
  }
}

static wf_fixed_node *fix_node(wf_constraints *c, const wf_face *face, int k,
                               wf_fixed_node *fixed_at[]) {
  const int node = wf_original(c->mesh, wf_face_node(c->mesh, face, k));
  if (!fixed_at[node]) {
    fixed_at[node] = &c->nodes[c->node_count++];
    fixed_at[node]->node = node;
  }
  return fixed_at[node];
}

/* The axis is the first group of its nodes. It has no contact, since the reactions round it cancel,
 * and no unit normal, so that even a slender cone's face makes a group of its own. */
static void fix_axis(wf_constraints *c, const wf_problem *problem, wf_fixed_node *fixed_at[]) {
  for (const wf_face *face = c->mesh->faces; face < c->mesh->faces + c->mesh->face_count; face++)
    if (problem->conditions[face->boundary].type == WF_AXIS)
      for (int k = 0; k < wf_face_node_count(c->mesh, face); k++) {
        wf_fixed_node *fixed = fix_node(c, face, k, fixed_at);
        fixed->groups = 1;
        fixed->normal[0][1] = -1;
      }
}

static void find_contacts(wf_constraints *c, const wf_problem *problem, const wf_quadrature *rules,
                          const wf_smooth_boundary *smooth, wf_fixed_node *fixed_at[]) {
  const wf_mesh *mesh = c->mesh;
  fix_axis(c, problem, fixed_at);
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (problem->method.enforcement != WF_WEAK &&
        wf_holds_normal_velocity(problem->conditions[face->boundary].type))
      for (int k = 0; k < wf_face_node_count(mesh, face); k++)
        add_contact(c, problem, rules, smooth,
                    (wf_contact){fix_node(c, face, k, fixed_at), .boundary = face->boundary,
                                 .face = (int)(face - mesh->faces), .k = k});
  for (int k = 0; k < c->node_count; k++)
    find_duals(&c->nodes[k], mesh->dim);
}

wf_error wf_constraints_init(wf_constraints *c, const wf_problem *problem,
                             const wf_quadrature *rules, const wf_smooth_boundary *smooth) {
  const wf_mesh *mesh = problem->mesh;
  *c = (wf_constraints){.mesh = mesh};
  if (problem->method.enforcement == WF_WEAK && !wf_is_axisymmetric(problem))
    return WF_OK;
  const int side_nodes = wf_most_face_nodes(mesh);
  c->nodes = calloc(mesh->face_count, side_nodes * sizeof *c->nodes);
  c->contacts = calloc(mesh->face_count, side_nodes * sizeof *c->contacts);
  wf_fixed_node **fixed_at = calloc(mesh->node_count, sizeof(wf_fixed_node *));
  const bool is_allocated = c->nodes && c->contacts && fixed_at;
  if (is_allocated)
    find_contacts(c, problem, rules, smooth, fixed_at);
  free(fixed_at);
  return is_allocated ? WF_OK : WF_NO_MEMORY;
}

void wf_constraints_release(wf_constraints *c) {
  free(c->nodes);
  free(c->contacts);
}

/* Without viscosity the tangential velocity is prescribed only where an inflow lets fluid in. */
static bool clamps(const wf_problem *problem, const wf_contact *contact, const wf_vector vD) {
  const wf_boundary_type type = problem->conditions[contact->boundary].type;
  const bool enters =
      wf_dot(vD, contact->normal) < -wf_typing_error * wf_length(vD) * wf_length(contact->normal);
  return problem->method.enforcement == WF_DIRICHLET && wf_holds_velocity(type) &&
         (problem->viscosity > 0 || (!wf_boundaries[type]->traits.is_solid && enters));
}

static void clamp(const wf_contact *contact, const wf_vector vD) {
  wf_fixed_node *fixed = contact->fixed;
  fixed->clamp_weight += contact->clamp_weight;
  for (int i = 0; i < WF_MAX_DIM; i++)
    fixed->velocity[i] +=
        contact->clamp_weight / fixed->clamp_weight * (vD[i] - fixed->velocity[i]);
}

wf_error wf_constraints_set_time(wf_constraints *c, const wf_problem *problem, double t,
                                 wf_fault *fault) {
  /* The mean starts from zero, or it would carry the round-off of another time's data. */
  for (int k = 0; k < c->node_count; k++) {
    wf_fixed_node *fixed = &c->nodes[k];
    fixed->clamp_weight = 0;
    for (int i = 0; i < WF_MAX_DIM; i++)
      fixed->flux[i] = fixed->velocity[i] = 0;
  }
  for (int k = 0; k < c->contact_count; k++) {
    wf_contact *contact = &c->contacts[k];
    wf_vector vD = {0};
    if (wf_evaluate(problem->conditions[contact->boundary].velocity, place_of_contact(c, contact),
                    t, c->mesh->dim, vD, fault))
      return WF_NOT_FINITE;
    contact->fixed->flux[contact->group] += wf_dot(vD, contact->normal);
    contact->clamp_weight = clamps(problem, contact, vD) ? wf_length(contact->normal) : 0;
    if (contact->clamp_weight > 0)
      clamp(contact, vD);
  }
  return WF_OK;
}

void wf_constrain_unknowns(const wf_constraints *c, double u[]) {
  const int dim = c->mesh->dim;
  for (int k = 0; k < c->node_count; k++) {
    const wf_fixed_node *fixed = &c->nodes[k];
    double *v = &u[wf_unknown(c->mesh, fixed->node, 0)];
    if (fixed->clamp_weight > 0)
      for (int i = 0; i < dim; i++)
        v[i] = fixed->velocity[i];
    remove_normal_part(fixed, dim, v, 1);
    for (int g = 0; g < fixed->groups; g++)
      for (int i = 0; i < dim; i++)
        v[i] += fixed->flux[g] * fixed->dual[g][i];
  }
  wf_copy_to_images(c->mesh, u);
}

void wf_constrain_residual(const wf_constraints *c, double residual[]) {
  for (int k = 0; k < c->node_count; k++)
    remove_fixed_part(&c->nodes[k], c->mesh->dim,
                      &residual[wf_unknown(c->mesh, c->nodes[k].node, 0)], 1);
}

/* With P the projection onto the fixed part, a node's rows become (I − P) (J − s) + s, where s has
 * the size and the units of the entries that it replaces. */
void wf_constrain_jacobian(const wf_constraints *c, wf_matrix *jacobian) {
  const int width = jacobian->width, dim = width - 1;
  for (int k = 0; k < c->node_count; k++) {
    const wf_fixed_node *fixed = &c->nodes[k];
    for (int b = 0; b < wf_matrix_row_length(jacobian, fixed->node); b++) {
      wf_block block = wf_matrix_get(jacobian, fixed->node, b);
      double size = 0;
      if (block.column == fixed->node)
        for (int i = 0; i < dim; i++)
          size += fabs(block.entry[i][i]) / dim;
      for (int i = 0; i < dim; i++)
        block.entry[i][i] -= size;
      for (int j = 0; j < width; j++)
        remove_fixed_part(fixed, dim, (double *)block.entry + j, WF_MAX_WIDTH);
      for (int i = 0; i < dim; i++)
        block.entry[i][i] += size;
      wf_matrix_set(jacobian, fixed->node, b, &block);
    }
  }
}

void wf_constrain_nodals(const wf_constraints *c, wf_nodal residual[]) {
  for (int k = 0; k < c->node_count; k++) {
    const wf_fixed_node *fixed = &c->nodes[k];
    wf_vector w = {0};
    for (int i = 0; i < c->mesh->dim; i++)
      w[i] = residual[fixed->node].at[i];
    remove_fixed_part(fixed, c->mesh->dim, w, 1);
    for (int i = 0; i < c->mesh->dim; i++)
      residual[fixed->node].at[i] = (float)w[i];
  }
}

void wf_reaction(const wf_constraints *c, const wf_contact *contact, const double residual[],
                 wf_vector force) {
  const wf_fixed_node *fixed = contact->fixed;
  wf_vector r = {0};
  for (int i = 0; i < c->mesh->dim; i++)
    r[i] = residual[wf_unknown(c->mesh, fixed->node, i)];
  const double multiplier = wf_dot(fixed->dual[contact->group], r);
  const double share = contact->clamp_weight > 0 ? contact->clamp_weight / fixed->clamp_weight : 0;
  remove_normal_part(fixed, c->mesh->dim, r, 1);
  for (int i = 0; i < WF_MAX_DIM; i++)
    force[i] = multiplier * contact->normal[i] + share * r[i];
}
