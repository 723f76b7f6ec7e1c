/* A problem's data at points, and what they imply for a closed domain. */
#ifndef WF_DATA_H
#define WF_DATA_H

#include "solver/mesh.h"
#include "solver/terms.h"

/* Sets values[0 .. count); a NULL field is zero. WF_NOT_FINITE is the only error. */
wf_error wf_evaluate(const wf_field *field, const wf_vector x, int count, double values[],
                     wf_fault *fault);

wf_error wf_face_data_at(const wf_problem *problem, const wf_face *face, const wf_point *point,
                         wf_face_data *data, wf_fault *fault);

/* True if no face fixes the level of the pressure. */
bool wf_is_closed(const wf_problem *problem);

/* WF_NET_FLUX if the domain is closed and ∫ vD·n is more than an error of quadrature. */
wf_error wf_check_net_flux(const wf_problem *problem, wf_fault *fault);

#endif
