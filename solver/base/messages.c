/* The library's version, statuses and errors in words. */
#include "solver/weakflow.h"

#define DOTTED(major, minor, patch) #major "." #minor "." #patch
#define EXPANDED(major, minor, patch) DOTTED(major, minor, patch)

const char *wf_version(void) {
  return EXPANDED(WF_VERSION_MAJOR, WF_VERSION_MINOR, WF_VERSION_PATCH);
}

const char *wf_status_name(wf_status status) {
  static const char *const names[] = {[WF_CONVERGED] = "converged",
                                      [WF_STALLED] = "stalled",
                                      [WF_SINGULAR] = "singular",
                                      [WF_OVERFLOW] = "overflow",
                                      [WF_ITERATION_LIMIT] = "iteration-limit",
                                      [WF_BLOW_UP] = "blow-up"};
  return (size_t)status < sizeof names / sizeof *names ? names[status] : "unknown";
}

const char *wf_error_message(wf_error error) {
  static const char *const messages[] = {
      [WF_OK] = "no error",
      [WF_NO_MEMORY] = "out of memory",
      [WF_INVALID_ARGUMENT] = "an argument is invalid",
      [WF_BAD_CELL] = "a cell is degenerate or not convex",
      [WF_OVERLAP] = "a cell overlaps a neighbour",
      [WF_DISCONNECTED] = "the mesh is in several pieces",
      [WF_UNTAGGED_FACE] = "a boundary face has no tag",
      [WF_AMBIGUOUS_FACE] = "a face is in two boundaries",
      [WF_INTERIOR_FACE] = "a tag is not on the boundary",
      [WF_OFF_CIRCLE] = "a node is off its boundary's circle",
      [WF_NOT_FINITE] = "a field's value is not finite",
      [WF_NET_FLUX] = "the data carry a net flux into or out of a closed domain",
      [WF_TOO_LARGE] = "the mesh is too large for the solver's indices",
      [WF_UMFPACK_FAILED] = "the direct solver UMFPACK has failed",
      [WF_CANCELLED] = "the solve was cancelled",
      [WF_NOT_CONVERGED] = "the solve did not converge",
      [WF_NEGATIVE] = "a field that is a size has a negative value",
      [WF_UNMATCHED_FACE] = "a face of a periodic boundary has no twin on its partner",
      [WF_MISPLACED] = "a boundary does not lie as its condition needs"};
  return (size_t)error < sizeof messages / sizeof *messages ? messages[error] : "unknown error";
}
