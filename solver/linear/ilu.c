#include "solver/linear/ilu.h"

#include "solver/base/memory.h"

typedef struct {
  wf_row_source source;
  const wf_graph *lower, *upper;
} fill;

/* The products of L and U that fall outside the matrix's pattern. */
static void list_fill(const wf_row_source *self, int row, wf_rows *rows) {
  const wf_graph *lower = ((const fill *)self)->lower, *upper = ((const fill *)self)->upper;
  for (int at = lower->start[row]; at < lower->start[row + 1]; at++) {
    const int pivot = lower->index[at];
    for (int k = upper->start[pivot] + 1; k < upper->start[pivot + 1]; k++) {
      const int column = upper->index[k];
      if (wf_graph_find(column < row ? lower : upper, row, column) < 0)
        wf_rows_insert(rows, column);
    }
  }
}

static wf_error allocate_kept_blocks(wf_smoother *s) {
  const wf_blocks *triangle = s->matrix.triangle;
  const fill of = {{list_fill}, &triangle[WF_LOWER].pattern, &triangle[WF_UPPER].pattern};
  if (s->keeps == WF_KEEP_DROPPED)
    return wf_blocks_init(&s->dropped, &s->matrix, &of.source, WF_SINGLE);
  wf_error error = WF_OK;
  for (int t = 0; !error && t < WF_TRIANGLES; t++) {
    s->original[t].pattern = triangle[t].pattern;
    error = wf_blocks_allocate(&s->original[t], &s->matrix, WF_SINGLE);
  }
  return error;
}

wf_error wf_smoother_init(wf_smoother *s, wf_kept_blocks keeps, wf_instructions instructions) {
  const int nodes = s->matrix.rows.node_count;
  s->kernels = wf_multigrid_kernels_for(s->matrix.width, instructions);
  s->keeps = keeps;
  const wf_error error = allocate_kept_blocks(s);
  if (error)
    return error;
  s->shift = wf_allocate(nodes, sizeof(wf_nodal));
  s->x = wf_allocate(nodes, sizeof(wf_nodal));
  s->b = wf_allocate(nodes, sizeof(wf_nodal));
  s->change = wf_allocate(nodes, sizeof(wf_nodal));
  return s->shift && s->x && s->b && s->change ? WF_OK : WF_NO_MEMORY;
}

void wf_smoother_release(wf_smoother *s) {
  wf_matrix_release(&s->matrix);
  wf_blocks_release(&s->dropped);
  for (int t = 0; t < WF_TRIANGLES; t++)
    free(s->original[t].floats);
  free(s->shift);
  free(s->x);
  free(s->b);
  free(s->change);
  *s = (wf_smoother){0};
}

typedef enum { INTERIORS, SEPARATORS } row_set;

/* Runs a kernel on one set of rows of the parts first, first + stride, … */
static void run(const wf_smoother *s, wf_row_kernel *kernel, row_set rows, int first, int stride) {
  const wf_partition *all = &s->matrix.rows;
  if (all->part_count == 1) { /* even a team of one thread costs a system call */
    if (first == 0 && rows == INTERIORS)
      kernel(s, (wf_range){0, all->node_count});
    return;
  }
  WF_PARALLEL_FOR_DYNAMIC(all)
  for (int k = first; k < all->part_count; k += stride)
    kernel(s, rows == SEPARATORS ? all->parts[k].separator : all->parts[k].interior);
}

static void run_in_order(const wf_smoother *s, wf_row_kernel *kernel) {
  run(s, kernel, INTERIORS, 0, 1);
  run(s, kernel, SEPARATORS, 0, 1);
}

void wf_smoother_factor(const wf_smoother *s) { run_in_order(s, s->kernels->factor); }

static void take_step(const wf_smoother *s, wf_row_kernel *forward) {
  run_in_order(s, forward);
  run(s, s->kernels->backward, SEPARATORS, 0, 1);
  run(s, s->kernels->backward, INTERIORS, 0, 1);
}

void wf_smooth(const wf_smoother *s, int steps) {
  for (int k = 0; k < steps; k++)
    take_step(s, s->kernels->forward);
}

void wf_smooth_from_zero(const wf_smoother *s, int steps) {
  take_step(s, s->kernels->first_forward);
  wf_smooth(s, steps - 1);
}

void wf_find_residual(const wf_smoother *s) { run_in_order(s, s->kernels->find_residual); }

void wf_restrict_to_parents(const wf_smoother *s) {
  run(s, s->kernels->restrict_residual, INTERIORS, 0, 2);
  run(s, s->kernels->restrict_residual, INTERIORS, 1, 2);
  run(s, s->kernels->restrict_residual, SEPARATORS, 0, 1);
}

void wf_correct_from_parents(const wf_smoother *s) { run_in_order(s, s->kernels->correct); }
