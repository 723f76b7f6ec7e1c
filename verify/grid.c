/* Boxes between grid lines, whole or cut into simplices. */
#include "verify/raw_mesh.h"

#include "verify/keys.h"

typedef struct {
  arena *pool;
  raw_mesh *mesh;
  int dim, lines[WF_MAX_DIM], stride[WF_MAX_DIM];
  bool is_cut;
} lattice;

/* Kuhn's simplices are the paths along a box's edges from its first corner to its last, one for
 * each order of the axes. Those of neighbouring boxes fit together. */
static const int pieces[WF_MAX_DIM + 1] = {1, 1, 2, 6};
static const int orders[6][WF_MAX_DIM] = {{0, 1, 2}, {1, 0, 2}, {0, 2, 1},
                                          {2, 0, 1}, {1, 2, 0}, {2, 1, 0}};

/* The corners of a box, or of one of its pieces, that spans `dim` strides from a node. */
static void find_corners(const lattice *l, int first, int dim, const int stride[], int piece,
                         int corners[]) {
  corners[0] = first;
  for (int k = 0; l->is_cut && k < dim; k++)
    corners[k + 1] = corners[k] + stride[orders[piece][k]];
  for (int a = 1; !l->is_cut && a < 1 << dim; a++)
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

static void add_side(const lattice *l, int axis, int index, const char *name) {
  raw_mesh *mesh = l->mesh;
  const int stride[WF_MAX_DIM] = {l->stride[axis == 0], l->stride[axis == 2 ? 1 : 2]};
  for (int n = 0; n < mesh->node_count; n++)
    if (index_of(l, n, axis) == index && starts_box(l, n, axis))
      for (int piece = 0; piece < (l->is_cut ? pieces[l->dim - 1] : 1); piece++) {
        raw_face *face = APPEND(l->pool, mesh->faces, mesh->face_count);
        *face = (raw_face){mesh->groups.count, mesh->origin.line};
        find_corners(l, n, l->dim - 1, stride, piece, face->nodes);
      }
  name_list_add(l->pool, &mesh->groups, name, 0);
}

static const node *lines_of(const node *section, int axis) {
  return node_child(node_child(section, "grid"), axis_names[axis]);
}

static bool is_cut(const node *section) { return node_child(section, "simplices")->choice; }

wf_shape grid_shape(const node *section) {
  if (lines_of(section, 2))
    return is_cut(section) ? WF_TETRAHEDRON : WF_HEXAHEDRON;
  return is_cut(section) ? WF_TRIANGLE : WF_QUADRILATERAL;
}

double grid_cells(const node *section) {
  const int dim = lines_of(section, 2) ? 3 : 2;
  double cells = is_cut(section) ? pieces[dim] : 1;
  for (int i = 0; i < dim; i++)
    cells *= node_count(lines_of(section, i)) - 1;
  return cells;
}

static void place_nodes(lattice *l, const node *section) {
  raw_mesh *mesh = l->mesh;
  mesh->node_count = 1;
  for (int i = 0; i < l->dim; i++) {
    l->stride[i] = mesh->node_count;
    mesh->node_count *= l->lines[i] = node_count(lines_of(section, i));
  }
  mesh->x = arena_allocate(l->pool, mesh->node_count, sizeof *mesh->x);
  for (int i = 0; i < l->dim; i++)
    for (int n = 0; n < mesh->node_count;)
      FOR_CHILDREN(line, lines_of(section, i))
        for (int k = 0; k < l->stride[i]; k++)
          mesh->x[n++][i] = line->number;
}

raw_mesh make_grid(arena *pool, const node *section) {
  static const char *const sides[][2] = {{"left", "right"}, {"bottom", "top"}, {"back", "front"}};
  const wf_shape shape = grid_shape(section);
  const int dim = lines_of(section, 2) ? 3 : 2;
  raw_mesh mesh = {.origin = node_child(section, "grid")->where,
                   .dim = dim,
                   .face_corners = shape == WF_HEXAHEDRON ? 4 : dim,
                   .cells = arena_allocate(pool, (size_t)grid_cells(section), sizeof *mesh.cells)};
  lattice l = {pool, &mesh, dim, .is_cut = is_cut(section)};
  place_nodes(&l, section);
  for (int n = 0; n < mesh.node_count; n++)
    for (int piece = 0; starts_box(&l, n, -1) && piece < (l.is_cut ? pieces[dim] : 1); piece++) {
      mesh.cells[mesh.cell_count].shape = shape;
      find_corners(&l, n, dim, l.stride, piece, mesh.cells[mesh.cell_count++].nodes);
    }
  for (int i = 0; i < dim; i++) {
    add_side(&l, i, 0, sides[i][0]);
    add_side(&l, i, l.lines[i] - 1, sides[i][1]);
  }
  return mesh;
}
