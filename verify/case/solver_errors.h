#ifndef VERIFY_CASE_SOLVER_ERRORS_H
#define VERIFY_CASE_SOLVER_ERRORS_H

#include "verify/case/case.h"

/* Says what an error of a solve or a measurement means for the case file. Returns false. */
bool case_explain(const flow_case *c, wf_error error, const wf_fault *fault, failure *why);

#endif
