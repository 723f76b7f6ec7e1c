/* UMFPACK reads columns, so it is given the rows of A and asked to solve with the transpose.
 * Pivoting compares velocity with pressure entries; scaling A to D A D first frees it of units. */
#include "solver/sparse/umfpack_solver.h"

#include <float.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <umfpack.h>

struct wf_direct {
  SuiteSparse_long size, *start, *column, *index_work;
  double *values, *scale, *right_side, *work;
  double control[UMFPACK_CONTROL];
  void *symbolic, *numeric;
};

static void expand_pattern(wf_direct *direct, const wf_matrix *matrix) {
  const int width = matrix->width;
  SuiteSparse_long entry = 0, row = 0;
  for (int node = 0; node < matrix->rows.node_count; node++)
    for (int i = 0; i < width; i++) {
      for (const wf_blocks *b = matrix->triangle; b < matrix->triangle + WF_TRIANGLES; b++)
        for (int at = b->pattern.start[node]; at < b->pattern.start[node + 1]; at++)
          for (int j = 0; j < width; j++)
            direct->column[entry++] = (SuiteSparse_long)b->pattern.index[at] * width + j;
      direct->start[++row] = entry;
    }
}

/* UMFPACK's warnings are positive. */
static wf_error error_of(SuiteSparse_long status) {
  if (status >= UMFPACK_OK)
    return WF_OK;
  return status == UMFPACK_ERROR_out_of_memory ? WF_NO_MEMORY : WF_UMFPACK_FAILED;
}

static SuiteSparse_long analyse(wf_direct *direct, int ordering) {
  direct->control[UMFPACK_ORDERING] = ordering;
  return umfpack_dl_symbolic(direct->size, direct->size, direct->start, direct->column, NULL,
                             &direct->symbolic, direct->control, NULL);
}

/* CHOLMOD's choice is METIS if AMD fills much, and METIS less. But METIS reseeds rand(), and traps
 * SIGTERM and SIGABRT for its own errors. So one call runs at a time, and leaves those as it found
 * them. */
static SuiteSparse_long analyse_with_metis(wf_direct *direct) {
  SuiteSparse_long status = 0;
#pragma omp critical(wf_metis)
  {
    struct sigaction on_term, on_abort;
    sigset_t term, mask;
    _Alignas(long) char state[128];
    sigemptyset(&term);
    sigaddset(&term, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &term, &mask);
    sigaction(SIGTERM, NULL, &on_term);
    sigaction(SIGABRT, NULL, &on_abort);
    char *callers_state = initstate(1, state, sizeof state);
    status = analyse(direct, UMFPACK_ORDERING_CHOLMOD);
    setstate(callers_state);
    sigaction(SIGTERM, &on_term, NULL);
    sigaction(SIGABRT, &on_abort, NULL);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
  }
  return status;
}

/* Nested dissection gains only on large matrices in three dimensions, and may be unavailable. */
static wf_error order(wf_direct *direct, int width) {
  enum { LEAST_UNKNOWNS = 8000 };
  if (width == WF_MAX_WIDTH && direct->size >= LEAST_UNKNOWNS &&
      analyse_with_metis(direct) >= UMFPACK_OK)
    return WF_OK;
  return error_of(analyse(direct, UMFPACK_ORDERING_AMD));
}

wf_error wf_direct_create(const wf_matrix *matrix, wf_direct **made) {
  wf_direct *direct = *made = calloc(1, sizeof *direct);
  if (!direct)
    return WF_NO_MEMORY;
  const size_t size = (size_t)matrix->rows.node_count * matrix->width;
  const size_t entries = wf_matrix_block_count(matrix) * matrix->width * matrix->width;
  direct->size = (SuiteSparse_long)size;
  direct->start = calloc(size + 1, sizeof *direct->start);
  direct->column = calloc(entries, sizeof *direct->column);
  direct->index_work = calloc(size, sizeof *direct->index_work);
  direct->values = calloc(entries, sizeof *direct->values);
  direct->scale = calloc(size, sizeof *direct->scale);
  direct->right_side = calloc(size, sizeof *direct->right_side);
  direct->work = calloc(size, sizeof *direct->work);
  umfpack_dl_defaults(direct->control);
  direct->control[UMFPACK_STRATEGY] = UMFPACK_STRATEGY_SYMMETRIC;
  direct->control[UMFPACK_SCALE] = UMFPACK_SCALE_NONE;
  direct->control[UMFPACK_IRSTEP] = 0; /* Newton's method refines the solution anyway */
  if (!direct->start || !direct->column || !direct->index_work || !direct->values ||
      !direct->scale || !direct->right_side || !direct->work)
    return WF_NO_MEMORY;
  expand_pattern(direct, matrix);
  return order(direct, matrix->width);
}

void wf_direct_destroy(wf_direct *direct) {
  if (!direct)
    return;
  umfpack_dl_free_symbolic(&direct->symbolic);
  umfpack_dl_free_numeric(&direct->numeric);
  free(direct->start);
  free(direct->column);
  free(direct->index_work);
  free(direct->values);
  free(direct->scale);
  free(direct->right_side);
  free(direct->work);
  free(direct);
}

/* D⁻² holds, for each row, the absolute sum of its entries in columns of the same component. */
static void load_scaled(wf_direct *direct, const wf_matrix *matrix) {
  const int width = matrix->width;
  double *value = direct->values, *scale = direct->scale;
  for (int node = 0; node < matrix->rows.node_count; node++)
    for (int i = 0; i < width; i++) {
      double sum = 0;
      for (const wf_blocks *b = matrix->triangle; b < matrix->triangle + WF_TRIANGLES; b++)
        for (int at = b->pattern.start[node]; at < b->pattern.start[node + 1]; at++) {
          for (int j = 0; j < width; j++) {
            const size_t k = ((size_t)at * width + j) * width + i;
            value[j] = b->doubles ? b->doubles[k] : b->floats[k];
          }
          sum += fabs(value[i]);
          value += width;
        }
      *scale++ = sum > 0 ? 1 / sqrt(sum) : 1;
    }
  for (SuiteSparse_long row = 0; row < direct->size; row++)
    for (SuiteSparse_long entry = direct->start[row]; entry < direct->start[row + 1]; entry++)
      direct->values[entry] *= direct->scale[row] * direct->scale[direct->column[entry]];
}

static bool is_finite(const wf_direct *direct) {
  for (SuiteSparse_long entry = 0; entry < direct->start[direct->size]; entry++)
    if (!isfinite(direct->values[entry]))
      return false;
  return true;
}

wf_error wf_direct_factor(wf_direct *direct, const wf_matrix *matrix, wf_regularity *found) {
  double info[UMFPACK_INFO];
  load_scaled(direct, matrix);
  umfpack_dl_free_numeric(&direct->numeric);
  const SuiteSparse_long status =
      umfpack_dl_numeric(direct->start, direct->column, direct->values, direct->symbolic,
                         &direct->numeric, direct->control, info);
  /* UMFPACK warns only of a pivot that is exactly zero; round-off usually leaves a tiny one. */
  if (status == UMFPACK_OK && info[UMFPACK_RCOND] > 100 * DBL_EPSILON)
    *found = WF_REGULAR_MATRIX;
  else
    *found = is_finite(direct) ? WF_SINGULAR_MATRIX : WF_NON_FINITE_MATRIX;
  return error_of(status);
}

void wf_direct_solve(wf_direct *direct, const double b[], double x[]) {
  for (SuiteSparse_long row = 0; row < direct->size; row++)
    direct->right_side[row] = direct->scale[row] * b[row];
  /* With the workspace supplied and regular factors, this cannot fail. */
  umfpack_dl_wsolve(UMFPACK_At, NULL, NULL, NULL, x, direct->right_side, direct->numeric,
                    direct->control, NULL, direct->index_work, direct->work);
  for (SuiteSparse_long row = 0; row < direct->size; row++)
    x[row] *= direct->scale[row];
}
