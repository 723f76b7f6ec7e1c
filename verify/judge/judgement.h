/* The study of another solver's files: a run for each, their orders, and the verdicts. */
#ifndef VERIFY_JUDGE_JUDGEMENT_H
#define VERIFY_JUDGE_JUDGEMENT_H

#include "verify/judge/file_levels.h"

void judge_files(study_record *record, const char *case_file, const file_series *files);

#endif
