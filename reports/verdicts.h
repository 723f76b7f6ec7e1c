/* Checks and their tally in words, as both the terminal and the page show them. */
#ifndef REPORTS_VERDICTS_H
#define REPORTS_VERDICTS_H

#include "verify/results/figures.h"
#include "verify/results/results.h"

const char *plural(int count, const char *one, const char *many);

/* Such as "61 claims hold, 4 differ from the paper, 0 fail." */
const char *tally_in_words(arena *pool, tally t);

/* The same, and how many claims hold under every choice if any were tried under others. */
const char *headline_in_words(arena *pool, tally t);

/* A row's advice, and the choices that it depends on. NULL if it has none. */
const char *advice_in_words(arena *pool, const comparison_view *row);

/* Such as "4.035179 ± 0.0004" or "> 1". */
const char *expected_in_words(arena *pool, const check_view *check);
const char *measured_in_words(arena *pool, const check_view *check);

/* The check's id without that of its run. */
const char *name_in_run(const check_view *check);

/* Such as "4.0352, expected 4.0351 ± 4e-07: off by 0.0001, 250 times the tolerance". */
const char *miss_in_words(arena *pool, const check_view *check);

/* By how many tolerances a check misses; infinite if it has a bound or lacks a number. */
double miss_in_tolerances(const check_view *check);

/* What a run's status means, and what to try. NULL if it ended as expected. */
const char *status_in_words(arena *pool, const run_view *run);

/* What the solver turned to when the multigrid stalled. NULL if it did not. */
const char *fallback_in_words(arena *pool, const run_view *run);

#endif
