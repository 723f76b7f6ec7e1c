/* What `run` and `solve` share: check every job, solve, judge, save and tell. */
#ifndef CLI_CAMPAIGN_H
#define CLI_CAMPAIGN_H

#include "cli/command.h"
#include "verify/study.h"

#define CAMPAIGN_OPTIONS                                                                           \
  [OPTION_SET] = true, [OPTION_OUT] = true, [OPTION_JSON] = true, [OPTION_NO_REPORT] = true,       \
  [OPTION_QUIET] = true

typedef struct {
  const study *study;
  const file_content *bundle; /* where its files are, as for read_file */
  plan plan;
  flow_case *cases; /* of its jobs; run_campaign loads them */
} assignment;

/* Releases the plans. */
exit_status run_campaign(assignment work[], int count, const arguments *a, failure *why);

#endif
