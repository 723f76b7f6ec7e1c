/* All that a run in time has gathered, packed so that another process can go on from it. */
#ifndef VERIFY_RUN_CHECKPOINT_H
#define VERIFY_RUN_CHECKPOINT_H

#include "verify/measure/values.h"
#include "verify/pictures/frames.h"
#include "verify/results/history.h"
#include "verify/results/saved_field.h"
#include "verify/run/mean_flow.h"
#include "verify/run/outcome.h"

typedef struct {
  wf_stepper *stepper;
  measurements measured;
  snapshot_list snapshots;
  mean_flow mean; /* in the snapshots' pool */
  history_log history;
  frame_log frames;
  double started; /* by seconds_now, as if the run had never been stopped */
} run_state;

/* Saves the history. Release its `run` with json_decref; that is NULL after a failure. */
outcome checkpoint_pack(arena *pool, run_state *s, failure *why);

/* For a state with a new stepper, measurements and history, and no snapshots. */
wf_error checkpoint_unpack(const outcome *checkpoint, run_state *s, wf_fault *fault);

/* The time that the flow had reached. */
double checkpoint_time(const outcome *checkpoint);

/* Whether the case asks for other frames than those that were kept up to that time. */
bool checkpoint_lacks_frames(const outcome *checkpoint, const flow_case *c);

/* Why the case cannot go on from a checkpoint of its own flow that was made for another end, other
 * snapshots, frames or statistics: a clause, or NULL if it can. */
const char *checkpoint_obstacle(arena *pool, const outcome *checkpoint, const flow_case *c);

#endif
