/* Incomplete block LU, row by row. */
#ifndef WF_LINEAR_KERNELS_ILU_FACTOR_H
#define WF_LINEAR_KERNELS_ILU_FACTOR_H

#include "solver/linear/ilu.h"
#include "solver/sparse/block_simd.h"

/* product = a b, which may overwrite either. */
static void multiply(float product[], const float a[], const float b[]) {
  wf_column columns[WF_MAX_WIDTH];
  for (int j = 0; j < WF_WIDTH; j++)
    columns[j] = wf_apply(a, &b[(size_t)j * WF_WIDTH]);
  for (int j = 0; j < WF_WIDTH; j++)
    wf_set_column(product, j, columns[j]);
}

/* sum += sign a b. Blocks of 4 × 4 fill two registers. */
#if defined WF_AVX2 && WF_DIM == 3
static void add_product(float sum[], float sign, const float a[], const float b[]) {
  __m256 left[4];
  for (int j = 0; j < 4; j++)
    left[j] = _mm256_set_m128(wf_column_of(a, j), wf_column_of(a, j));
  for (int half = 0; half < WF_BLOCK; half += 8) {
    const __m256 two = _mm256_loadu_ps(&b[half]);
    const __m256 product =
        left[0] * _mm256_permute_ps(two, 0x00) + left[1] * _mm256_permute_ps(two, 0x55) +
        left[2] * _mm256_permute_ps(two, 0xAA) + left[3] * _mm256_permute_ps(two, 0xFF);
    _mm256_storeu_ps(&sum[half], _mm256_loadu_ps(&sum[half]) + sign * product);
  }
}
#else
static void add_product(float sum[], float sign, const float a[], const float b[]) {
  wf_column columns[WF_MAX_WIDTH];
  for (int j = 0; j < WF_WIDTH; j++)
    columns[j] = wf_plus(wf_column_of(sum, j),
                         wf_times(wf_repeat(sign), wf_apply(a, &b[(size_t)j * WF_WIDTH])));
  for (int j = 0; j < WF_WIDTH; j++)
    wf_set_column(sum, j, columns[j]);
}
#endif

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
 * each component; those of the velocity share their mean.
 *
 * Across stretched cells next to nothing is dropped, yet the factors miss how easily a long column
 * of fluid yields to the pressure, and overshoot. A least shift leaves that to the coarse levels.
 */
static void shift_diagonal(const wf_smoother *s, int row, int count, const float dropped[],
                           float diagonal[]) {
  const int dim = WF_DIM;
  float velocity = 0, pressure = 0;
  for (int k = 0; k < count; k++) {
    const float *block = &dropped[(size_t)k * WF_BLOCK];
    float trace = 0;
    for (int i = 0; i < dim; i++)
      trace += fabsf(block[i * WF_WIDTH + i]);
    velocity += trace / (float)dim;
    pressure += fabsf(block[dim * WF_WIDTH + dim]);
  }
  const float least = s->least_shift * fabsf(diagonal[WF_BLOCK - 1]);
  for (int i = 0; i <= dim; i++) {
    s->shift[row].at[i] =
        i < dim ? s->damping * velocity : (float)wf_max(s->damping * pressure, least);
    diagonal[i * WF_WIDTH + i] += s->shift[row].at[i];
  }
}

/* Where the products for one column of a row go: a block of the factors, or one that is dropped. */
typedef struct {
  int row, column;
  float sign, *block;
} target;

/* A column has one place among the targets, which another may take from it. Where F is not kept,
 * its row is summed in the spare blocks; it only sets the shift, so an overfull row does no harm.
 */
enum { TARGETS = 1024, SPARES = 512 };

typedef struct {
  target targets[TARGETS];
  int count;        /* of the row's dropped blocks */
  bool has_evicted; /* a block of the factors has lost its place */
  float *dropped, spare[(SPARES + 1) * WF_BLOCK];
} workspace;

static target find_target(const wf_smoother *s, int row, int column, workspace *w) {
  const wf_blocks *kept = &s->matrix.triangle[column < row ? WF_LOWER : WF_UPPER];
  const int place = w->has_evicted ? wf_graph_find(&kept->pattern, row, column) : -1;
  if (place >= 0)
    return (target){row, column, -1, wf_block_at(kept, place)};
  if (s->keeps == WF_KEEP_DROPPED)
    return (target){row, column, 1,
                    wf_block_at(&s->dropped, wf_graph_place(&s->dropped.pattern, row, column))};
  if (w->count < SPARES)
    memset(&w->spare[(size_t)w->count++ * WF_BLOCK], 0, WF_BLOCK * sizeof(float));
  return (target){row, column, 1, &w->spare[(size_t)(w->count - 1) * WF_BLOCK]};
}

static void set_target(target to, workspace *w) {
  target *place = &w->targets[(unsigned)to.column % TARGETS];
  w->has_evicted |= (place->row == to.row) & (place->sign < 0);
  *place = to;
}

static void set_targets(const wf_blocks *blocks, int row, float sign, workspace *w) {
  for (int at = blocks->pattern.start[row]; at < blocks->pattern.start[row + 1]; at++) {
    const int column = blocks->pattern.index[at];
    set_target((target){row, column, sign, wf_block_at(blocks, at)}, w);
  }
}

static void begin_row(const wf_smoother *s, int row, workspace *w) {
  w->count = 0;
  w->has_evicted = false;
  w->dropped = w->spare;
  if (s->keeps == WF_KEEP_DROPPED) {
    const int *F = s->dropped.pattern.start;
    w->count = F[row + 1] - F[row];
    w->dropped = wf_block_at(&s->dropped, F[row]);
    for (int k = 0; k < w->count; k++)
      memset(&w->dropped[(size_t)k * WF_BLOCK], 0, WF_BLOCK * sizeof(float));
    set_targets(&s->dropped, row, 1, w);
  }
  for (int t = 0; t < WF_TRIANGLES; t++) {
    const wf_blocks *blocks = &s->matrix.triangle[t];
    const int first = blocks->pattern.start[row], count = blocks->pattern.start[row + 1] - first;
    set_targets(blocks, row, -1, w);
    if (s->keeps == WF_KEEP_ORIGINAL)
      memcpy(wf_block_at(&s->original[t], first), wf_block_at(blocks, first),
             sizeof(float) * WF_BLOCK * count);
  }
}

static void factor_row(const wf_smoother *s, int row, workspace *w) {
  const wf_blocks *lower = &s->matrix.triangle[WF_LOWER], *upper = &s->matrix.triangle[WF_UPPER];
  const int *L = lower->pattern.start, *U = upper->pattern.start;
  begin_row(s, row, w);
  for (int at = L[row]; at < L[row + 1]; at++) {
    const int pivot = lower->pattern.index[at];
    float *entry = wf_block_at(lower, at);
    float left[WF_MAX_WIDTH * WF_MAX_WIDTH] = {0}; /* which no store can alias */
    memcpy(left, entry, WF_BLOCK * sizeof *left);
    for (int k = U[pivot] + 1, end = U[pivot + 1]; k < end; k++) {
      const int column = upper->pattern.index[k];
      const target *to = &w->targets[(unsigned)column % TARGETS];
      if (to->column != column || to->row != row)
        set_target(find_target(s, row, column, w), w);
      add_product(to->block, to->sign, left, wf_block_at(upper, k));
    }
    multiply(entry, entry, wf_block_at(upper, U[pivot]));
  }
  float *diagonal = wf_block_at(upper, U[row]);
  shift_diagonal(s, row, w->count, w->dropped, diagonal);
  invert(diagonal);
  for (int at = U[row] + 1; at < U[row + 1]; at++)
    multiply(wf_block_at(upper, at), diagonal, wf_block_at(upper, at));
}

WF_FLATTEN static void factor(const wf_smoother *s, wf_range rows) {
  workspace w = {0}; /* row 0 has no pivot, so it never takes these targets for its own */
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++)
    factor_row(s, row, &w);
  wf_restore_subnormals(mode);
}

#endif
