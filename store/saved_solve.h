/* Where one solve is kept until its results are in the folder: its checkpoint while it runs, and
 * then its outcome. Each is stamped with a digest of the program, the inputs and itself, so nothing
 * is read back after any of the three has changed. */
#ifndef STORE_SLOT_H
#define STORE_SLOT_H

#include "store/results_folder.h"
#include "verify/case/case.h"
#include "verify/run/outcome.h"

typedef enum { CHECKPOINT, FINISHED, SLOT_PARTS } slot_part;

typedef struct {
  digest origin;
  const char *files[SLOT_PARTS];
} slot;

/* All that a solve's outcome depends on, but the program. */
digest inputs_of(const flow_case *c, extras wish);

slot slot_for(results_folder *f, digest program, const char *id, const flow_case *c, extras wish);

/* An outcome replaces the checkpoint. */
bool slot_save(const slot *s, slot_part part, const outcome *o, failure *why);

/* False if there is none, or none to be trusted. */
bool slot_load(arena *pool, const slot *s, slot_part part, outcome *o);

void slot_clear(const slot *s);

/* Adds the outcome's stamp to the results, so that slot_recover can trust it there. */
void slot_stamp(const slot *s, const char *id, const outcome *o, json_t *results);

/* As slot_load, but from the results that the folder has, which may be NULL. */
bool slot_recover(arena *pool, const slot *s, const char *id, const json_t *results,
                  const char *folder, outcome *o);

#endif
