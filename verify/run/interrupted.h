/* A run that is stopped halfway and restarted, to show that a checkpoint loses nothing. */
#ifndef VERIFY_RUN_INTERRUPTED_H
#define VERIFY_RUN_INTERRUPTED_H

#include "verify/run/run.h"

/* Solves the source's flow in time, and sets the monitor's `restart` to a checkpoint from halfway.
 * The monitor must have a history's path, and its `restart.run` must be released. */
bool restart_from_halfway(arena *pool, const case_source *source, run_options wanted,
                          run_monitor *monitor, failure *why);

#endif
