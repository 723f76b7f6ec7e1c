/* Solves one case, steady or in time, and describes what came out. */
#ifndef VERIFY_RUN_RUN_H
#define VERIFY_RUN_RUN_H

#include "verify/case/case.h"
#include "verify/run/outcome.h"

struct run_monitor;
typedef void checkpoint_taker(struct run_monitor *self, const outcome *checkpoint,
                              const failure *why);

/* A checkpoint has the shape of an outcome: its `run` has the time and describes the rows so far
 * of the history's file, and its `field` has all else that the same program needs to go on exactly
 * as it would have. */
typedef struct run_monitor {
  /* The fraction stays 0 in a steady solve, where nobody knows it. */
  void (*on_progress)(struct run_monitor *self, double fraction, const char *detail);
  /* NULL, or asked between time steps; if it is true, on_checkpoint is lent one, or else is told
   * why there is none. */
  bool (*wants_checkpoint)(struct run_monitor *self);
  checkpoint_taker *on_checkpoint;
  outcome restart; /* a checkpoint of this flow, with these options, to go on from; or zero */
  /* Where the history is written. It begins with the restart's rows. Without checkpoints it may be
   * NULL, and the history is then held in memory. */
  const char *history_path;
  const char *frames_path;  /* likewise for the frames; without it there are none */
  checkpoint_taker *on_end; /* NULL, or lent one after the last step */
} run_monitor;

/* Refines and solves a loaded case. A solve that does not converge is a run with its status and no
 * values, not a failure. After a failure there is a run, without a status, only if time steps were
 * taken: it keeps their history. */
bool run_case(flow_case *c, run_options wanted, run_monitor *monitor, outcome *out, failure *why);

#endif
