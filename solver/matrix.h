/* A sparse matrix with a dense block for each pair of nodes that share a cell. */
#ifndef WF_MATRIX_H
#define WF_MATRIX_H

#include "solver/mesh.h"

/* Block row r has the blocks start[r] .. start[r + 1] − 1, with ascending columns. */
typedef struct {
  int rows, width; /* blocks are width × width, stored by rows */
  size_t *start;
  int *column;
  double *values;
} wf_matrix;

/* The mesh's pattern, filled with zeros. Release it whatever the outcome. */
wf_error wf_matrix_init(wf_matrix *matrix, const wf_mesh *mesh);
void wf_matrix_release(wf_matrix *matrix);
void wf_matrix_clear(wf_matrix *matrix);

static inline double *wf_matrix_block(const wf_matrix *matrix, size_t index) {
  return &matrix->values[index * matrix->width * matrix->width];
}

/* The block must be in the pattern. */
static inline double *wf_matrix_find(const wf_matrix *matrix, int row, int column) {
  size_t index = matrix->start[row];
  while (matrix->column[index] != column)
    index++;
  return wf_matrix_block(matrix, index);
}

#endif
