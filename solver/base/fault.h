/* Errors with their places. The caller's fault may be NULL. */
#ifndef WF_BASE_FAULT_H
#define WF_BASE_FAULT_H

#include "solver/weakflow.h"

static inline wf_error wf_fail(wf_error error, wf_fault found, wf_fault *fault) {
  if (fault)
    *fault = found;
  return error;
}

static inline wf_error wf_refuse(const char *reason, wf_fault *fault) {
  return wf_fail(WF_INVALID_ARGUMENT, (wf_fault){.reason = reason}, fault);
}

/* The same for one item of an array. */
static inline wf_error wf_refuse_item(int index, const char *reason, wf_fault *fault) {
  return wf_fail(WF_INVALID_ARGUMENT, (wf_fault){.index = index, .reason = reason}, fault);
}

#endif
