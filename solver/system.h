/* The discrete equations R(u) = 0 on one mesh, at one instant. */
#ifndef WF_SYSTEM_H
#define WF_SYSTEM_H

#include "solver/constraints.h"
#include "solver/terms.h"

#include <math.h>

/* The data are those at `time`, θ has the `step`, and ∂t v = weight (v − past). */
typedef struct {
  double time, step, weight;
  const double *past; /* laid out as the unknowns; NULL if steady */
} wf_instant;

static const wf_instant wf_steady = {.step = INFINITY};

typedef struct {
  wf_problem problem;
  wf_instant now;
  wf_quadrature rules;
  wf_face_data *face_data; /* at every quadrature point of every face, in order */
  wf_vector *force;        /* likewise in the cells; NULL without a force */
  wf_constraints constraints;
  double *cell_size;   /* d */
  double *node_volume; /* ∫ N_a */
  double volume;
  double least_thickness; /* of a cell */
  double top_given_speed; /* of vD */
  bool closed;
  double expansion; /* closed: the net flux that quadrature leaves, over the volume */
} wf_system;

/* Release the system whatever the outcome. */
wf_error wf_system_init(wf_system *system, const wf_problem *problem);
void wf_system_release(wf_system *system);

/* Evaluates and checks the data. */
wf_error wf_system_set_instant(wf_system *system, wf_instant now, wf_fault *fault);

/* Sets residual = R(u) and, unless it is NULL, jacobian = R'(u). Constraints are left aside. */
void wf_assemble(const wf_system *system, const double u[], double residual[], wf_matrix *jacobian);

/* In a closed domain, shifts the pressure to zero mean. */
void wf_level_pressure(const wf_system *system, double u[]);

/* A cell, or one of its boundary faces, with the data at the points of its rule. */
typedef struct {
  int visited, cell;
  const wf_face *face; /* NULL on a cell */
  const wf_rule *rule;
  wf_face_data *face_data; /* NULL on a cell */
  wf_vector *force;        /* NULL on a face, or without a force */
} wf_patch;

/* Leads a zeroed patch through all cells and then all faces. False after the last. */
bool wf_next_patch(const wf_system *system, wf_patch *on);

/* The finite element function u at a point of the patch, with its derivative in time. */
wf_state wf_patch_state(const wf_system *system, const wf_patch *on, const wf_point *point,
                        const double u[]);

static inline wf_coefficients wf_patch_coefficients(const wf_system *system, const wf_patch *on) {
  return wf_cell_coefficients(&system->problem, system->problem.mesh->dim,
                              system->cell_size[on->cell], system->now.step);
}

static inline const double *wf_patch_force(const wf_patch *on, int point) {
  static const wf_vector none = {0};
  return on->force ? on->force[point] : none;
}

#endif
