/* Newton's linear systems R'(u) δ = R(u): which solver takes them, how much work each gets, when
 * the preconditioner M is renewed, and what happens when it stalls. */
#ifndef WF_LINEAR_NEWTON_STEP_H
#define WF_LINEAR_NEWTON_STEP_H

#include "solver/assembly/step_norm.h"
#include "solver/linear/gmres.h"

/* The iterate and the instant at which M was prepared, from which it can be prepared again. */
typedef struct {
  double *u, *past; /* the caller's; NULL if it does not want to know */
  double time, weight;
} wf_origin;

typedef struct {
  const wf_system *system;
  wf_effort *effort;
  wf_linearisation kind; /* WF_EXACT, or for a while WF_PICARD */
  wf_preconditioner_settings first, settings;
  int solves_since_fallback, solves_before_retry; /* with the first settings */
  wf_preconditioner *preconditioner;              /* made when it is first needed */
  wf_gmres gmres;
  wf_origin origin;
  /* What has been seen of the present M. */
  double contraction; /* of the error by one cycle, at worst; NaN until one is seen */
  double best_rate;   /* GMRES's largest gain in −log(residual) for each cycle */
  double lost_cycles; /* against that rate */
} wf_linear;

/* The system and the effort, which it adds to, must outlive it. */
wf_linear wf_linear_for(const wf_system *system, wf_linear_solver choice, wf_effort *effort);
void wf_linear_release(wf_linear *linear);

/* Makes M for the Jacobian at u, with safer settings until it is regular. So any other finding is
 * the direct solver's. */
wf_error wf_linear_prepare(wf_linear *linear, const double u[], wf_regularity *found);

/* The same with the present settings alone. It counts nothing, and forgets nothing that was seen.
 */
wf_error wf_linear_rebuild(wf_linear *linear, const double u[], wf_regularity *found);

/* Sets z = M⁻¹R(u), the estimate of the step. */
void wf_linear_estimate(const wf_linear *linear, const double u[], double z[]);

/* Where M was prepared: at this iterate, at an earlier one, or for earlier equations. */
typedef enum { WF_FRESH, WF_KEPT, WF_INHERITED } wf_age;

typedef struct {
  const double *u;
  wf_scales scales;
  double tolerance; /* Newton's */
  wf_age age;
  wf_step_size estimated; /* the size of the estimate */
  double distance;        /* its largest, in scales that make no allowance for round-off */
} wf_step_task;

typedef struct {
  bool is_found; /* false if M has stalled, is unstable, or is due to be renewed */
  wf_step_size size;
  double inexactness; /* relative to the size */
} wf_step;

/* Turns the estimate z into the step δ, and leaves z undefined. WF_NO_MEMORY is the only error. */
wf_error wf_linear_solve(wf_linear *linear, const wf_step_task *task, double z[], double delta[],
                         wf_step *step);

/* Turns to safer settings, and at last to the direct solver. M must then be prepared anew. */
void wf_linear_fall_back(wf_linear *linear);

/* Turns to the direct solver at once. False if the mesh is too large for that. */
bool wf_linear_turn_direct(wf_linear *linear);

/* What stalled M, such as an impulsive start, may pass. Call this before each solve in
 * a series. It is true if it has returned to the first settings, and M must be prepared anew. */
bool wf_linear_recover(wf_linear *linear);

#endif
