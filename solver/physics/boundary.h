/* All that the solver knows of a type of boundary. The type WF_NAME in weakflow.h has its
 * descriptor wf_name in boundary/name.h, and the build makes the table wf_boundaries from those. */
#ifndef WF_PHYSICS_BOUNDARY_H
#define WF_PHYSICS_BOUNDARY_H

#include "solver/physics/terms.h"

struct wf_face_symbols;
struct wf_face_factors;

/* A manufactured flow at a point of a face. */
typedef struct {
  wf_vector v, mu_dn_v, shear; /* μ ∂n v, and μ (∂n v + T)_t */
  double p, m;
} wf_exact_on_face;

typedef struct {
  wf_boundary_traits traits; /* see weakflow.h */
  bool follows_balance;      /* θ is 1 on its faces if the method is WF_UNBALANCED */

  /* Adds its terms to the factors of the test functions, which already have m/2 v·φ − g·φ. Both
   * structs are in face_symbols.h. The terms are differentiated by a complex step, so they may take
   * the real part of the flow only to choose a branch: no fabs or fmax. */
  void (*terms)(const struct wf_face_symbols *s, struct wf_face_factors *of);

  /* Those terms and m/2 v·φ, with the solution for the test functions: `work` is minus the part
   * with the data, and `boundary` is the rest, the dissipation. See "Budgets" in docs/method.md. */
  wf_power (*power)(const struct wf_face_symbols *s);

  /* What a constant added to p and pD adds to that dissipation, and so to the whole work. NULL if
   * it adds nothing. */
  double (*power_of_level)(const struct wf_face_symbols *s, double level);

  /* Sets g and pD to what the flow leaves over in the condition, given that e = 0. NULL if the
   * flow's velocity as vD is all that it needs. */
  void (*manufacture)(const wf_exact_on_face *flow, wf_face_data *data);

  /* For a type that slips; NULL if it is free of shear. */
  double (*slip_length)(const wf_face_data *data);
} wf_boundary;

extern const wf_boundary *const wf_boundaries[];
extern const int wf_boundary_count;

static inline bool wf_is_open(wf_boundary_type type) { return wf_boundaries[type]->traits.is_open; }

/* Such a type has none of the functions above, and its faces add nothing to the equations. */
static inline bool wf_is_interior(wf_boundary_type type) {
  return wf_boundaries[type]->traits.is_interior;
}

static inline bool wf_holds_normal_velocity(wf_boundary_type type) {
  return !wf_is_open(type) && !wf_is_interior(type);
}

/* Whether the type prescribes the whole velocity of a viscous fluid. */
static inline bool wf_holds_velocity(wf_boundary_type type) {
  return wf_holds_normal_velocity(type) && !wf_boundaries[type]->traits.slips;
}

/* Whether the problem's fluid slips along a boundary of this type. */
static inline bool wf_slips(const wf_problem *problem, wf_boundary_type type) {
  const wf_boundary_traits *traits = &wf_boundaries[type]->traits;
  return traits->slips || (traits->is_solid && problem->viscosity == 0);
}

/* Of a face that is not open: 0 if it holds the fluid, and infinite if it has no friction. */
static inline double wf_slip_length(const wf_face_data *data) {
  const wf_boundary *boundary = wf_boundaries[data->type];
  return boundary->slip_length    ? boundary->slip_length(data)
         : boundary->traits.slips ? INFINITY
                                  : 0;
}

/* For a condition on the stress: g is the traction's tangential part, and pD is p less its normal
 * part. */
void wf_manufacture_stress(const wf_vector traction, double p, wf_face_data *data);

#endif
