#include "solver/weakflow.h"

#include <stdlib.h>

void wf_solution_release(wf_solution *solution) {
  free(solution->u);
  free(solution->boundaries);
  solution->u = NULL;
  solution->boundaries = NULL;
}

const char *wf_status_name(wf_status status) {
  static const char *const names[] = {[WF_CONVERGED] = "converged",
                                      [WF_STALLED] = "stalled",
                                      [WF_SINGULAR] = "singular",
                                      [WF_OVERFLOW] = "overflow",
                                      [WF_ITERATION_LIMIT] = "iteration-limit",
                                      [WF_BLOW_UP] = "blow-up"};
  return names[status];
}
