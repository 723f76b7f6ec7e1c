/* Where one solve is kept until its results are in the folder: its checkpoint while it runs, and
 * then its outcome. Each is stamped with a digest of the program, the inputs and itself, so nothing
 * is read back after any of the three has changed. */
#ifndef STORE_SAVED_SOLVE_H
#define STORE_SAVED_SOLVE_H

#include "store/results_folder.h"
#include "verify/case/case.h"
#include "verify/run/outcome.h"

typedef enum { CHECKPOINT, FINISHED, SAVED_PARTS } saved_part;

typedef struct {
  digest origin;
  const char *files[SAVED_PARTS];
} saved_solve;

/* All that a solve's outcome depends on, but the program. */
digest inputs_of(const flow_case *c, run_options wanted);

saved_solve saved_solve_for(results_folder *f, digest program, const char *id, const flow_case *c,
                            run_options wanted);

/* An outcome replaces the checkpoint. */
bool saved_solve_write(const saved_solve *s, saved_part part, const outcome *o, failure *why);

/* False if there is none, or none to be trusted. */
bool saved_solve_load(arena *pool, const saved_solve *s, saved_part part, outcome *o);

void saved_solve_clear(const saved_solve *s);

/* Adds the outcome's stamp to the results, so that saved_solve_recover can trust it there. */
void saved_solve_stamp(const saved_solve *s, const char *id, const outcome *o, json_t *results);

/* As saved_solve_load, but from the results that the folder has, which may be NULL. */
bool saved_solve_recover(arena *pool, const saved_solve *s, const char *id, const json_t *results,
                         const char *folder, outcome *o);

#endif
