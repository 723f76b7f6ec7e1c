/* Where the files, and not the solver, limit a verdict. */
#ifndef VERIFY_JUDGE_FILE_LIMITS_H
#define VERIFY_JUDGE_FILE_LIMITS_H

#include "verify/judge/file_levels.h"

/* Whether the files' rounding may be a tenth of an error on the finest level. */
bool is_rounded(const quantity *q);

/* A short sentence for the verdict on an error's order, or NULL. */
const char *caveat_on(study_record *record, const file_levels *levels, const quantity *q);

/* Adds the findings. The levels have their quantities. */
void explain_limits(study_record *record, const flow_case *c, const file_levels *levels);

#endif
