#include "solver/matrix.h"

#include <stdlib.h>
#include <string.h>

/* Inserts into an ascending list, unless the value is there. */
static void insert(int list[], int *length, int value) {
  int place = 0;
  while (place < *length && list[place] < value)
    place++;
  if (place < *length && list[place] == value)
    return;
  memmove(&list[place + 1], &list[place], (*length - place) * sizeof *list);
  list[place] = value;
  ++*length;
}

/* Gives each row room for all nodes of all of its cells, fills it, and then closes the gaps. */
static bool find_pattern(wf_matrix *matrix, const wf_mesh *mesh, int length[]) {
  size_t *start = matrix->start;
  for (int c = 0; c < mesh->cell_count; c++)
    for (int a = 0, nodes = wf_cell_element(mesh, c)->nodes; a < nodes; a++)
      start[mesh->cells[c].nodes[a] + 1] += nodes;
  for (int row = 0; row < matrix->rows; row++)
    start[row + 1] += start[row];
  int *column = matrix->column = calloc(start[matrix->rows], sizeof *column);
  if (!column)
    return false;
  for (int c = 0; c < mesh->cell_count; c++)
    for (int a = 0, nodes = wf_cell_element(mesh, c)->nodes; a < nodes; a++)
      for (int b = 0, row = mesh->cells[c].nodes[a]; b < nodes; b++)
        insert(&column[start[row]], &length[row], mesh->cells[c].nodes[b]);
  size_t filled = 0;
  for (int row = 0; row < matrix->rows; row++) {
    memmove(&column[filled], &column[start[row]], length[row] * sizeof *column);
    start[row] = filled;
    filled += length[row];
  }
  start[matrix->rows] = filled;
  return true;
}

static size_t value_count(const wf_matrix *matrix) {
  return matrix->start[matrix->rows] * matrix->width * matrix->width;
}

wf_error wf_matrix_init(wf_matrix *matrix, const wf_mesh *mesh) {
  *matrix = (wf_matrix){.rows = mesh->node_count, .width = mesh->dim + 1};
  matrix->start = calloc((size_t)matrix->rows + 1, sizeof *matrix->start);
  int *length = calloc(matrix->rows, sizeof *length);
  if (matrix->start && length && find_pattern(matrix, mesh, length))
    matrix->values = calloc(value_count(matrix), sizeof *matrix->values);
  free(length);
  return matrix->values ? WF_OK : WF_NO_MEMORY;
}

void wf_matrix_release(wf_matrix *matrix) {
  free(matrix->start);
  free(matrix->column);
  free(matrix->values);
}

void wf_matrix_clear(wf_matrix *matrix) {
  memset(matrix->values, 0, value_count(matrix) * sizeof *matrix->values);
}
