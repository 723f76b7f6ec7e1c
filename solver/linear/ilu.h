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

typedef enum { WF_KEEP_DROPPED, WF_KEEP_ORIGINAL } wf_kept_blocks;

typedef struct wf_smoother {
  const wf_multigrid_kernels *kernels;
  /* Once factored, LU = (I + lower) D (I + upper), and the diagonal holds D⁻¹. */
  wf_matrix matrix;
  wf_kept_blocks keeps;
  wf_blocks original[WF_TRIANGLES]; /* A, in the matrix's own patterns */
  wf_blocks dropped;                /* F, without its diagonal */
  wf_nodal *shift;                  /* F's diagonal */
  float damping;                    /* β: the shift against what the row drops */
  float least_shift;                /* of the pressure, against its pivot */
  wf_nodal *b, *x, *change;
  /* What the transfers write and read; others own these. */
  wf_nodal *residual, *coarse_b, *coarse_x;
  const int *parents;
} wf_smoother;

/* Completes a zeroed smoother whose matrix has been made. Release it whatever the outcome. */
wf_error wf_smoother_init(wf_smoother *smoother, wf_kept_blocks keeps,
                          wf_instructions instructions);
void wf_smoother_release(wf_smoother *smoother);

/* Factors the matrix that has been assembled into it. */
void wf_smoother_factor(const wf_smoother *smoother);

/* Takes steps from the present x. */
void wf_smooth(const wf_smoother *smoother, int steps);

/* The same from x = 0. */
void wf_smooth_from_zero(const wf_smoother *smoother, int steps);

/* After a step: residual = b − A x. */
void wf_find_residual(const wf_smoother *smoother);

/* After a step on a mesh with parents: adds the restriction of b − A x to coarse_b. */
void wf_restrict_to_parents(const wf_smoother *smoother);

/* Adds the interpolant of coarse_x to x. */
void wf_correct_from_parents(const wf_smoother *smoother);

#endif
