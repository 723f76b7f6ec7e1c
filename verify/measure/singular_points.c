#include "verify/measure/singular_points.h"

#include "verify/base/numbers.h"
#include "verify/case/mesh_setup.h"

typedef struct {
  arena *pool;
  const measurements *m;
  const outline *o;
  const curve_list *curves;
  const wf_solution *solution;
  singularity_list found;
} search;

/* ---- The record ---- */

static bool has_point_on(const profile *line, vector start, vector end, double tolerance) {
  const vector along = minus(end, start);
  for (int n = 0; n < line->count; n++) {
    const vector x = vector_of(line->x[n]);
    const double share = dot(minus(x, start), along) / dot(along, along); /* NaN for a point */
    if (norm(minus(x, between(start, end, fmin(fmax(share, 0), 1)))) < tolerance)
      return true;
  }
  return false;
}

static singularity *entry_for(search *s, singularity_kind kind, const hinge *h, vector at) {
  const int a = boundary_at(s->o, h, 0), b = boundary_at(s->o, h, 1);
  const char **names = s->m->c->boundaries.names;
  const singularity new = {kind, {names[a < b ? a : b], names[a < b ? b : a]}};
  for (int k = 0; k < s->found.count; k++) {
    singularity *old = &s->found.at[k];
    if (old->kind == kind && old->boundaries[0] == new.boundaries[0] &&
        old->boundaries[1] == new.boundaries[1])
      return old;
  }
  singularity *added = APPEND(s->pool, s->found.at, s->found.count);
  *added = new;
  for (int i = 0; i < WF_MAX_DIM; i++) /* a mesher's round-off would clutter the messages */
    added->at[i] = fabs(at.at[i]) < round_off_in(norm(at)) ? 0 : at.at[i];
  return added;
}

/* Notes a singular point or segment, between the boundaries that meet at the hinge. */
static void note(search *s, singularity_kind kind, const hinge *h, vector start, vector end) {
  singularity *entry = entry_for(s, kind, h, between(start, end, 0.5));
  /* A probe's typed digits may miss the place by a little. */
  const double tolerance = 1e-4 * norm(minus(s->o->faces[h->faces[0]].centre, middle_of(h)));
  for (int k = 0; k < s->m->line_count; k++) {
    const profile *line = &s->m->lines[k];
    name_list *names = k < s->m->probe_count ? &entry->probes : &entry->profiles;
    if (name_list_find(names, line->origin->name) < 0 && has_point_on(line, start, end, tolerance))
      name_list_add(s->pool, names, line->origin->name, 0);
  }
}

/* ---- Jumps of the data ---- */

static bool holds_velocity(const flow_case *c, int boundary) {
  const wf_boundary_traits *traits = traits_of_boundary(c, boundary);
  return c->problem.viscosity > 0 && !traits->is_open && !traits->slips && !traits->is_interior;
}

static vector given_velocity(const search *s, int boundary, vector x) {
  const wf_field *field = s->m->c->conditions[boundary].velocity;
  vector v = {0};
  if (field)
    field->evaluate(field, x.at, s->solution->time, v.at);
  return v;
}

/* The solver's bound for a jump, which leaves out those of typed digits. */
static bool differ(const search *s, vector a, vector b) {
  return norm(minus(a, b)) > 1e-3 * s->solution->scales.velocity;
}

/* Just inside the face, since a formula may make an exception of the corner. */
static vector beside(const search *s, const hinge *h, int side, vector x) {
  return between(x, s->o->faces[h->faces[side]].centre, 1e-9);
}

static bool differ_across(const search *s, const hinge *h, vector x) {
  return differ(s, given_velocity(s, boundary_at(s->o, h, 0), beside(s, h, 0, x)),
                given_velocity(s, boundary_at(s->o, h, 1), beside(s, h, 1, x)));
}

/* The solver knows the slip lengths and the smooth normals, and so decides where a side slips. Only
 * the nodes are tried, since a profile that vanishes on a curved rim does not on its chords. */
static bool jumps_at(const search *s, const hinge *h) {
  const flow_case *c = s->m->c;
  const int a = boundary_at(s->o, h, 0), b = boundary_at(s->o, h, 1);
  const bool may_jump =
      (holds_velocity(c, a) && holds_velocity(c, b)) ||
      (a != b && s->solution->boundaries[a].jump + s->solution->boundaries[b].jump > 0 &&
       !traits_of_boundary(c, a)->is_open && !traits_of_boundary(c, b)->is_open);
  return may_jump && (differ_across(s, h, h->ends[0]) || differ_across(s, h, h->ends[1]));
}

/* Follows the larger difference into ever shorter halves. Only a jump's does not fade. */
static bool bisect(const search *s, int boundary, vector ends[2]) {
  enum { HALVINGS = 40 }; /* after which even a cube root's is too small */
  vector v[] = {given_velocity(s, boundary, ends[0]), given_velocity(s, boundary, ends[1])};
  for (int k = 0; k < HALVINGS && differ(s, v[0], v[1]); k++) {
    const vector x = between(ends[0], ends[1], 0.5), middle = given_velocity(s, boundary, x);
    const int dropped = norm(minus(middle, v[0])) > norm(minus(middle, v[1]));
    ends[dropped] = x;
    v[dropped] = middle;
  }
  return differ(s, v[0], v[1]);
}

/* Looks from a hinge to a face's centre, in steps no longer than the refined faces. */
static void find_jumps_in_face(search *s, const hinge *h, int side) {
  const int boundary = boundary_at(s->o, h, side), steps = 1 << s->m->c->refine;
  const vector from = beside(s, h, side, middle_of(h)), to = s->o->faces[h->faces[side]].centre;
  if (!holds_velocity(s->m->c, boundary) || !s->m->c->conditions[boundary].velocity)
    return;
  hinge within = *h;
  within.faces[1 - side] = h->faces[side];
  for (int k = 0; k < steps; k++) {
    vector ends[] = {between(from, to, (double)k / steps), between(from, to, (k + 1.0) / steps)};
    if (bisect(s, boundary, ends))
      note(s, JUMP, &within, ends[0], ends[1]);
  }
}

/* ---- Corners ---- */

static bool is_round(const search *s, int boundary) {
  return follows_declared_shape(s->m->c, boundary) ||
         s->curves->of_boundary[boundary].round.radius > 0;
}

/* A curve's coarse faces may turn by a right angle, where the curve itself does not. */
static bool is_reentrant(const search *s, const hinge *h) {
  if (h->turn <= corner_turn) /* as nearly all are, so their boundaries are not looked up */
    return false;
  const flow_case *c = s->m->c;
  const int a = boundary_at(s->o, h, 0), b = boundary_at(s->o, h, 1);
  const bool is_on_curve = s->curves->is_on_curve[h->nodes[0]] ||
                           s->curves->is_on_curve[h->nodes[1]] || is_round(s, a) || is_round(s, b);
  return h->turn > corner_turn + (is_on_curve ? M_PI / 3 : 0) && !(a == b && is_round(s, a)) &&
         (traits_of_boundary(c, a)->has_force || traits_of_boundary(c, b)->has_force);
}

/* At a right angle, as at an outlet or a plane of symmetry, the stress stays finite or nearly. */
static bool ends_no_slip(const search *s, const hinge *h) {
  const flow_case *c = s->m->c;
  const int a = boundary_at(s->o, h, 0), b = boundary_at(s->o, h, 1);
  return h->turn > -corner_turn && holds_velocity(c, a) != holds_velocity(c, b) &&
         traits_of_boundary(c, holds_velocity(c, a) ? a : b)->has_force;
}

singularity_list find_singularities(arena *pool, const measurements *m, const outline *o,
                                    const curve_list *curves, const wf_solution *solution) {
  search s = {pool, m, o, curves, solution};
  const bool is_smooth = m->c->exact_velocity; /* the data then suit the corners */
  FOR_HINGES(h, o) {
    if (traits_of_boundary(m->c, boundary_at(o, h, 0))->is_interior ||
        traits_of_boundary(m->c, boundary_at(o, h, 1))->is_interior)
      continue;
    if (jumps_at(&s, h))
      note(&s, JUMP, h, h->ends[0], h->ends[1]);
    else if (!is_smooth && ends_no_slip(&s, h))
      note(&s, WALL_END, h, h->ends[0], h->ends[1]);
    else if (!is_smooth && is_reentrant(&s, h))
      note(&s, REENTRANT_CORNER, h, h->ends[0], h->ends[1]);
    for (int side = 0; side < 2; side++)
      find_jumps_in_face(&s, h, side);
  }
  return s.found;
}
