/* An algebraic level of the multigrid: its nodes, and how they interpolate to the level above.
 * Nothing here depends on a matrix's values, so it serves every Newton step and time step. */
#ifndef WF_LINEAR_COARSENING_H
#define WF_LINEAR_COARSENING_H

#include "solver/sparse/matrix.h"

/* A sparse matrix with a weight for each component. Its rows need not be in ascending order. */
typedef struct {
  wf_graph pattern;
  wf_nodal *weights;
} wf_interpolation;

typedef struct {
  int node_count;
  wf_vector *x;
  wf_interpolation prolongation; /* W, with a row for each fine node */
  wf_interpolation restriction;  /* its transpose */
  wf_part parts[WF_MAX_PARTS];
} wf_coarsening;

/* Each of these two fills the first three members of a zeroed coarsening, and numbers its nodes in
 * the order of the fine level's sweep. */

/* Smoothed aggregation. The pressure's weights are smoothed by this share of the velocity's. */
wf_error wf_aggregate(const wf_matrix *fine, const wf_vector x[], const wf_periods *periods,
                      double pressure_smoothing, wf_coarsening *c);

/* Lowers a mesh's degree from 2 to 1, but only across the short sides of its cells. */
wf_error wf_drop_midpoints(const wf_mesh *mesh, wf_coarsening *c);

/* Cuts the nodes into parts, renumbers them, and fills the rest. It gives `coarse` the pattern of
 * Wᵀ A W, and those parts. Release both whatever the outcome. */
wf_error wf_complete_coarsening(wf_coarsening *c, const wf_matrix *fine, wf_matrix *coarse);
void wf_coarsening_release(wf_coarsening *c);

#endif
