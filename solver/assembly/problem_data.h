/* A problem's data at points, and what they imply for a closed domain. */
#ifndef WF_ASSEMBLY_PROBLEM_DATA_H
#define WF_ASSEMBLY_PROBLEM_DATA_H

#include "solver/mesh/cell_map.h"
#include "solver/physics/boundary.h"

/* An exact solution has the most values at a point. */
enum { WF_MAX_VALUES = WF_MAX_WIDTH + WF_MAX_DIM * WF_MAX_DIM };

static inline int wf_exact_width(int dim) { return dim + 1 + dim * dim; }

static inline wf_purpose wf_purpose_of_terms(const wf_problem *problem) {
  return wf_is_axisymmetric(problem) ? WF_FOR_AXISYMMETRIC_TERMS : WF_FOR_TERMS;
}

/* These set `width` values for each point; a NULL field is zero. WF_NOT_FINITE is the only error.
 */
wf_error wf_evaluate(const wf_field *field, const wf_vector x, double t, int width, double values[],
                     wf_fault *fault);
wf_error wf_evaluate_many(const wf_field *field, int count, const wf_vector x[], double t,
                          int width, double values[], wf_fault *fault);

/* At the quadrature points of some cells, and of all. */
wf_error wf_evaluate_in_cells(const wf_field *field, const wf_mesh *mesh,
                              const wf_quadrature *rules, wf_range cells, double t, int width,
                              double values[], wf_fault *fault);
wf_error wf_tabulate(const wf_field *field, const wf_mesh *mesh, const wf_quadrature *rules,
                     double t, int width, double values[], wf_fault *fault);

/* How the work on one part ended. The first error counts, as it would without threads. */
typedef struct {
  wf_error error;
  wf_fault fault;
} wf_outcome;

wf_error wf_first_error(const wf_outcome outcomes[], int count, wf_fault *fault);

/* Sets u to the options' first velocity and pressure at the nodes. */
wf_error wf_interpolate_first(const wf_mesh *mesh, const wf_options *options, double u[],
                              wf_fault *fault);

/* Sets the parameters of the condition's type. */
wf_error wf_evaluate_parameters(const wf_condition *condition, const wf_vector x, double t,
                                wf_face_data *data, wf_fault *fault);

/* Sets what depends on time in data that have their type and geometry. */
wf_error wf_evaluate_face_data(const wf_problem *problem, const wf_condition *condition,
                               const wf_vector x, double t, wf_face_data *data, wf_fault *fault);

/* Whether the error is that of a field's value at some point. */
static inline bool wf_is_bad_value(wf_error error) {
  return error == WF_NOT_FINITE || error == WF_NEGATIVE;
}

/* True if no face is open. */
bool wf_is_closed(const wf_problem *problem);

/* Whether no boundary resists a uniform flow with this velocity. If that is zero, whether none has
 * friction. */
bool wf_slides_along(const wf_problem *problem, const wf_vector velocity);

wf_period_set wf_periods_with_rates(const wf_problem *problem);

/* The relative error of the digits that a user types. */
static const double wf_typing_error = 1e-6;

/* For a closed domain: WF_NET_FLUX if ∫ vD·n is more than an error of quadrature. */
wf_error wf_check_net_flux(const wf_problem *problem, double t, wf_fault *fault);

#endif
