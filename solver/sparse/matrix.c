#include "solver/sparse/matrix.h"

#include "solver/base/memory.h"
#include "solver/mesh/mapping.h"

#include <string.h>

wf_error wf_blocks_init(wf_blocks *blocks, const wf_matrix *like, const wf_row_source *pattern,
                        wf_precision precision) {
  *blocks = (wf_blocks){0};
  const wf_error error = wf_graph_build(&blocks->pattern, like->rows, pattern);
  return error ? error : wf_blocks_allocate(blocks, like, precision);
}

wf_error wf_blocks_allocate(wf_blocks *blocks, const wf_matrix *like, wf_precision precision) {
  /* One block more, since the smoother reads four entries of every column. */
  const size_t count = (size_t)blocks->pattern.start[like->rows.node_count] + 1,
               width = like->width;
  if (precision == WF_DOUBLE)
    blocks->doubles = wf_allocate(count, width * width * sizeof(double));
  else
    blocks->floats = wf_allocate(count, width * width * sizeof(float));
  return blocks->doubles || blocks->floats ? WF_OK : WF_NO_MEMORY;
}

void wf_blocks_release(wf_blocks *blocks) {
  wf_graph_release(&blocks->pattern);
  free(blocks->doubles);
  free(blocks->floats);
  *blocks = (wf_blocks){0};
}

/* The longest side of a slender triangle. Two that share it are the halves of a quadrilateral, and
 * the smoother's factors must not drop the blocks across it. Parts are never so joined. */
typedef struct {
  int from, to, part; /* from < to; all are 0 for any other cell */
} cut;

static cut cut_of(const wf_mesh *mesh, int cell, int part) {
  wf_face longest = {cell, 0};
  for (wf_face side = {cell, 1}; side.side < 3; side.side++)
    if (wf_face_diameter(mesh, &side) > wf_face_diameter(mesh, &longest))
      longest = side;
  if (!wf_lies_flat(mesh, cell, longest.side))
    return (cut){0};
  const int a = wf_face_node(mesh, &longest, 0), b = wf_face_node(mesh, &longest, 1);
  return a < b ? (cut){a, b, part} : (cut){b, a, part};
}

static wf_error find_cuts(const wf_mesh *mesh, cut **found) {
  cut *cuts = *found = wf_allocate(mesh->cell_count, sizeof *cuts);
  if (!cuts)
    return WF_NO_MEMORY;
  WF_PARALLEL_FOR(mesh)
  for (int k = 0; k < mesh->part_count; k++)
    for (int cell = mesh->parts[k].cells.first; cell < mesh->parts[k].cells.end; cell++)
      if (mesh->shapes[cell] == WF_TRIANGLE)
        cuts[cell] = cut_of(mesh, cell, k);
  return WF_OK;
}

typedef struct {
  wf_row_source source;
  const wf_mesh *mesh;
  wf_graph cells_at;
  cut *cuts; /* by cell, or NULL */
  int triangle;
} neighbours;

static inline void list_nodes(const neighbours *of, int cell, int row, wf_rows *rows) {
  const int *nodes = wf_nodes_of(of->mesh, cell);
  for (int a = 0, count = wf_cell_element(of->mesh, cell)->nodes; a < count; a++) {
    const int column = wf_original(of->mesh, nodes[a]);
    if ((column < row ? WF_LOWER : WF_UPPER) == of->triangle)
      wf_rows_insert(rows, column);
  }
}

static void list_other_half(const neighbours *of, int cell, int row, wf_rows *rows) {
  const cut *own = &of->cuts[cell];
  WF_FOR_ROW(at, &of->cells_at, wf_original(of->mesh, own->to)) {
    const int other = of->cells_at.index[at];
    if (other != cell && memcmp(own, &of->cuts[other], sizeof *own) == 0)
      list_nodes(of, other, row, rows);
  }
}

static void list_neighbours(const wf_row_source *self, int row, wf_rows *rows) {
  const neighbours *of = (const neighbours *)self;
  for (int at = of->cells_at.start[row]; at < of->cells_at.start[row + 1]; at++) {
    const int cell = of->cells_at.index[at];
    list_nodes(of, cell, row, rows);
    if (of->cuts && of->cuts[cell].to > 0)
      list_other_half(of, cell, row, rows);
  }
}

wf_error wf_matrix_init_blocks(wf_matrix *matrix, const wf_row_source *const pattern[WF_TRIANGLES],
                               wf_precision precision) {
  for (int i = 0; i < matrix->width; i++)
    matrix->row_scale[i] = matrix->column_scale[i] = 1;
  wf_error error = WF_OK;
  for (int t = 0; !error && t < WF_TRIANGLES; t++)
    error = wf_blocks_init(&matrix->triangle[t], matrix, pattern[t], precision);
  return error;
}

wf_error wf_matrix_init(wf_matrix *matrix, const wf_mesh *mesh, wf_precision precision) {
  *matrix = (wf_matrix){.rows = wf_partition_of(mesh), .width = mesh->dim + 1};
  neighbours lower = {{list_neighbours}, mesh, .triangle = WF_LOWER};
  wf_error error = wf_graph_of_cells(&lower.cells_at, mesh);
  if (!error && precision == WF_SINGLE && mesh->has_shape[WF_TRIANGLE])
    error = find_cuts(mesh, &lower.cuts);
  neighbours upper = lower;
  upper.triangle = WF_UPPER;
  if (!error)
    error = wf_matrix_init_blocks(matrix, (const wf_row_source *[]){&lower.source, &upper.source},
                                  precision);
  wf_graph_release(&lower.cells_at);
  free(lower.cuts);
  return error;
}

void wf_matrix_release(wf_matrix *matrix) {
  for (int t = 0; t < WF_TRIANGLES; t++)
    wf_blocks_release(&matrix->triangle[t]);
}

void wf_matrix_clear(wf_matrix *matrix) {
  const wf_partition *all = &matrix->rows;
  const size_t size = (size_t)matrix->width * matrix->width;
  WF_PARALLEL_FOR(all)
  for (int k = 0; k < all->part_count; k++)
    for (wf_blocks *b = matrix->triangle; b < matrix->triangle + WF_TRIANGLES; b++) {
      const wf_range rows = wf_share(all->node_count, k, all->part_count);
      const size_t first = size * b->pattern.start[rows.first];
      const size_t count = size * b->pattern.start[rows.end] - first;
      if (b->doubles)
        memset(&b->doubles[first], 0, count * sizeof(double));
      else
        memset(&b->floats[first], 0, count * sizeof(float));
    }
}

int wf_matrix_row_length(const wf_matrix *matrix, int row) {
  const int *start = matrix->triangle[WF_UPPER].pattern.start;
  return wf_matrix_diagonal(matrix, row) + start[row + 1] - start[row];
}

/* The triangle with block k of the row, and the block's place there. */
static const wf_blocks *locate(const wf_matrix *matrix, int row, int k, size_t *place) {
  const int diagonal = wf_matrix_diagonal(matrix, row);
  const wf_blocks *blocks = &matrix->triangle[k < diagonal ? WF_LOWER : WF_UPPER];
  *place = (size_t)blocks->pattern.start[row] + (k < diagonal ? k : k - diagonal);
  return blocks;
}

wf_block wf_matrix_get(const wf_matrix *matrix, int row, int k) {
  size_t place = 0;
  const wf_blocks *blocks = locate(matrix, row, k, &place);
  wf_block block = {blocks->pattern.index[place]};
  size_t at = place * matrix->width * matrix->width;
  for (int j = 0; j < matrix->width; j++)
    for (int i = 0; i < matrix->width; i++, at++)
      block.entry[i][j] = blocks->doubles ? blocks->doubles[at] : blocks->floats[at];
  return block;
}

void wf_matrix_set(wf_matrix *matrix, int row, int k, const wf_block *block) {
  size_t place = 0;
  const wf_blocks *blocks = locate(matrix, row, k, &place);
  size_t at = place * matrix->width * matrix->width;
  for (int j = 0; j < matrix->width; j++)
    for (int i = 0; i < matrix->width; i++, at++)
      if (blocks->doubles)
        blocks->doubles[at] = block->entry[i][j];
      else
        blocks->floats[at] = (float)block->entry[i][j];
}

/* In a closed domain constant pressures span the kernel of J and of Jᵀ, and every residual r is
 * orthogonal to them. Add c to the diagonal entry of one node's pressure: the sum of the pressure
 * rows of (J + c e eᵀ) x = r then says c p = 0 there, and so J x = r. The entry itself is a c of
 * the right size and units. */
void wf_pin_pressure(wf_matrix *jacobian) {
  const int node = 0, diagonal = wf_matrix_diagonal(jacobian, node), p = jacobian->width - 1;
  wf_block block = wf_matrix_get(jacobian, node, diagonal);
  block.entry[p][p] += block.entry[p][p];
  wf_matrix_set(jacobian, node, diagonal, &block);
}
