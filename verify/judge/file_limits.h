/* Where the files, and not the solver, limit a verdict. */
#ifndef VERIFY_JUDGE_FILE_LIMITS_H
#define VERIFY_JUDGE_FILE_LIMITS_H

#include "verify/judge/file_levels.h"

/* Whether the files have only vertices, and nearly all of the velocity's error lies between them.
 */
bool is_limited_by_nodes(const file_levels *levels);

/* Whether the velocity's error at the nodes has stopped falling. The whole error must then level
 * off too, though that of interpolation may still hide it. */
bool has_hidden_floor(const file_levels *levels);

/* A short sentence for the verdict on an error's order, or NULL. */
const char *caveat_on(study_record *record, const file_levels *levels, const quantity *q);

/* Adds the findings. The levels have their quantities. */
void explain_limits(study_record *record, const flow_case *c, const file_levels *levels);

#endif
