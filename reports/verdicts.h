/* Checks and their tally in words, as both the terminal and the page show them. */
#ifndef REPORTS_VERDICTS_H
#define REPORTS_VERDICTS_H

#include "verify/results.h"

/* Such as "61 claims hold, 4 differ from the paper, 0 fail." */
const char *tally_in_words(arena *pool, tally t);

/* Such as "4.035179 ± 0.0004" or "> 1". */
const char *expected_in_words(arena *pool, const json_t *check);
const char *measured_in_words(arena *pool, const json_t *check);

/* What a run's status means, and what to try. NULL if it ended as expected. */
const char *status_in_words(arena *pool, const json_t *run);

#endif
