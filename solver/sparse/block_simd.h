/* Arithmetic on the columns of a block in single precision. */
#ifndef WF_SPARSE_BLOCK_SIMD_H
#define WF_SPARSE_BLOCK_SIMD_H

#include "solver/base/memory.h"
#include "solver/base/simd.h"
#include "solver/sparse/matrix.h"

#include <stdint.h>
#include <string.h>

enum { WF_WIDTH = WF_DIM + 1, WF_BLOCK = WF_WIDTH * WF_WIDTH, WF_PARENTS = 1 << WF_DIM };

/* A column has four entries. Those past the width are read from the next one, and never used. */
#ifdef WF_AVX2
typedef __m128 wf_column;

static inline wf_column wf_load(const float from[]) { return _mm_loadu_ps(from); }
static inline wf_column wf_repeat(float x) { return _mm_set1_ps(x); }
static inline wf_column wf_times(wf_column a, wf_column b) { return a * b; }
static inline wf_column wf_plus(wf_column a, wf_column b) { return a + b; }
static inline wf_column wf_minus(wf_column a, wf_column b) { return a - b; }

#else
typedef wf_nodal wf_column;

#define WF_EACH_ENTRY(value)                                                                       \
  wf_column result;                                                                                \
  for (int i = 0; i < WF_MAX_WIDTH; i++)                                                           \
    result.at[i] = (value);                                                                        \
  return result

static inline wf_column wf_load(const float from[]) { WF_EACH_ENTRY(from[i]); }
static inline wf_column wf_repeat(float x) { WF_EACH_ENTRY(x); }
static inline wf_column wf_times(wf_column a, wf_column b) { WF_EACH_ENTRY(a.at[i] * b.at[i]); }
static inline wf_column wf_plus(wf_column a, wf_column b) { WF_EACH_ENTRY(a.at[i] + b.at[i]); }
static inline wf_column wf_minus(wf_column a, wf_column b) { WF_EACH_ENTRY(a.at[i] - b.at[i]); }
#endif

static inline void wf_store(wf_nodal *to, wf_column column) { memcpy(to, &column, sizeof *to); }

static inline float *wf_block_at(const wf_blocks *blocks, int place) {
  return &blocks->floats[(size_t)place * WF_BLOCK];
}

/* Asks for a row's worth of blocks, well ahead of a sweep: the processor's own prefetching stops at
 * every page. The address may lie outside the array, so it is reckoned as an integer. */
typedef enum { WF_BACKWARD = -1, WF_FORWARD = 1 } wf_direction;

static inline void wf_prefetch(const wf_blocks *blocks, int row, wf_direction direction) {
  enum { LINE = 64, LINES = 3, AHEAD = 36 * LINE };
  const uintptr_t at =
      (uintptr_t)wf_block_at(blocks, blocks->pattern.start[row]) + (intptr_t)direction * AHEAD;
  for (uintptr_t k = 0; k < LINES; k++)
    WF_PREFETCH((const void *)(at + k * LINE)); /* NOLINT(performance-no-int-to-ptr) */
}

static inline wf_column wf_column_of(const float block[], int j) {
  return wf_load(&block[(size_t)j * WF_WIDTH]);
}

/* Writes no more than the column's own entries. */
static inline void wf_set_column(float block[], int j, wf_column column) {
  memcpy(&block[(size_t)j * WF_WIDTH], &column, WF_WIDTH * sizeof *block);
}

/* block × x */
static inline wf_column wf_apply(const float block[], const float x[]) {
  wf_column sum = wf_times(wf_column_of(block, 0), wf_repeat(x[0]));
  for (int j = 1; j < WF_WIDTH; j++)
    sum = wf_plus(sum, wf_times(wf_column_of(block, j), wf_repeat(x[j])));
  return sum;
}

/* The place of a value that is in the row, without a branch to mispredict. */
#ifdef WF_AVX2
static inline int wf_place_in(const wf_graph *graph, int row, int value) {
  int place = graph->start[row], count = graph->start[row + 1] - place;
  for (; count > 16; count -= count / 2)
    place += graph->index[place + count / 2] <= value ? count / 2 : 0;
  const __m256i wanted = _mm256_set1_epi32(value);
  unsigned found = 0;
  for (int k = 0; k < 16; k += 8) {
    const __m256i eight = _mm256_loadu_si256((const __m256i *)&graph->index[place + k]);
    found |= (unsigned)_mm256_movemask_ps((__m256)_mm256_cmpeq_epi32(eight, wanted)) << k;
  }
  return place + __builtin_ctz(found);
}
#else
static inline int wf_place_in(const wf_graph *graph, int row, int value) {
  return wf_graph_place(graph, row, value);
}
#endif

/* A block for each lane: as assembled, and rounded to single precision. */
typedef struct {
  wf_real entry[WF_MAX_WIDTH * WF_MAX_WIDTH];
  wf_nodal rounded[WF_LANES][WF_MAX_WIDTH]; /* four entries at a time */
} wf_block_lanes;

static inline void wf_round_lanes(wf_block_lanes *block) {
  for (int k = 0; k + 4 <= WF_BLOCK; k += 4) {
#ifdef WF_AVX2
    wf_column four[4];
    for (int i = 0; i < 4; i++)
      four[i] = _mm256_cvtpd_ps(block->entry[k + i]);
    _MM_TRANSPOSE4_PS(four[0], four[1], four[2], four[3]);
    for (int lane = 0; lane < WF_LANES; lane++)
      wf_store(&block->rounded[lane][k / 4], four[lane]);
#else
    for (int i = 0; i < 4; i++)
      block->rounded[0][k / 4].at[i] = (float)block->entry[k + i];
#endif
  }
}

static inline void wf_add_lane(float to[], const wf_block_lanes *block, int lane) {
  int k = 0;
  for (; k + 4 <= WF_BLOCK; k += 4) {
    const wf_column sum = wf_plus(wf_load(&to[k]), wf_load(block->rounded[lane][k / 4].at));
    memcpy(&to[k], &sum, sizeof sum);
  }
  for (; k < WF_BLOCK; k++)
    to[k] += (float)WF_LANE(block->entry[k], lane);
}

/* Corrections die away from their sources, and subnormal numbers cost some processors a hundred
 * times as much as others. Between these two calls they count as zero. */
#ifdef __SSE__
#include <xmmintrin.h>

static inline unsigned wf_flush_subnormals(void) {
  const unsigned mode = _mm_getcsr(), flush_to_zero = 0x8000;
  _mm_setcsr(mode | flush_to_zero);
  return mode;
}

static inline void wf_restore_subnormals(unsigned mode) { _mm_setcsr(mode); }

#else
static inline unsigned wf_flush_subnormals(void) { return 0; }
static inline void wf_restore_subnormals(unsigned mode) { (void)mode; }
#endif

#endif
