/* A case's formulas as the solver's fields. They live as long as the pool. */
#ifndef VERIFY_CASE_FORMULA_FIELDS_H
#define VERIFY_CASE_FORMULA_FIELDS_H

#include "solver/weakflow.h"
#include "verify/schema/keys.h"

/* Of any field: those of an exact solution in three dimensions. */
enum { MOST_VALUES = WF_MAX_DIM + 1 + WF_MAX_DIM * WF_MAX_DIM };

/* Of a resolved number or vector; NULL if that is. */
const wf_field *data_given(arena *pool, const node *given);

/* The velocity of an inflow with this rate. *inlet must be set before it is evaluated. */
const wf_field *data_of_inflow(arena *pool, const node *rate, int dim, wf_inlet *const *inlet);

/* Of the section `exact`, as wf_exact wants it. A pressure that is left out is zero. */
const wf_field *data_of_exact(arena *pool, const node *exact);

/* The force ρ ∂t v + ρ v·∇v − μ Δv + ∇p that makes `exact` solve the problem's equations. NULL
 * after a failure, as its formula would be too long. */
const wf_field *data_of_force(arena *pool, const node *exact, const wf_problem *problem,
                              failure *why);

/* One for each of the field's values. */
const formula *const *data_formulas(const wf_field *field);

/* Names the formula of that value, and goes on with the reason. Returns false. */
bool data_are_refused(const wf_field *field, int index, const char *reason, failure *why);

bool data_vary_in_time(const wf_field *field);

/* Names the formula behind a WF_NOT_FINITE, and ends the message with `when`. Returns false. */
bool data_are_not_finite(const wf_fault *fault, int dim, const char *when, failure *why);

/* The same for WF_NEGATIVE. */
bool data_are_negative(const wf_fault *fault, int dim, const char *when, failure *why);

#endif
