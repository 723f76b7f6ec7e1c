/* A case's profiles in another solver's files: each level's curve, and the limit at each point. */
#ifndef VERIFY_JUDGE_PROFILE_LIMITS_H
#define VERIFY_JUDGE_PROFILE_LIMITS_H

#include "verify/judge/file_levels.h"

/* Adds plots of each profile, and from three levels on a table. */
void report_profiles(study_record *record, const file_levels *levels);

#endif
