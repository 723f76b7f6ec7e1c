/* The last states of a folder's flows in time, from which --resume goes on to a later end. Each is
 * a checkpoint with its history, as store/saved_solve.h has them.
 *
 *     FLOW-SOLVE.checkpoint     FLOW is a digest of the id and the course, and SOLVE the origin
 *     FLOW-SOLVE.npy            and any frames beside it
 */
#ifndef STORE_END_STATES_H
#define STORE_END_STATES_H

#include "store/saved_work.h"

/* What the solve's `end` should be. */
const char *end_state_path(saved_work *w, const saved_solve *s);

bool end_state_write(const saved_solve *s, const outcome *checkpoint, failure *why);

typedef struct {
  int count;
  saved_item *at; /* without ids and inputs */
} end_state_list;

/* Those of other solves of the same flow. */
end_state_list end_states_of_flow(saved_work *w, const saved_solve *s);

/* Once good results are in the folder: removes all but theirs and those of unfinished commands. */
void end_states_prune(saved_work *w);

#endif
