/* A baseline's text. The functions for its file are in baseline.h. */
#ifndef VERIFY_STUDY_BASELINE_FILE_H
#define VERIFY_STUDY_BASELINE_FILE_H

#include "verify/study/baseline.h"

/* Writes what baseline_save does. A failed write shows when the stream is closed. */
void baseline_print(FILE *stream, const json_t *baseline);

#endif
