/* Makes levels of the cases that were loaded with the meshes of a family. */
#ifndef CLI_FAMILY_LEVELS_H
#define CLI_FAMILY_LEVELS_H

#include "cli/solve_jobs.h"

/* Sorts them from coarse to fine, and refuses meshes that cannot be levels of one problem. What is
 * only doubtful becomes a warning of the finer case. */
bool arrange_levels(solve_job *levels[], int count, failure *why);

/* On standard error. */
void print_levels(solve_job *const levels[], int count);

/* Adds the mesh to the reason why the case was refused, unless that names it. Returns false. */
bool blame_mesh(const flow_case *c, failure *why);

#endif
