/* The method's terms at one point. They know nothing of meshes or elements; docs/method.md states
 * them in the same symbols. */
#ifndef WF_TERMS_H
#define WF_TERMS_H

#include "solver/weakflow.h"

/* The unknowns, or a variation of them. grad_v[i][j] = ∂vᵢ/∂xⱼ. */
typedef struct {
  wf_vector v, grad_v[WF_MAX_DIM];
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
  wf_method method;
} wf_coefficients;

wf_coefficients wf_cell_coefficients(const wf_problem *problem, int dim, double volume);

/* What is given at a point of a boundary face. */
typedef struct {
  wf_boundary_type type;
  wf_vector n, vD;
  double pD;
} wf_face_data;

/* Each _terms function has a _derivative: the change of its integrand along du. */
wf_integrand wf_cell_terms(const wf_coefficients *k, const wf_vector f, const wf_state *u);
wf_integrand wf_cell_derivative(const wf_coefficients *k, const wf_vector f, const wf_state *u,
                                const wf_state *du);

wf_integrand wf_face_terms(const wf_coefficients *k, const wf_face_data *data, const wf_state *u);
wf_integrand wf_face_derivative(const wf_coefficients *k, const wf_face_data *data,
                                const wf_state *u, const wf_state *du);

#endif
