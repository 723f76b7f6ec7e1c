/* What the commands that solve share: read every job's case, solve and judge. */
#ifndef CLI_CAMPAIGN_H
#define CLI_CAMPAIGN_H

#include "cli/output.h"
#include "cli/solve_jobs.h"
#include "verify/study/study.h"

#define CAMPAIGN_OPTIONS                                                                           \
  [OPTION_SET] = true, [OPTION_THREADS] = true, [OPTION_NO_REPORT] = true, DELIVERY_OPTIONS

/* For a command whose solves may be many and long. */
#define SWEEP_OPTIONS [OPTION_JOBS] = true, [OPTION_SHARD] = true, [OPTION_RESUME] = true

typedef struct {
  const study *study;
  const file_content *bundle; /* where its files are, as for read_file */
  plan plan;
  batch_item *items; /* for its jobs; campaign_conduct makes them */
} assignment;

/* The study of the case that the operand names, judged as the command says, with no jobs yet. */
assignment assign_own_case(arguments *a);

/* Set the first three members, and leave the others zero. */
typedef struct {
  const arguments *a;
  assignment *work;
  int count;
  arena pool;
  int item_count;
  batch_item **items;    /* those to solve: not what --quick leaves out, nor other shards' */
  results_folder folder; /* held, if the arguments have one */
  json_t *results;
  enclosures fields;
} campaign;

/* Whether there are results. A solve that was refused or lost sets `why`, but the others are still
 * judged; only if none has anything to show are there no results. A shard's studies are not judged.
 */
bool campaign_conduct(campaign *c, failure *why);

/* Releases the plans too. */
void campaign_release(campaign *c);

/* Conducts, delivers and releases a campaign. */
exit_status run_campaign(assignment work[], int count, arguments *a, failure *why);

/* For results that have all the study's runs. The judge may be NULL. */
void judge_study(json_t *results, const char *name, void (*judge)(ledger *l));

#endif
