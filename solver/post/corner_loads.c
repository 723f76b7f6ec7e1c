/* Where two boundaries meet and prescribe different velocities, their penalties pull the common
 * node two ways, and the pressure has a peak there. All three grow with γ, and cancel in the
 * equations. So only their sum has a meaning, and the walls at the node share it. */
#include "solver/assembly/problem_data.h"
#include "solver/post/face_points.h"
#include "solver/post/load_shares.h"

#include <stdlib.h>

/* ---- Finding a jump ---- */

/* What one face prescribes at a node. */
typedef struct {
  wf_vector vD, normal;
  double slip_length; /* over the face's diameter */
} prescription;

/* The data are taken just inside the face, since a formula may make an exception of the corner.
 * False if the face prescribes nothing, or if the data are not finite there. */
static bool find_prescription(const wf_system *system, const wf_incidence *on,
                              prescription *found) {
  const double inside = 1e-6;
  const wf_mesh *mesh = system->problem.mesh;
  const wf_face *face = &mesh->faces[on->face];
  const wf_face_data *data = wf_data_of_face(system, face);
  if (!wf_holds_normal_velocity(data->type))
    return false;
  *found = (prescription){.slip_length = wf_slip_length(data) / wf_face_diameter(mesh, face)};
  wf_copy(found->normal, wf_is_curved(&system->smooth, on->face)
                             ? system->smooth.normal[on->face][on->k]
                             : data->n);
  const int corners = wf_face_corners(mesh, face);
  wf_vector x = {0};
  wf_add(x, 1 - inside, mesh->x[on->node]);
  for (int k = 0; k < corners; k++)
    wf_add(x, inside / corners, mesh->x[wf_face_node(mesh, face, k)]);
  return !wf_evaluate(system->problem.conditions[on->boundary].velocity, x, system->now.time,
                      mesh->dim, found->vD, NULL);
}

/* A face holds the tangential velocity if its slip length is at most `longest`. Two normal
 * velocities alone never disagree at a corner. */
static double difference(const prescription *a, const prescription *b, double longest) {
  const bool a_holds = a->slip_length <= longest, b_holds = b->slip_length <= longest;
  if (a_holds == b_holds)
    return a_holds ? wf_distance(a->vD, b->vD) : 0;
  const double *normal = a_holds ? b->normal : a->normal;
  return fabs(wf_dot(a->vD, normal) - wf_dot(b->vD, normal));
}

/* The largest such difference between the boundaries at a node. One below a thousandth of the
 * data's speed counts as none: it may be one of typed digits, and hardly moves a force. */
static double jump_at(const wf_load_shares *shares, wf_range node, double longest) {
  const wf_incidence *first = &shares->nodes.at[node.first], *end = &shares->nodes.at[node.end];
  double jump = 0;
  for (const wf_incidence *one = first; one < end; one++)
    for (const wf_incidence *other = first; other->boundary < one->boundary; other++) {
      prescription a, b;
      if (find_prescription(shares->system, one, &a) &&
          find_prescription(shares->system, other, &b))
        jump = fmax(jump, difference(&a, &b, longest));
    }
  return jump > 1e-3 * shares->system->top_given_speed ? jump : 0;
}

/* ---- Sharing its load ---- */

/* A pressure, and the point that has it. */
typedef struct {
  double p;
  wf_vector x;
} pressure_sample;

static void add_sample(const wf_load_shares *shares, int node, double weight,
                       pressure_sample *sum) {
  const wf_mesh *mesh = shares->system->problem.mesh;
  sum->p += weight * shares->solution->u[wf_unknown(mesh, node, mesh->dim)];
  wf_add(sum->x, weight, mesh->x[node]);
}

static void find_mean_pressures(const wf_load_shares *shares, pressure_sample means[]) {
  for (const wf_incidence *on = shares->nodes.at; on < shares->nodes.at + shares->nodes.count; on++)
    add_sample(shares, on->node,
               wf_share_at(shares, on->face, on->k)->area /
                   shares->solution->boundaries[on->boundary].size,
               &means[on->boundary]);
}

/* The mean over the face's nodes that are in no ring; or the node's own, if there are none. */
static pressure_sample pressure_beside(const wf_load_shares *shares, const wf_incidence *on) {
  const wf_mesh *mesh = shares->system->problem.mesh;
  const wf_face *face = &mesh->faces[on->face];
  int count = 0, nodes[WF_MAX_FACE_NODES] = {on->node};
  for (int k = 0; k < wf_face_node_count(mesh, face); k++)
    if (wf_share_at(shares, on->face, k)->ring == 0)
      nodes[count++] = wf_face_node(mesh, face, k);
  count += count == 0;
  pressure_sample mean = {0};
  for (int k = 0; k < count; k++)
    add_sample(shares, nodes[k], 1.0 / count, &mean);
  return mean;
}

/* What a face's share has beyond a flow without the corner: one with the ambient pressure, which
 * varies as a body force makes it, and the momentum that an inflow's data carry. */
static void find_excess(const wf_load_shares *shares, const wf_incidence *on,
                        pressure_sample ambient, wf_vector excess) {
  const wf_system *system = shares->system;
  const wf_mesh *mesh = system->problem.mesh;
  wf_vector f = {0};
  if (wf_evaluate(system->problem.force, mesh->x[on->node], system->now.time, mesh->dim, f, NULL))
    wf_copy(f, (wf_vector){0});
  wf_copy(excess, wf_share_at(shares, on->face, on->k)->load.force);
  wf_face_points at = {system};
  wf_enter_face(&at, on->face, shares->solution->u);
  wf_add(f, 1, at.on.drive);
  for (int q = 0; q < at.rule->size; q++) {
    wf_visit_point(&at, q);
    const double weight = at.weight * at.basis.N[at.places[on->k]];
    const double m = at.on.k.rho_c * wf_dot(at.data->vD, at.data->n);
    wf_add(excess, -weight * (ambient.p + wf_dot(f, at.x) - wf_dot(f, ambient.x)), at.data->n);
    if (!wf_traits_at(shares, on->boundary)->is_solid)
      wf_add(excess, -weight * at.on.k.by_parts * m, at.data->vD);
  }
}

static void add_force(const wf_load_shares *shares, const wf_incidence *on, double weight,
                      const wf_vector force) {
  const wf_problem *problem = &shares->system->problem;
  const wf_face_data *data = wf_data_of_face(shares->system, &problem->mesh->faces[on->face]);
  const wf_face_load load = wf_split_force(problem->viscosity, force, data->nu);
  wf_add_load(&wf_share_at(shares, on->face, on->k)->load, weight, &load);
}

/* Whether the face is a body's, and has a penalty. */
static bool takes_a_part(const wf_load_shares *shares, const wf_incidence *on) {
  const wf_problem *problem = &shares->system->problem;
  return wf_traits_at(shares, on->boundary)->has_force &&
         (problem->method.enforcement != WF_DIRICHLET ||
          !wf_holds_velocity(problem->conditions[on->boundary].type));
}

/* The pressure is nearly uniform across an inflow, but may fall steeply along a wall. */
static void pool_excess(const wf_load_shares *shares, wf_range node,
                        const pressure_sample means[]) {
  const wf_incidence *first = &shares->nodes.at[node.first], *end = &shares->nodes.at[node.end];
  int takers = 0;
  for (const wf_incidence *on = first; on < end; on++)
    takers += takes_a_part(shares, on);
  wf_vector sum = {0};
  for (const wf_incidence *on = first; takers > 0 && on < end; on++) {
    const wf_boundary_traits *traits = wf_traits_at(shares, on->boundary);
    if (traits->is_open || traits->is_interior)
      continue;
    wf_vector excess;
    find_excess(shares, on, traits->is_solid ? pressure_beside(shares, on) : means[on->boundary],
                excess);
    add_force(shares, on, -1, excess);
    wf_add(sum, 1, excess);
  }
  for (const wf_incidence *on = first; on < end; on++)
    if (takes_a_part(shares, on))
      add_force(shares, on, 1.0 / takers, sum);
}

/* Returns whether there is one. */
static bool mark_jump(const wf_load_shares *shares, wf_range node) {
  const double unresolved = 0.2; /* below this share of a face, a slip length acts as a penalty */
  if (jump_at(shares, node, unresolved) == 0)
    return false;
  const double singular = jump_at(shares, node, 0);
  for (const wf_incidence *on = &shares->nodes.at[node.first]; on < &shares->nodes.at[node.end];
       on++) {
    wf_boundary_values *values = &shares->solution->boundaries[on->boundary];
    wf_share_at(shares, on->face, on->k)->ring = 1;
    if (wf_traits_at(shares, on->boundary)->has_force && singular > values->jump) {
      values->jump = singular;
      wf_copy(values->jump_at, shares->system->problem.mesh->x[on->node]);
    }
  }
  return true;
}

static bool is_beside_ring(const wf_load_shares *shares, wf_range node, int ring) {
  const wf_mesh *mesh = shares->system->problem.mesh;
  for (const wf_incidence *on = &shares->nodes.at[node.first]; on < &shares->nodes.at[node.end];
       on++)
    for (int k = 0; k < wf_face_node_count(mesh, &mesh->faces[on->face]); k++)
      if (wf_share_at(shares, on->face, k)->ring == ring)
        return true;
  return false;
}

/* In space a jump ends on edges between other boundaries. Their penalties then pull against each
 * other too, by about a quarter as much with each face further on. */
static void mark_edges(const wf_load_shares *shares) {
  enum { RINGS = 5 };
  for (int ring = 2; ring <= RINGS; ring++)
    WF_FOR_BOUNDARY_NODES(node, &shares->nodes) {
      const wf_incidence *first = &shares->nodes.at[node.first],
                         *last = &shares->nodes.at[node.end - 1];
      if (first->boundary != last->boundary &&
          wf_share_at(shares, first->face, first->k)->ring == 0 &&
          is_beside_ring(shares, node, ring - 1))
        for (const wf_incidence *on = first; on <= last; on++)
          wf_share_at(shares, on->face, on->k)->ring = ring;
    }
}

wf_error wf_share_corners(const wf_load_shares *shares) {
  const wf_problem *problem = &shares->system->problem;
  bool has_jump = false;
  if (problem->viscosity > 0)
    WF_FOR_BOUNDARY_NODES(node, &shares->nodes)
      has_jump |= mark_jump(shares, node);
  if (!has_jump)
    return WF_OK;
  pressure_sample *means = calloc(problem->mesh->boundary_count, sizeof *means);
  if (!means)
    return WF_NO_MEMORY;
  find_mean_pressures(shares, means);
  if (problem->mesh->dim == 3)
    mark_edges(shares);
  WF_FOR_BOUNDARY_NODES(node, &shares->nodes) {
    const wf_incidence *on = &shares->nodes.at[node.first];
    if (wf_share_at(shares, on->face, on->k)->ring > 0)
      pool_excess(shares, node, means);
  }
  free(means);
  return WF_OK;
}
