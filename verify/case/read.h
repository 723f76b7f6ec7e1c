/* From a case file to the solver's problem, options and unrefined mesh. */
#ifndef VERIFY_CASE_READ_H
#define VERIFY_CASE_READ_H

#include "verify/case/case.h"

/* Release the case whatever the outcome. */
bool case_read(const case_source *source, flow_case *c, failure *why);

/* Its first step, which needs no mesh: sets only c->root, the constants and some warnings. */
bool case_read_keys(const case_source *source, flow_case *c, failure *why);

#endif
