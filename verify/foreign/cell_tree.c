#include "verify/foreign/cell_tree.h"

#include "verify/base/numbers.h"

enum { LEAF_CELLS = 8 };

typedef struct {
  bounds box;
  double size; /* of the largest cell in it */
} extent;

/* Node n has a range of `order`, and its children 2n and 2n + 1 have the halves. The root is 1. */
struct cell_tree {
  int count;
  extent *cells, *nodes;
  int *order;
};

/* A curved cell may bulge beyond its nodes. */
static extent extent_of_cell(const foreign_mesh *mesh, int cell) {
  const point_list list = points_of_cell(mesh->data, cell);
  const int kind = mesh->cells[cell].kind;
  const double bulge = kind != NO_KIND && mesh->kinds[kind]->degree > 1 ? 0.2 : 0;
  extent e = {no_bounds};
  for (int a = 0; a < list.count; a++)
    bounds_include(&e.box, position_of(mesh->data, list.points[a]).at);
  e.size = longest_side(&e.box);
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const double margin = bulge * side_of(&e.box, i) + round_off_in(e.box.lower[i]);
    e.box.lower[i] -= margin;
    e.box.upper[i] += margin;
  }
  return e;
}

typedef struct {
  vector x;
  int cell;
} item;

/* Hoare's selection: no item before the middle one is greater, and none after it is less. */
static void split_at_median(item items[], int count, int axis) {
  const int middle = count / 2;
  for (int low = 0, high = count - 1; low < high;) {
    const double pivot = items[low + scramble(low + high) % (high - low + 1)].x.at[axis];
    int i = low, j = high;
    while (i <= j) {
      while (items[i].x.at[axis] < pivot)
        i++;
      while (items[j].x.at[axis] > pivot)
        j--;
      if (i <= j) {
        const item first = items[i];
        items[i++] = items[j];
        items[j--] = first;
      }
    }
    low = j < middle ? i : low;
    high = middle < i ? j : high;
  }
}

/* From a sample, which is enough to choose by. */
static int widest_axis(const item items[], int count) {
  bounds box = no_bounds;
  for (int k = 0; k < count && k < 16; k++)
    bounds_include(&box, items[count > 16 ? scramble(k) % count : (uint64_t)k].x.at);
  int axis = 0;
  for (int i = 1; i < WF_MAX_DIM; i++)
    axis = side_of(&box, i) > side_of(&box, axis) ? i : axis;
  return axis;
}

static extent join(extent a, extent b) {
  return (extent){bounds_of_both(a.box, &b.box), fmax(a.size, b.size)};
}

static extent grow(cell_tree *tree, size_t node, item items[], int count) {
  extent all = {no_bounds};
  if (count > LEAF_CELLS) {
    split_at_median(items, count, widest_axis(items, count));
    all = join(grow(tree, 2 * node, items, count / 2),
               grow(tree, 2 * node + 1, items + count / 2, count - count / 2));
  } else
    for (int k = 0; k < count; k++)
      all = join(all, tree->cells[items[k].cell]);
  return tree->nodes[node] = all;
}

const cell_tree *cell_tree_create(arena *pool, const foreign_mesh *mesh) {
  const int count = mesh->data->cell_count;
  size_t leaves = 1;
  while (leaves * LEAF_CELLS < (size_t)count)
    leaves *= 2;
  cell_tree *tree = arena_allocate(pool, 1, sizeof *tree);
  *tree = (cell_tree){count, arena_allocate(pool, count, sizeof(extent)),
                      arena_allocate(pool, 2 * leaves, sizeof(extent)),
                      arena_allocate(pool, count, sizeof(int))};
  arena scratch = {0};
  item *items = arena_allocate(&scratch, count, sizeof *items);
#pragma omp parallel for if (count > MANY_FOREIGN_CELLS)
  for (int c = 0; c < count; c++) {
    tree->cells[c] = extent_of_cell(mesh, c);
    items[c] = (item){mesh->cells[c].centroid, c};
  }
  grow(tree, 1, items, count);
  for (int k = 0; k < count; k++)
    tree->order[k] = items[k].cell;
  arena_release(&scratch);
  return tree;
}

double size_of_cell(const cell_tree *tree, int cell) { return tree->cells[cell].size; }

double cost_of_search(const cell_tree *tree, const foreign_mesh *mesh) {
  double cost = 0;
  for (int c = 0; c < tree->count; c++) {
    double share = 1;
    for (int i = 0; i < mesh->data->dim; i++)
      share *= side_of(&tree->cells[c].box, i) / side_of(&mesh->box, i);
    cost += share * points_of_cell(mesh->data, c).count;
  }
  return cost;
}

typedef struct {
  const cell_tree *tree;
  vector x;
  double reach;
  cell_visitor *visitor;
} search;

static inline bool is_near(const search *s, const extent *e) {
  const double slack = s->reach * e->size;
  for (int i = 0; i < WF_MAX_DIM; i++)
    if (!(s->x.at[i] >= e->box.lower[i] - slack && s->x.at[i] <= e->box.upper[i] + slack))
      return false;
  return true;
}

bool is_in_box(const cell_tree *tree, int cell, vector x) {
  return is_near(&(search){tree, x}, &tree->cells[cell]);
}

static bool descend(const search *s, size_t node, const int cells[], int count) {
  if (!is_near(s, &s->tree->nodes[node]))
    return true;
  if (count > LEAF_CELLS)
    return descend(s, 2 * node, cells, count / 2) &&
           descend(s, 2 * node + 1, cells + count / 2, count - count / 2);
  for (int k = 0; k < count; k++)
    if (is_near(s, &s->tree->cells[cells[k]]) && !s->visitor->visit(s->visitor, cells[k]))
      return false;
  return true;
}

void cell_tree_search(const cell_tree *tree, vector x, double reach, cell_visitor *visitor) {
  descend(&(search){tree, x, reach, visitor}, 1, tree->order, tree->count);
}
