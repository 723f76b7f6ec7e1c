/* The levels of a multigrid, and their matrices. The first levels may be geometric: coarser meshes,
 * each with its own discretisation. The rest are algebraic, and the last is solved directly. */
#ifndef WF_LINEAR_HIERARCHY_H
#define WF_LINEAR_HIERARCHY_H

#include "solver/linear/galerkin.h"
#include "solver/linear/ilu.h"
#include "solver/linear/preconditioner.h"

enum { WF_MOST_LEVELS = 16 };

typedef struct {
  const wf_system *system; /* the caller's on the finest level, then `own`; NULL if algebraic */
  wf_system own;
  int *parents; /* for a periodic mesh, those of the level above with originals for images */
  double *u;    /* where `own` is linearised */
  wf_galerkin galerkin; /* from the level above, if this one is algebraic */
  wf_smoother smoother; /* the coarsest level has only its matrix, b and x */
} wf_level;

/* The velocity and the pressure are scaled so that all blocks are of size 1, whatever the units;
 * otherwise single precision could overflow. */
typedef struct {
  wf_preconditioner_settings settings;
  int count; /* at least two */
  wf_level levels[WF_MOST_LEVELS];
  double row_scale[WF_MAX_WIDTH], column_scale[WF_MAX_WIDTH];
  wf_direct *coarsest;
} wf_hierarchy;

/* Fills a zeroed hierarchy. Release it whatever the outcome, and never move it. */
wf_error wf_hierarchy_init(wf_hierarchy *h, const wf_system *system,
                           wf_preconditioner_settings settings);
void wf_hierarchy_release(wf_hierarchy *h);

/* Computes and factors the matrices of all levels. */
wf_error wf_hierarchy_linearise(wf_hierarchy *h, const double u[], wf_linearisation kind,
                                wf_regularity *found);

#endif
