/* Whether a case's tables last as long as its run. */
#ifndef VERIFY_TABULATED_COVERAGE_H
#define VERIFY_TABULATED_COVERAGE_H

#include "solver/weakflow.h"
#include "verify/yaml/node.h"

/* Refuses a formula that needs more of a table than there is at the end of some step, whatever its
 * variables other than t are. Messages name the formula by `origin`. */
bool tables_cover(const formula *f, const name_list *variables, wf_time time, const node *origin,
                  failure *why);

/* The same for all fields under a resolved node. */
bool tables_cover_fields(const node *n, const name_list *variables, wf_time time, failure *why);

#endif
