/* The discrete equations R(u) = 0 on one mesh, at one instant. */
#ifndef WF_ASSEMBLY_SYSTEM_H
#define WF_ASSEMBLY_SYSTEM_H

#include "solver/assembly/constraints.h"
#include "solver/assembly/kernels/table.h"
#include "solver/assembly/lumped.h"
#include "solver/physics/terms.h"

static const wf_instant wf_steady = {.step = INFINITY};

/* The step in θ. A scheme's own weight is at most 1.5/step. Where continuation raises it, θ must
 * follow, or the pressure's stabilisation would outgrow the equation that it stabilises. */
static inline double wf_step_in_theta(const wf_instant *now) {
  return now->weight * now->step > 2 ? 2 / now->weight : now->step;
}

typedef struct wf_system {
  wf_problem problem;
  const wf_kernels *kernels;
  wf_instant now;
  wf_quadrature rules, rough_rules; /* for the terms, and for a preconditioner */
  wf_face_data *face_data;          /* [face][point] */
  double *force;                    /* [cell][point][dim]; NULL without a force */
  wf_smooth_boundary smooth;
  wf_constraints constraints;
  wf_lumped lumped;
  double *cell_size;   /* d */
  double *node_volume; /* ∫ N_a */
  double volume;
  double mesh_volume,
      length;             /* of the mesh itself, and the side of a square or cube of that size */
  double least_thickness; /* of a cell */
  double top_given_speed; /* of vD, and of a flow rate */
  bool closed;
  bool slides;      /* no wall has friction, and the lumped pressures' equations may set the mean
                       velocity */
  double expansion; /* closed: the net flux that quadrature leaves, over the volume */
  bool is_coarse;   /* a level of the multigrid, which needs only a Jacobian */
} wf_system;

/* Release the system whatever the outcome. */
wf_error wf_system_init(wf_system *system, const wf_problem *problem);
void wf_system_release(wf_system *system);

/* Evaluates and checks the data, and finds the pressure's level. A coarse level of the multigrid
 * needs only the boundary's data, and keeps the level that it is given. */
wf_error wf_system_set_instant(wf_system *system, wf_instant now, wf_fault *fault);

static inline wf_face_data *wf_data_of_face(const wf_system *system, const wf_face *face) {
  return &system->face_data[(face - system->problem.mesh->faces) * system->rules.side_points];
}

/* R(u), R'(u) du and R'(u). Constraints are left aside. The matrix lacks the lumped pressures. */
void wf_assemble_residual(const wf_system *system, const double u[], double residual[]);
void wf_assemble_change(const wf_system *system, const double u[], wf_linearisation kind,
                        const double du[], double change[]);
void wf_assemble_jacobian(const wf_system *system, const double u[], wf_linearisation kind,
                          wf_matrix *jacobian);

/* Makes a preconditioner's matrix regular, if the pressure's level or the mean velocity is free.
 * For the latter it raises one node's diagonal by the share `friction`. */
void wf_pin_free_modes(const wf_system *system, double friction, wf_matrix *matrix);

void wf_shift_pressure(const wf_mesh *mesh, double by, double u[]);

/* Sets u to the options' first velocity and gauge pressure at the nodes. */
wf_error wf_interpolate_guess(const wf_system *system, const wf_options *options, double u[],
                              wf_fault *fault);

/* In a closed domain, shifts the pressure to zero mean. */
void wf_level_pressure(const wf_system *system, double u[]);

/* Makes a change of the unknowns meet the constraints, with a level pressure. It sets the images.
 */
void wf_constrain_step(const wf_system *system, double step[]);

/* The part of p − pD that all open faces share; zero in a closed domain. */
double wf_excess_pressure(const wf_system *system, const double u[]);

#endif
