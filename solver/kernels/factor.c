/* Incomplete block LU, row by row. */
#include "solver/kernels/blocks.h"

/* product = a b, which may overwrite either. */
static void multiply(float product[], const float a[], const float b[]) {
  wf_column columns[WF_MAX_WIDTH];
  for (int j = 0; j < WF_WIDTH; j++)
    columns[j] = wf_apply(a, &b[(size_t)j * WF_WIDTH]);
  for (int j = 0; j < WF_WIDTH; j++)
    wf_set_column(product, j, columns[j]);
}

/* sum += sign a b */
static void add_product(float sum[], float sign, const float a[], const float b[]) {
  wf_column columns[WF_MAX_WIDTH];
  for (int j = 0; j < WF_WIDTH; j++)
    columns[j] = wf_plus(wf_column_of(sum, j),
                         wf_times(wf_repeat(sign), wf_apply(a, &b[(size_t)j * WF_WIDTH])));
  for (int j = 0; j < WF_WIDTH; j++)
    wf_set_column(sum, j, columns[j]);
}

/* Gauss and Jordan, without pivoting: the stabilisation makes the diagonal positive. Where that
 * fails the cycle is not finite, and the solver falls back. */
static void invert(float block[]) {
  const int width = WF_WIDTH;
  float a[WF_MAX_WIDTH][WF_MAX_WIDTH];
  for (int j = 0; j < width; j++)
    for (int i = 0; i < width; i++)
      a[j][i] = block[j * width + i];
  for (int k = 0; k < width; k++) {
    const float inverse = 1 / a[k][k];
    a[k][k] = 1;
    for (int i = 0; i < width; i++)
      a[k][i] *= inverse;
    for (int j = 0; j < width; j++)
      if (j != k) {
        const float factor = a[j][k];
        a[j][k] = 0;
        for (int i = 0; i < width; i++)
          a[j][i] -= factor * a[k][i];
      }
  }
  for (int j = 0; j < width; j++)
    for (int i = 0; i < width; i++)
      block[j * width + i] = a[j][i];
}

/* Plain ILU diverges on steady flows. Wittum's ILU_β adds β Σ|dropped entries| to the diagonal, of
 * each component; those of the velocity share their mean. */
static void shift_diagonal(const wf_smoother *s, int row, float diagonal[]) {
  const int dim = WF_ELEMENT->dim, *F = s->dropped.pattern.start;
  float velocity = 0, pressure = 0;
  for (int at = F[row]; at < F[row + 1]; at++) {
    const float *block = wf_block_at(&s->dropped, at);
    float trace = 0;
    for (int i = 0; i < dim; i++)
      trace += fabsf(block[i * WF_WIDTH + i]);
    velocity += trace / (float)dim;
    pressure += fabsf(block[dim * WF_WIDTH + dim]);
  }
  for (int i = 0; i <= dim; i++) {
    s->shift[row].at[i] = s->damping * (i < dim ? velocity : pressure);
    diagonal[i * WF_WIDTH + i] += s->shift[row].at[i];
  }
}

static void factor_row(const wf_smoother *s, int row) {
  const wf_blocks *lower = &s->matrix.triangle[WF_LOWER], *upper = &s->matrix.triangle[WF_UPPER];
  const wf_blocks *dropped = &s->dropped;
  const int *L = lower->pattern.start, *U = upper->pattern.start, *F = dropped->pattern.start;
  for (int at = F[row]; at < F[row + 1]; at++)
    memset(wf_block_at(dropped, at), 0, sizeof(float) * WF_WIDTH * WF_WIDTH);

  for (int at = L[row]; at < L[row + 1]; at++) {
    const int pivot = lower->pattern.index[at];
    float *entry = wf_block_at(lower, at);
    for (int k = U[pivot] + 1; k < U[pivot + 1]; k++) {
      const int column = upper->pattern.index[k];
      const wf_blocks *kept = column < row ? lower : upper;
      const int place = wf_graph_find(&kept->pattern, row, column);
      if (place >= 0)
        add_product(wf_block_at(kept, place), -1, entry, wf_block_at(upper, k));
      else
        add_product(wf_block_at(dropped, wf_graph_find(&dropped->pattern, row, column)), 1, entry,
                    wf_block_at(upper, k));
    }
    multiply(entry, entry, wf_block_at(upper, U[pivot]));
  }
  float *diagonal = wf_block_at(upper, U[row]);
  shift_diagonal(s, row, diagonal);
  invert(diagonal);
  for (int at = U[row] + 1; at < U[row + 1]; at++)
    multiply(wf_block_at(upper, at), diagonal, wf_block_at(upper, at));
}

WF_FLATTEN void WF_KERNEL(factor)(const wf_smoother *s, wf_range rows) {
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++)
    factor_row(s, row);
  wf_restore_subnormals(mode);
}
