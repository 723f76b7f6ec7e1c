/* A sparse matrix with a dense block for each pair of nodes that share a cell. In single
 * precision it also has room for the nodes of two slender triangles that make a quadrilateral. */
#ifndef WF_SPARSE_MATRIX_H
#define WF_SPARSE_MATRIX_H

#include "solver/mesh/graph.h"

/* Blocks are width × width, stored by columns, in one of the two precisions. */
typedef struct {
  wf_graph pattern;
  double *doubles;
  float *floats;
} wf_blocks;

/* The unknowns of one node in single precision, padded to fill a vector register. */
typedef struct {
  _Alignas(16) float at[WF_MAX_WIDTH];
} wf_nodal;

/* Single precision serves the smoother, whose time goes into reading its matrix. */
typedef enum { WF_DOUBLE, WF_SINGLE } wf_precision;

/* The triangles are kept apart, since a sweep of the smoother reads only one. */
enum { WF_LOWER, WF_UPPER, WF_TRIANGLES };

typedef struct {
  wf_partition rows;
  int width;
  wf_blocks triangle[WF_TRIANGLES]; /* each row of the upper one starts with the diagonal */
  /* Entry (i, j) of a block is stored times row_scale[i] column_scale[j]; at first all are 1. */
  double row_scale[WF_MAX_WIDTH], column_scale[WF_MAX_WIDTH];
} wf_matrix;

/* The mesh's pattern, filled with zeros. Release it whatever the outcome. */
wf_error wf_matrix_init(wf_matrix *matrix, const wf_mesh *mesh, wf_precision precision);
void wf_matrix_release(wf_matrix *matrix);
void wf_matrix_clear(wf_matrix *matrix);

/* The same for the rows and width that the matrix already has, with any pattern in each triangle.
 */
wf_error wf_matrix_init_blocks(wf_matrix *matrix, const wf_row_source *const pattern[WF_TRIANGLES],
                               wf_precision precision);

/* The same for one set of blocks, with the rows and width of a matrix. */
wf_error wf_blocks_init(wf_blocks *blocks, const wf_matrix *like, const wf_row_source *pattern,
                        wf_precision precision);
/* Its second half, for blocks that have their pattern. */
wf_error wf_blocks_allocate(wf_blocks *blocks, const wf_matrix *like, wf_precision precision);
void wf_blocks_release(wf_blocks *blocks);

/* Away from the kernels, a row is read and written a block at a time, in ascending columns. */
typedef struct {
  int column;
  double entry[WF_MAX_WIDTH][WF_MAX_WIDTH]; /* [i][j], as stored */
} wf_block;

int wf_matrix_row_length(const wf_matrix *matrix, int row);
wf_block wf_matrix_get(const wf_matrix *matrix, int row, int k);
void wf_matrix_set(wf_matrix *matrix, int row, int k, const wf_block *block);

/* Makes a closed domain's Jacobian regular: it then gives the solution whose pressure is zero at
 * node 0. */
void wf_pin_pressure(wf_matrix *jacobian);

static inline size_t wf_matrix_block_count(const wf_matrix *matrix) {
  const int rows = matrix->rows.node_count;
  return (size_t)matrix->triangle[WF_LOWER].pattern.start[rows] +
         matrix->triangle[WF_UPPER].pattern.start[rows];
}

/* The k of a row's diagonal block. */
static inline int wf_matrix_diagonal(const wf_matrix *matrix, int row) {
  const int *start = matrix->triangle[WF_LOWER].pattern.start;
  return start[row + 1] - start[row];
}

#endif
