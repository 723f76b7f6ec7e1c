/* Boxes between grid lines, whole or cut into simplices. */
#include "solver/base/fault.h"
#include "solver/element/element.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
  const int *lines;
  int dim, nodes, stride[WF_MAX_DIM];
  bool is_cut;
} lattice;

/* Kuhn's simplices are the paths along a box's edges from its first corner to its last, one for
 * each order of the axes. Those of neighbouring boxes fit together. */
static const int orders[6][WF_MAX_DIM] = {{0, 1, 2}, {1, 0, 2}, {0, 2, 1},
                                          {2, 0, 1}, {1, 2, 0}, {2, 1, 0}};

static int pieces(bool is_cut, int dim) { return !is_cut ? 1 : dim == 3 ? 6 : dim; }

/* The corners of a box, or of one of its pieces, that spans `dim` strides from a node. */
static void find_corners(const lattice *l, int first, int dim, const int stride[], int piece,
                         int corners[]) {
  corners[0] = first;
  if (l->is_cut)
    for (int k = 0; k < dim; k++)
      corners[k + 1] = corners[k] + stride[orders[piece][k]];
  else
    for (int a = 1; a < 1 << dim; a++)
      corners[a] = first + (a + 1) / 2 % 2 * stride[0] + a / 2 % 2 * stride[1] + a / 4 * stride[2];
}

static int index_of(const lattice *l, int n, int axis) {
  return n / l->stride[axis] % l->lines[axis];
}

/* Whether a box starts at node n, if one axis, or with −1 none, is left out. */
static bool starts_box(const lattice *l, int n, int left_out) {
  for (int i = 0; i < l->dim; i++)
    if (i != left_out && index_of(l, n, i) == l->lines[i] - 1)
      return false;
  return true;
}

/* Returns the tag after the side's last. */
static wf_face_tag *tag_side(const lattice *l, int axis, int index, wf_face_tag *tag) {
  const int stride[WF_MAX_DIM] = {l->stride[axis == 0], l->stride[axis == 2 ? 1 : 2]};
  for (int n = 0; n < l->nodes; n++)
    if (index_of(l, n, axis) == index && starts_box(l, n, axis))
      for (int piece = 0; piece < pieces(l->is_cut, l->dim - 1); piece++, tag++) {
        *tag = (wf_face_tag){2 * axis + (index > 0),
                             .corners = l->is_cut ? l->dim : 1 << (l->dim - 1)};
        find_corners(l, n, l->dim - 1, stride, piece, tag->nodes);
      }
  return tag;
}

/* A cube or a simplex. */
static bool has_grid_shape(const wf_grid *grid) {
  const wf_shape_traits *traits = grid ? wf_shape_traits_of(grid->shape) : NULL;
  return traits && (traits->corners == 1 << traits->dim || traits->corners == traits->dim + 1);
}

wf_grid_counts wf_grid_count(const wf_grid *grid) {
  if (!has_grid_shape(grid))
    return (wf_grid_counts){0};
  const wf_element *element = wf_element_of(grid->shape, 1);
  const bool is_cut = wf_is_simplex(element);
  double nodes = 1, boxes = 1, sides = 0;
  for (int i = 0; i < element->dim; i++) {
    if (grid->line_count[i] < 2)
      return (wf_grid_counts){0};
    sides = sides * (grid->line_count[i] - 1) + 2 * boxes;
    boxes *= grid->line_count[i] - 1;
    nodes *= grid->line_count[i];
  }
  return (wf_grid_counts){element->dim, nodes, boxes * pieces(is_cut, element->dim),
                          sides * pieces(is_cut, element->dim - 1)};
}

static bool ascend(const double lines[], int count) {
  for (int k = 0; k < count; k++)
    if (!isfinite(lines[k]) || (k > 0 && lines[k] <= lines[k - 1]))
      return false;
  return true;
}

static wf_error check_grid(const wf_grid *grid, wf_fault *fault) {
  if (!has_grid_shape(grid))
    return wf_refuse("a grid needs a wf_shape that is a cube or a simplex", fault);
  for (int i = 0; i < wf_element_of(grid->shape, 1)->dim; i++)
    if (!grid->lines[i] || grid->line_count[i] < 2 || !ascend(grid->lines[i], grid->line_count[i]))
      return wf_refuse_item(i, "an axis needs two finite, ascending lines or more", fault);
  const int most_cells = INT_MAX / WF_MAX_NODES;
  return wf_grid_count(grid).cells > most_cells ? wf_refuse("the grid has too many cells", fault)
                                                : WF_OK;
}

void wf_grid_fill(const wf_grid *grid, wf_vector x[], wf_cell cells[], wf_face_tag tags[]) {
  if (check_grid(grid, NULL))
    return;
  const wf_element *element = wf_element_of(grid->shape, 1);
  lattice l = {grid->line_count, element->dim, .nodes = 1, .is_cut = wf_is_simplex(element)};
  for (int i = 0; i < l.dim; i++) {
    l.stride[i] = l.nodes;
    l.nodes *= l.lines[i];
  }
  for (int n = 0; n < l.nodes; n++) {
    for (int i = 0; i < WF_MAX_DIM; i++)
      x[n][i] = i < l.dim ? grid->lines[i][index_of(&l, n, i)] : 0;
    if (!starts_box(&l, n, -1))
      continue;
    for (int piece = 0; piece < pieces(l.is_cut, l.dim); piece++) {
      *cells = (wf_cell){grid->shape};
      find_corners(&l, n, l.dim, l.stride, piece, cells++->nodes);
    }
  }
  for (int i = 0; i < l.dim; i++) {
    tags = tag_side(&l, i, 0, tags);
    tags = tag_side(&l, i, l.lines[i] - 1, tags);
  }
}

wf_error wf_mesh_create_grid(const wf_grid *grid, wf_mesh **mesh, wf_fault *fault) {
  *mesh = NULL;
  if (check_grid(grid, fault))
    return WF_INVALID_ARGUMENT;
  const wf_grid_counts count = wf_grid_count(grid);
  wf_vector *x = calloc((size_t)count.nodes, sizeof *x);
  wf_cell *cells = calloc((size_t)count.cells, sizeof *cells);
  wf_face_tag *tags = calloc((size_t)count.tags, sizeof *tags);
  wf_error error = WF_NO_MEMORY;
  if (x && cells && tags) {
    wf_grid_fill(grid, x, cells, tags);
    const wf_mesh_source source = {.dim = count.dim,
                                   .node_count = (int)count.nodes,
                                   .cell_count = (int)count.cells,
                                   .tag_count = (int)count.tags,
                                   .boundary_count = 2 * count.dim,
                                   .coordinates = (const double *)x,
                                   .cells = cells,
                                   .tags = tags};
    error = wf_mesh_create(&source, mesh, fault);
  }
  free(x);
  free(cells);
  free(tags);
  return error;
}
