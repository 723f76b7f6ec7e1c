/* What differs between two results, as docs/check.md describes it. */
#ifndef VERIFY_RESULTS_DIFF_H
#define VERIFY_RESULTS_DIFF_H

#include "verify/base/json.h"

/* The lists `provenance`, `runs`, `settings`, `values`, `verdicts`, `iterations` and `times`. Each
 * item has `old` and `new`, which are null where there is nothing. Those of numbers also have the
 * relative `change`, and come largest first. */
json_t *changes_between(const json_t *old, const json_t *new);

#endif
