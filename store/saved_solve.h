/* Where one solve is kept until its results are in the folder: its checkpoint while it runs, and
 * then its outcome, each with the file of its history. Each is stamped with a digest of the solve's
 * inputs and of itself, so nothing is read back after either has changed. */
#ifndef STORE_SAVED_SOLVE_H
#define STORE_SAVED_SOLVE_H

#include "verify/base/hash.h"
#include "verify/run/outcome.h"

typedef enum { CHECKPOINT, FINISHED, SAVED_PARTS } saved_part;

/* Of the parts' files, and of the histories'. */
extern const char *const saved_endings[SAVED_PARTS];
extern const char history_ending[];

typedef struct {
  const char *id;
  json_t *inputs; /* see store/solve_inputs.h */
  digest origin;  /* of both */
  /* store/saved_work.h gives it these. */
  const char *files[SAVED_PARTS];
  const char *history;   /* where this run of it writes that */
  const char *restart;   /* the checkpoint that it goes on from, or NULL */
  digest restart_origin; /* of the solve that saved that */
  const char *end;       /* where its last state is kept, without an ending; or NULL */
  double time_saved;     /* of the checkpoint among its files; −1 if there is none */
} saved_solve;

/* Takes the inputs over. Release them with json_decref. */
saved_solve saved_solve_for(const char *id, json_t *inputs);

/* An outcome replaces the checkpoint. A checkpoint replaces only one that it has overtaken. */
bool saved_solve_write(const saved_solve *s, saved_part part, const outcome *o, failure *why);

/* Reads a part of this solve, whichever command saved it, and locates its history. False if the
 * file or that history is missing or damaged. */
bool saved_solve_load(arena *pool, const saved_solve *s, const char *file, outcome *o);

/* What a file says of itself, unchecked. */
typedef struct {
  const char *history; /* the path; empty if it has none */
  double time;         /* NaN if it does not say */
} saved_heading;

saved_heading saved_heading_of(arena *pool, const char *file);

/* Adds the solve's inputs and the outcome's stamp to the results, for saved_solve_recover. */
void saved_solve_stamp(const saved_solve *s, const outcome *o, json_t *results);

/* As saved_solve_load, but from the results that the folder has, which may be NULL. */
bool saved_solve_recover(arena *pool, const saved_solve *s, const json_t *results,
                         const char *folder, outcome *o);

#endif
