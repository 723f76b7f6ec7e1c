/* Finds early the mistakes that a solve would meet only after much work. */
#ifndef VERIFY_RUN_PREFLIGHT_H
#define VERIFY_RUN_PREFLIGHT_H

#include "verify/case/case.h"

/* Looks for the probes and profiles on c->mesh, which need not be fully refined: what lies outside
 * a mesh and the slivers along its circles lies outside its refinements. */
bool preflight_points(const flow_case *c, failure *why);

/* Tries the data of the time steps ahead of a steady start, and the exact solution ahead of many
 * steps. Needs the refined mesh. */
bool preflight_steps(const flow_case *c, failure *why);

/* The tables that the data call last as long as the run. Whether they span the domain shows when
 * the data are first evaluated. */
bool preflight_tables(flow_case *c, failure *why);

#endif
