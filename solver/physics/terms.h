/* The method's terms at one point: here what they take and give, in cell_terms.h, face_terms.c and
 * boundary/ the terms themselves. They know nothing of meshes or elements; docs/method.md states
 * them in the same symbols. Each _terms function has a _derivative: the change of its integrand
 * along du. */
#ifndef WF_PHYSICS_TERMS_H
#define WF_PHYSICS_TERMS_H

#include "solver/base/simd.h"

/* The unknowns, or a variation of them. grad_v[i][j] = ∂vᵢ/∂xⱼ. In axisymmetric flow the third
 * direction is round the axis, and its one entry is the hoop strain rate, grad_v[2][2] = v_r/r. */
typedef struct {
  wf_reals v, dt_v, grad_v[WF_MAX_DIM], lap_v;
  wf_real p;
  wf_reals grad_p;
  double lumped_p; /* on a face, what a Windkessel adds to pD */
} wf_state;

/* The residual's integrand, as the factors of the test functions φ, ∇φ, χ and ∇χ. */
typedef struct {
  wf_reals phi, grad_phi[WF_MAX_DIM], lap_phi;
  wf_real chi;
  wf_reals grad_chi;
} wf_integrand;

/* What is constant on a cell and its faces. */
typedef struct {
  int dim;
  bool is_axisymmetric;
  double rho, mu;
  double rho_c;    /* ρ in the convection, in m and in ρ|v|: zero for Stokes flow */
  double by_parts; /* the share of the convection that is integrated by parts: ½, or 1 if strong */
  double newton_share; /* that a derivative takes of the change of θ and the convecting velocity */
  bool omits_misfit;   /* a derivative leaves out the terms in e = v − vD */
  const wf_method *method;
  wf_real d, theta_rest_squared; /* θ² = (ρ|v|)² + θ_rest² */
} wf_coefficients;

/* A steady problem has an infinite time step. */
static inline wf_coefficients wf_cell_coefficients(const wf_problem *problem, int dim, wf_real d,
                                                   double step) {
  const wf_method *method = &problem->method;
  const double rho = problem->density, mu = problem->viscosity;
  const wf_real inertia = method->c_dt * rho / step * d, friction = method->c_st * mu / d;
  return (wf_coefficients){.dim = dim,
                           .rho = rho,
                           .mu = mu,
                           .rho_c = wf_convected_density(problem),
                           .by_parts = method->enforcement == WF_WEAK ? 0.5 : 1,
                           .newton_share = 1,
                           .method = method,
                           .d = d,
                           .theta_rest_squared = inertia * inertia + friction * friction};
}

/* The terms tested with the solution itself, in the parts of wf_energy_budget. */
typedef struct {
  wf_real work, viscous, boundary, stabilisation, convection;
} wf_power;

/* The factor of ∮ m/2 |v|² − ∫ ρ v·(v·∇v), which only the weak method's skew-symmetric convection
 * lacks. That is chiefly ∫ ρ/2 |v|² div v, but not by the rules of a distorted cell. */
static inline double wf_unskewed(const wf_coefficients *k) { return 2 * k->by_parts - 1; }

/* What is given at a point of a boundary face. */
typedef struct {
  wf_boundary_type type;
  bool is_smoothed; /* the fluid slips along a smooth surface, and m is that of the data */
  bool has_gap;     /* the terms count the gap by which that surface lies beyond the face */
  bool has_T;       /* the terms have T, which vanishes on a plane wall at rest */
  double gap;
  wf_vector gap_end; /* −e·gap_end leaves through the gap's open end; zero away from that */
  wf_vector n, nu; /* ν is the normal in m and in the penalties: n, or that of a curved surface */
  wf_vector vD, g; /* the surface force g is zero unless the solution is manufactured */
  double pD, parameters[WF_MAX_PARAMETERS];
} wf_face_data;

/* T = (∇v)ᵀn − n div v. It takes only derivatives along the face. */
#if WF_LANES == 1
static inline void wf_transposed_gradient(const wf_state *u, const wf_vector n, wf_vector T) {
  const double div_v = u->grad_v[0][0] + u->grad_v[1][1] + u->grad_v[2][2];
  for (int j = 0; j < WF_MAX_DIM; j++)
    T[j] = u->grad_v[0][j] * n[0] + u->grad_v[1][j] * n[1] + u->grad_v[2][j] * n[2] - n[j] * div_v;
}
#endif

/* Most faces' terms see the unknowns and the test functions only through these two traces. */
enum { WF_VALUE, WF_NORMAL_DERIVATIVE, WF_TRACES };

static inline bool wf_needs_only_traces(const wf_face_data *data) {
  return !data->has_gap && !data->has_T;
}

/* of[s][j][t][i] is the factor of trace t of test function i, differentiated by trace s of unknown
 * j. The pressure comes after the velocity. */
typedef struct {
  double of[WF_TRACES][WF_MAX_DIM + 1][WF_TRACES][WF_MAX_DIM + 1];
} wf_face_tangent;

/* The fluid's force on a face, per area. On a solid face the rest are parts of it. */
typedef struct {
  wf_vector force, viscous;
  wf_vector shear;        /* the viscous part along the wall */
  double excess_pressure; /* by which the wall's pressure exceeds p */
} wf_face_load;

/* Takes a force's part along ν for pressure, and the rest for shear if the fluid is viscous. */
wf_face_load wf_split_force(double mu, const wf_vector force, const wf_vector nu);

#if WF_LANES == 1
wf_face_tangent wf_face_tangent_of(const wf_coefficients *k, const wf_face_data *data,
                                   const wf_state *u);
wf_integrand wf_face_terms(const wf_coefficients *k, const wf_face_data *data, const wf_state *u);
wf_integrand wf_face_derivative(const wf_coefficients *k, const wf_face_data *data,
                                const wf_state *u, const wf_state *du);
wf_power wf_face_power(const wf_coefficients *k, const wf_face_data *data, const wf_state *u);
double wf_face_power_of_level(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                              double level);

typedef struct {
  wf_state vD;     /* with its gradient along the face */
  double crossing; /* its component through the wall */
} wf_wall_motion;

wf_face_load wf_face_load_of(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                             const wf_wall_motion *wall);
#endif

#endif
