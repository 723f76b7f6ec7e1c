/* The multigrid's smoother: incomplete LU factors of the nodal blocks, in single precision.
 *
 * The factors keep the matrix's pattern and overwrite it. What they drop is kept too, as F, so
 * A = LU − F. On quadrilaterals F has four blocks in a row where A has nine, and it replaces A:
 *
 *     a step         x' = (LU)⁻¹ (b + F x)
 *     its residual   b − A x' = F (x' − x)
 *
 * With degree 2 or in three dimensions F would be larger than A. There A is copied, and a step is
 * x' = x + (LU)⁻¹ (b − A x).
 */
#ifndef WF_LINEAR_ILU_H
#define WF_LINEAR_ILU_H

#include "solver/linear/kernels/table.h"
#include "solver/sparse/matrix.h"

typedef struct wf_smoother {
  const wf_ilu_kernels *kernels;
  /* Once factored, LU = (I + lower) D (I + upper), and the diagonal holds D⁻¹. */
  wf_matrix matrix;
  enum { WF_KEEP_DROPPED, WF_KEEP_ORIGINAL } keeps;
  wf_blocks original[WF_TRIANGLES]; /* A, in the matrix's own patterns */
  wf_blocks dropped;                /* F, without its diagonal */
  wf_nodal *shift;                  /* F's diagonal */
  float damping;                    /* β: the shift against what the row drops */
  wf_nodal *b, *x, *change;
  wf_nodal *coarse_b, *coarse_x; /* the next level's, which owns them */
} wf_smoother;

/* Release it whatever the outcome. */
wf_error wf_smoother_init(wf_smoother *smoother, const wf_mesh *mesh, wf_instructions instructions);
void wf_smoother_release(wf_smoother *smoother);

/* Factors the matrix that has been assembled into it. */
void wf_smoother_factor(const wf_smoother *smoother);

/* Takes steps from the present x. */
void wf_smooth(const wf_smoother *smoother, int steps);

/* Takes steps from x = 0, and sets coarse_b to the restriction of the residual. */
void wf_presmooth(const wf_smoother *smoother, int steps);

/* Adds the interpolant of coarse_x to x, and takes steps from there. */
void wf_postsmooth(const wf_smoother *smoother, int steps);

#endif
