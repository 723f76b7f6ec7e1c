/* The multigrid's loops over rows. They are written once, in this folder's headers, and compiled
 * for each dimension: as portable C, and on x86-64 again with WF_AVX2. Each runs on one thread. */
#ifndef WF_LINEAR_KERNELS_TABLE_H
#define WF_LINEAR_KERNELS_TABLE_H

#include "solver/base/instructions.h"
#include "solver/sparse/matrix.h"

struct wf_smoother;
struct wf_galerkin;

typedef void wf_row_kernel(const struct wf_smoother *smoother, wf_range rows);

typedef struct {
  const wf_nodal *from;
  wf_nodal *to;
} wf_transfer;

typedef void wf_galerkin_kernel(const struct wf_galerkin *g, wf_range rows, wf_transfer transfer);

/* The steps that ilu.h and galerkin.h describe. */
typedef struct {
  wf_row_kernel *factor, *first_forward, *forward, *backward;
  wf_row_kernel *find_residual, *restrict_residual, *correct;
  wf_galerkin_kernel *relax, *multiply, *constrain, *gather, *prolong;
} wf_multigrid_kernels;

extern const wf_multigrid_kernels wf_blocks_2d_portable, wf_blocks_2d_avx2;
extern const wf_multigrid_kernels wf_blocks_3d_portable, wf_blocks_3d_avx2;

static inline const wf_multigrid_kernels *wf_multigrid_kernels_for(int width,
                                                                   wf_instructions wanted) {
  return width == 3 ? WF_BEST_TABLE(wf_blocks_2d, wanted) : WF_BEST_TABLE(wf_blocks_3d, wanted);
}

#endif
