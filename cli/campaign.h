/* What `run` and `solve` share: check every job, solve, judge and deliver. */
#ifndef CLI_CAMPAIGN_H
#define CLI_CAMPAIGN_H

#include "cli/batch.h"
#include "cli/deliver.h"
#include "verify/study.h"

#define CAMPAIGN_OPTIONS [OPTION_SET] = true, [OPTION_NO_REPORT] = true, DELIVERY_OPTIONS

typedef struct {
  const study *study;
  const file_content *bundle; /* where its files are, as for read_file */
  plan plan;
  batch_item *items; /* for its jobs; run_campaign makes them */
} assignment;

/* Releases the plans. */
exit_status run_campaign(assignment work[], int count, const arguments *a, failure *why);

#endif
