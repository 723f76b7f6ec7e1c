/* What a problem, its options and its time must be. Each check returns WF_INVALID_ARGUMENT or
 * WF_OK. */
#ifndef WF_ASSEMBLY_CHECK_PROBLEM_H
#define WF_ASSEMBLY_CHECK_PROBLEM_H

#include "solver/base/fault.h"

/* Only the mesh and the conditions. */
wf_error wf_check_domain(const wf_problem *problem, wf_fault *fault);

/* The whole problem, at that time; one without steps is steady. */
wf_error wf_check_problem(const wf_problem *problem, wf_time time, wf_fault *fault);

/* Sets *taken to the options that were given, or for NULL to the default ones. */
wf_error wf_take_options(const wf_options *given, wf_options *taken, wf_fault *fault);

#endif
