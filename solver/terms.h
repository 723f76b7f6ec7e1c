/* The method's terms at one point. They know nothing of meshes or elements; docs/method.md states
 * them in the same symbols. */
#ifndef WF_TERMS_H
#define WF_TERMS_H

#include "solver/weakflow.h"

/* The unknowns, or a variation of them. grad_v[i][j] = ∂vᵢ/∂xⱼ. */
typedef struct {
  wf_vector v, dt_v, grad_v[WF_MAX_DIM];
  double p;
  wf_vector grad_p;
} wf_state;

/* The residual's integrand, as the factors of the test functions φ, ∇φ, χ and ∇χ. */
typedef struct {
  wf_vector phi, grad_phi[WF_MAX_DIM];
  double chi;
  wf_vector grad_chi;
} wf_integrand;

/* What is constant on a cell and its faces. */
typedef struct {
  int dim;
  double rho, mu, d;
  double theta_rest; /* θ² = (ρ|v|)² + θ_rest² */
  double by_parts; /* the share of the convection that is integrated by parts: ½, or 1 if strong */
  wf_method method;
} wf_coefficients;

/* A steady problem has an infinite time step. */
wf_coefficients wf_cell_coefficients(const wf_problem *problem, int dim, double d, double step);

/* What is given at a point of a boundary face. */
typedef struct {
  wf_boundary_type type;
  wf_vector n, nu; /* ν is the normal in m and in the term with α: n, or the curve's */
  wf_vector vD;
  double pD;
} wf_face_data;

/* Each _terms function has a _derivative: the change of its integrand along du. */
wf_integrand wf_cell_terms(const wf_coefficients *k, const wf_vector f, const wf_state *u);
wf_integrand wf_cell_derivative(const wf_coefficients *k, const wf_vector f, const wf_state *u,
                                const wf_state *du);

wf_integrand wf_face_terms(const wf_coefficients *k, const wf_face_data *data, const wf_state *u);
wf_integrand wf_face_derivative(const wf_coefficients *k, const wf_face_data *data,
                                const wf_state *u, const wf_state *du);

/* The terms tested with the solution itself, in the parts of wf_energy_budget. */
typedef struct {
  double work, viscous, boundary, stabilisation, convection;
} wf_power;

wf_power wf_cell_power(const wf_coefficients *k, const wf_vector f, const wf_state *u);
wf_power wf_face_power(const wf_coefficients *k, const wf_face_data *data, const wf_state *u);

#endif
