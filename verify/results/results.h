/* results.json, as docs/results.md describes it. */
#ifndef VERIFY_RESULTS_RESULTS_H
#define VERIFY_RESULTS_RESULTS_H

#include "verify/base/files.h"
#include "verify/base/hash.h"
#include "verify/results/check_entry.h"
#include "verify/results/run_entry.h"

#include <stdio.h>

enum { RESULTS_FORMAT = 1 };

/* Results with their provenance, and no runs. */
json_t *results_create(void);

typedef void json_writer(FILE *stream, const json_t *content);

/* Replaces a file of the results folder by some part of the results, in the writer's format. */
bool save_json(const char *folder, const char *path, json_writer *write, const json_t *content,
               failure *why);

void results_print(FILE *stream, const json_t *results);
bool results_save(const json_t *results, const char *folder, failure *why);

/* Of any part of the results. It is the same once they have been saved and loaded, and does not
 * depend on the layout or on the order of the keys. */
digest digest_json(digest d, const json_t *value);

const char *results_file(arena *pool, const char *folder);

/* 0 unless weakflow wrote the file. Its opening is taken on trust. */
double results_format_of(const char *path);

/* How the page beside the results begins. That marks the page as ours, so it never changes. */
extern const char page_opening[];

/* Both are NULL after a failure. */
json_t *results_parse(const file_content *content, failure *why);
json_t *results_load(const char *path, failure *why);

/* The part of results_parse that keeps a report's time and memory in proportion to the file. */
bool results_check_shape(const json_t *results, place file, failure *why);

typedef struct {
  int pass, differs, missed, fail, skipped; /* a missed target is not among those that differ */
  int runs, unconverged, blown_up; /* the last as expected, and not among the unconverged */

  int tried, robust; /* claims judged under other choices too, and those that hold under all */
  int files;         /* the runs that are another solver's */
} tally;

/* Of one study, or of all if `study` is NULL. */
tally results_tally(const json_t *results, const char *study);

static inline bool tally_passes(tally t) { return t.fail == 0 && t.unconverged == 0; }

#endif
