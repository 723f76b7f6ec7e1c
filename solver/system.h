/* The discrete equations R(u) = 0 on one mesh. */
#ifndef WF_SYSTEM_H
#define WF_SYSTEM_H

#include "solver/matrix.h"
#include "solver/terms.h"

typedef struct {
  wf_problem problem;
  wf_quadrature rules;
  wf_face_data *face_data; /* at every quadrature point of every face, in order */
  wf_vector *force;        /* likewise in the cells; NULL without a force */
  double *node_volume;     /* ∫ N_a */
  double volume;
  bool closed;
  double expansion; /* closed: the net flux that quadrature leaves, over the volume */
} wf_system;

/* Evaluates the data once. Release the system whatever the outcome. */
wf_error wf_system_init(wf_system *system, const wf_problem *problem, wf_fault *fault);
void wf_system_release(wf_system *system);

/* Sets residual = R(u) and, unless it is NULL, jacobian = R'(u). */
void wf_assemble(const wf_system *system, const double u[], double residual[], wf_matrix *jacobian);

/* In a closed domain, shifts the pressure to zero mean. */
void wf_level_pressure(const wf_system *system, double u[]);

#endif
