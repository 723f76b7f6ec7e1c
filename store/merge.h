/* The results of several folders as one. */
#ifndef STORE_MERGE_H
#define STORE_MERGE_H

#include "verify/base/failure.h"
#include "verify/results/top_level.h"

typedef struct {
  const char *folder;
  json_t *results;
} merge_part;

static inline bool is_shard(const json_t *results) { return top_level(results, TOP_SHARD); }

/* The parts are either all the shards of one command, run by this version, or whole results of one
 * version with no study in common. Shards give the results of that command as they are before its
 * studies are judged. NULL after a failure, which names the parts at fault. */
json_t *merge_results(const merge_part parts[], int count, failure *why);

#endif
