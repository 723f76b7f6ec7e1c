/* One of several shares of a command's solves. A shard's results have its runs and what their cases
 * expect, but no study's verdicts: those need all runs, and wait for store/merge.h. */
#ifndef STORE_SHARD_H
#define STORE_SHARD_H

#include "verify/base/failure.h"
#include "verify/base/hash.h"
#include "verify/results/top_level.h"

enum { MAX_SHARDS = 10000 };

typedef struct {
  int index, count; /* the index counts from 1 */
} shard;

typedef struct {
  const char *id;
  digest inputs;
  double cost; /* in seconds */
  int shard;   /* the index of the one that solves it; 0 until assign_shards */
} shard_assignment;

/* Gives each solve, the costliest first, to the shard that has least so far. The largest share is
 * then within 4/3 of the least possible (Graham 1969). Every machine comes to the same answer. */
void assign_shards(shard_assignment solves[], int solve_count, int shard_count);

/* The `shard` of the results. `settings` is the command line, as far as it shapes the solves. */
json_t *describe_shard(shard own, const char *command, const char *settings,
                       const shard_assignment solves[], int solve_count);

typedef struct {
  bool is_valid; /* its index and count are integers in their ranges, and it has solves */
  double index, count;
  const char *command, *settings;
  const json_t *solves; /* those of all shards, for FOR_SHARD_SOLVES */
} shard_view;

typedef struct {
  const json_t *json;
  const char *id;
  double shard;
} shard_solve_view;

shard_view view_shard(const json_t *description);
shard_solve_view view_shard_solve(const json_t *solve);

#define FOR_SHARD_SOLVES(solve, of)                                                                \
  FOR_VIEWS(shard_solve_view, solve, view_shard_solve, (entry_list){(of)->solves})

/* Gives a shard's finished results a digest of all that is in them, which covers their fields and
 * histories through those files' own digests. */
void shard_seal(json_t *results);

/* Whether they still have that digest. They are sealed anew. */
bool shard_is_intact(json_t *results);

/* Refuses results that are another share of the same solves, which the merge will need. */
bool shard_may_replace(const json_t *description, const json_t *earlier, const char *folder,
                       failure *why);

#endif
