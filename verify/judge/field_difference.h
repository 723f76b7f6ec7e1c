/* The difference between the flows in two files, which may have different meshes. */
#ifndef VERIFY_JUDGE_FIELD_DIFFERENCE_H
#define VERIFY_JUDGE_FIELD_DIFFERENCE_H

#include "verify/judge/reading.h"

/* Adds a run for each file, both with the norms as their values, and the tables and findings. */
bool record_difference(study_record *record, const flow_source sources[2], map_choice maps,
                       failure *why);

#endif
