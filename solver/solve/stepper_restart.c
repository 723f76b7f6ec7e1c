/* A stepper as bytes: a fingerprint of its problem, then its numbers, then its arrays. The
 * preconditioner is far larger than those, so only the place where it was prepared is kept. */
#include "solver/solve/stepper.h"

#include "solver/base/fault.h"
#include "solver/base/hash.h"
#include "solver/mesh/boundary_nodes.h"
#include "solver/post/pressure_level.h"

#include <limits.h>
#include <stdint.h>
#include <string.h>

/* Of the mesh, and of every number and choice. Fields are functions, and cannot be compared. */
static uint64_t fingerprint_of(const wf_stepper *s) {
  const wf_problem *p = &s->newton.system.problem;
  const wf_method *m = &p->method;
  const wf_mesh *mesh = p->mesh;
  const double numbers[] = {p->density, p->viscosity, m->gamma, m->gamma1,
                            m->gamma2,  m->c_dt,      m->c_st,  s->options.tolerance};
  const int choices[] = {m->enforcement, m->balance,        m->normals,
                         m->cell_size,   m->equations,      s->time.scheme,
                         p->coordinates, s->options.linear, s->options.max_iterations};
  uint64_t hash = wf_mesh_fingerprint(mesh);
  wf_hash(&hash, numbers, sizeof numbers);
  wf_hash(&hash, choices, sizeof choices);
  wf_hash(&hash, &s->newton.linear.first, sizeof s->newton.linear.first);
  wf_hash(&hash, mesh->circles, mesh->boundary_count * sizeof *mesh->circles);
  for (int k = 0; k < s->newton.system.lumped.count; k++) {
    const wf_lumped_pressure *lumped = &s->newton.system.lumped.at[k];
    wf_hash(&hash, &lumped->boundary, sizeof lumped->boundary);
    wf_hash(&hash, &lumped->windkessel, sizeof lumped->windkessel);
  }
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    const int tag[] = {face->cell, face->side, face->boundary, p->conditions[face->boundary].type};
    wf_hash(&hash, tag, sizeof tag);
  }
  return hash;
}

/* The step stands apart, since the same one may come from another end with round-off. */
typedef struct {
  uint64_t fingerprint;
  double step;
} identity;

static identity identity_of(const wf_stepper *s) {
  return (identity){fingerprint_of(s), s->time.end / s->time.steps};
}

static bool is_same(identity a, identity b) {
  return a.fingerprint == b.fingerprint && fabs(a.step - b.step) <= 1e-12 * b.step;
}

/* One walk over the members measures, saves or loads them, so the three cannot disagree. */
typedef struct {
  unsigned char *to;         /* when saving */
  const unsigned char *from; /* when loading */
  size_t at;
} walk;

/* An array that does not exist yet is saved as zeros, so that the size never changes. */
static void visit(walk *w, void *member, size_t size) {
  if (w->to && member)
    memcpy(w->to + w->at, member, size);
  else if (w->to)
    memset(w->to + w->at, 0, size);
  else if (w->from && member)
    memcpy(member, w->from + w->at, size);
  w->at += size;
}

#define VISIT(w, member) visit(w, &(member), sizeof(member))

/* Structs go whole only if they have no padding. */
static void visit_numbers(walk *w, identity *of, wf_stepper *s) {
  wf_solution *solution = &s->solution;
  wf_linear *linear = &s->newton.linear;
  visit(w, of, sizeof *of);
  VISIT(w, solution->status);
  VISIT(w, solution->effort);
  VISIT(w, solution->steps);
  VISIT(w, s->extrapolation.count);
  VISIT(w, s->extrapolation.degree);
  VISIT(w, s->newton.effort);
  VISIT(w, linear->settings);
  VISIT(w, linear->solves_since_fallback);
  VISIT(w, linear->solves_before_retry);
  VISIT(w, linear->contraction);
  VISIT(w, linear->best_rate);
  VISIT(w, linear->lost_cycles);
  VISIT(w, linear->origin.time);
  VISIT(w, linear->origin.weight);
  VISIT(w, s->supplied);
  VISIT(w, s->made);
  VISIT(w, s->given_speed);
  VISIT(w, solution->time);
  VISIT(w, solution->top_speed);
  VISIT(w, solution->top_pressure);
  VISIT(w, solution->scales);
  VISIT(w, solution->energy);
  VISIT(w, solution->momentum);
}

static void visit_origin(walk *w, const wf_stepper *s) {
  visit(w, s->newton.linear.origin.u, s->unknowns * sizeof(double));
  visit(w, s->newton.linear.origin.past, s->unknowns * sizeof(double));
}

static void visit_flow(walk *w, const wf_stepper *s) {
  const wf_mesh *mesh = s->newton.system.problem.mesh;
  visit(w, s->solution.boundaries, mesh->boundary_count * sizeof *s->solution.boundaries);
  visit(w, s->solution.stresses, wf_stress_count(mesh) * sizeof *s->solution.stresses);
  visit(w, s->solution.u, s->unknowns * sizeof(double));
  visit(w, s->previous, s->unknowns * sizeof(double));
  for (int k = 0; k < WF_MAX_DIFFERENCES; k++)
    visit(w, k < s->extrapolation.count ? s->extrapolation.difference[k] : NULL,
          s->unknowns * sizeof(double));
}

static size_t visit_all(walk w, identity of, wf_stepper copy) {
  visit_numbers(&w, &of, &copy);
  visit_origin(&w, &copy);
  visit_flow(&w, &copy);
  return w.at;
}

size_t wf_stepper_state_size(const wf_stepper *s) {
  return visit_all((walk){0}, (identity){0}, *s);
}

void wf_stepper_save(const wf_stepper *s, unsigned char state[]) {
  visit_all((walk){.to = state}, identity_of(s), *s);
}

wf_error wf_stepper_save_checked(const wf_stepper *s, unsigned char state[], size_t size,
                                 wf_fault *fault) {
  if (!state || size != wf_stepper_state_size(s))
    return wf_refuse("the state has another size", fault);
  wf_stepper_save(s, state);
  return WF_OK;
}

static bool is_within(int value, int least, int most) { return value >= least && value <= most; }

static bool is_count(int count) { return is_within(count, 0, INT_MAX / 2); }

/* The numbers that index an array, or that bound a loop. */
static bool is_in_range(const wf_stepper *s) {
  const wf_linear *linear = &s->newton.linear;
  const wf_effort *effort = &s->newton.effort;
  const int steps = s->solution.steps, count = s->extrapolation.count;
  return is_within((int)s->solution.status, WF_CONVERGED, WF_BLOW_UP) &&
         is_within(steps, 0, s->time.steps) &&
         count == (steps < WF_MAX_DIFFERENCES ? steps : WF_MAX_DIFFERENCES) &&
         is_within(s->extrapolation.degree, 0, count > 0 ? count - 1 : 0) &&
         wf_settings_can_follow(linear->first, linear->settings) &&
         is_count(linear->solves_since_fallback) && is_count(linear->solves_before_retry) &&
         is_count(effort->iterations) && is_count(effort->factorisations) &&
         is_count(effort->cycles) && is_count(effort->fallbacks);
}

static wf_error prepare_again(wf_stepper *s, wf_fault *fault) {
  wf_linear *linear = &s->newton.linear;
  const wf_instant then = {.time = linear->origin.time,
                           .step = s->time.end / s->time.steps,
                           .weight = linear->origin.weight,
                           .past = linear->origin.past};
  wf_regularity found = WF_REGULAR_MATRIX;
  wf_error error = wf_system_set_instant(&s->newton.system, then, fault);
  if (!error)
    error = wf_linear_rebuild(linear, linear->origin.u, &found);
  return error || found == WF_REGULAR_MATRIX ? error : wf_refuse("the state is damaged", fault);
}

/* The differences are allocated as the steps that the state has taken would have done. */
static wf_error load(wf_stepper *s, walk *w, wf_fault *fault) {
  visit_origin(w, s);
  wf_error error = wf_stepper_inherits(s) ? prepare_again(s, fault) : WF_OK;
  const int count = s->extrapolation.count;
  for (s->extrapolation.count = 0; !error && s->extrapolation.count < count;)
    error = wf_extrapolation_grow(&s->extrapolation);
  if (!error)
    error = wf_stepper_set_present(s, fault);
  if (error)
    return error;
  visit_flow(w, s);
  wf_add_pressure_level(&s->newton.system, &s->solution, &s->absolute);
  return WF_OK;
}

wf_error wf_stepper_restore(wf_stepper *s, const unsigned char state[], size_t size,
                            wf_fault *fault) {
  if (s->solution.steps > 0 || s->newton.effort.factorisations > 0)
    return wf_refuse("the stepper has been advanced", fault);
  if (!state || size != wf_stepper_state_size(s))
    return wf_refuse("the state has another size", fault);
  const wf_stepper fresh = *s;
  walk w = {.from = state};
  identity saved = {0};
  visit_numbers(&w, &saved, s);
  if (!is_same(saved, identity_of(s)) || !is_in_range(s)) {
    *s = fresh;
    return wf_refuse("the state is of another problem, or damaged", fault);
  }
  const wf_error error = load(s, &w, fault);
  if (error) {
    wf_linear_release(&s->newton.linear);
    wf_extrapolation_release(&s->extrapolation);
    *s = fresh;
  }
  return error;
}
