/* The values that sum up a flow in time: the statistics of its signals, and the outputs that use
 * them. They follow all other values, and exist only once the run has ended. */
#ifndef VERIFY_RUN_STATISTICS_H
#define VERIFY_RUN_STATISTICS_H

#include "verify/measure/values.h"
#include "verify/results/history.h"

/* Gives them their names and no numbers, for the checks before a solve. */
bool name_statistics(measurements *m, failure *why);

/* For measurements of the last step that have their scales. Sets a new `statistics` for the run's
 * entry. */
bool measure_statistics(measurements *m, const history_log *history, json_t **entry, failure *why);

#endif
