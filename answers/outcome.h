/* What an expectation may ask of a test's outcome, or of any part of it. A part may be NULL. */
#ifndef ANSWERS_OUTCOME_H
#define ANSWERS_OUTCOME_H

#include "verify/base/json.h"
#include "verify/results/history.h"

/* Slashes divide the steps. Each is a key, an index, which counts from the end if it is negative,
 * or KEY=TEXT or KEY~PATTERN for an array's first entry that has such a text. */
const json_t *part_at(arena *pool, const json_t *part, const char *path);

/* A string as it is, and all else as JSON. */
const char *value_in_words(arena *pool, const json_t *part);

/* Whether any string in the part contains the phrase. */
bool has_phrase(const json_t *part, const char *phrase);

/* An array's entries, or else the part as the only one. What is no number is NaN. */
sequence numbers_of(arena *pool, const json_t *part);

/* A formula's first `count` values. Its variables are the index k and the object's members, of
 * which an array gives its entry k. Empty after a failure. */
sequence evaluate_among(arena *pool, const char *text, const json_t *object, int count,
                        failure *why);

/* A new array of such values, as long as the longest array that the formula uses. */
json_t *derived_part(arena *pool, const json_t *object, const char *text);

typedef struct {
  const char *path; /* within the parts */
  double measured, expected;
} mismatch;

/* Numbers are compared by |measured − expected| / max(|expected|, 1). All else must be equal, or
 * the mismatch is NaN. Keys that match the pattern `except` are passed over; it may be NULL. */
mismatch largest_mismatch(arena *pool, const json_t *measured, const json_t *expected,
                          const char *except);

#endif
