/* Why files may show an order that is not the solver's. */
#ifndef VERIFY_JUDGE_OBJECTIONS_H
#define VERIFY_JUDGE_OBJECTIONS_H

#include "verify/judge/file_levels.h"

/* A sentence on why the files are not the levels of one refinement, or NULL. */
const char *objection_to_files(study_record *record, const flow_case *c, const file_levels *levels);

/* Likewise, on why an error's last order is chance, given those before it. */
const char *objection_to_error(study_record *record, const file_levels *levels, const quantity *q);

/* Adds a finding if the order on the finest level leaves the trend of the others. */
void warn_of_changing_order(study_record *record, const file_levels *levels, const quantity *q);

#endif
