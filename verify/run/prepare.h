/* The two steps before a solve. The first is quick, so that every case of a command can be checked
 * before any is solved. */
#ifndef VERIFY_RUN_PREPARE_H
#define VERIFY_RUN_PREPARE_H

#include "verify/case/case.h"

/* Reads the case and its mesh, unrefined, and checks what it asks to have measured. Release the
 * case whatever the outcome. */
bool case_load(const case_source *source, flow_case *c, failure *why);

/* Refines the mesh as the case asks, which completes c->problem. */
bool case_refine(flow_case *c, failure *why);

#endif
