/* The smoother's loops over rows. They are written once, in this folder's headers, and compiled for
 * each dimension: as portable C, and on x86-64 again with WF_AVX2. Each runs on one thread. */
#ifndef WF_LINEAR_KERNELS_TABLE_H
#define WF_LINEAR_KERNELS_TABLE_H

#include "solver/mesh/mesh.h"

struct wf_smoother;

typedef void wf_row_kernel(const struct wf_smoother *smoother, wf_range rows);

/* The steps that ilu.h describes. */
typedef struct {
  wf_row_kernel *factor, *first_forward, *forward, *backward, *restrict_residual, *correct;
} wf_ilu_kernels;

extern const wf_ilu_kernels wf_ilu_2d_portable, wf_ilu_2d_avx2, wf_ilu_3d_portable, wf_ilu_3d_avx2;

#endif
