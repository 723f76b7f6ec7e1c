/* Each node parts its items at their median, along the axis on which they spread furthest. The tree
 * is then balanced however the mesh is graded, and needs no links: node k has the children 2k and
 * 2k + 1, with the first and the second half of its items. */
#include "solver/mesh/box_tree.h"

#include "solver/base/memory.h"
#include "solver/base/vector.h"

enum { LEAF_ITEMS = 8, MANY_ITEMS = 10000 /* on fewer, threads gain nothing */ };

struct wf_box_tree {
  int count, *items;
  wf_box *boxes; /* by node, from 1; the items' slacks are within them */
};

typedef struct {
  size_t node;
  int first, count;
} branch;

static branch child_of(branch b, int k) {
  const int half = b.count / 2;
  return (branch){2 * b.node + k, b.first + k * half, k ? b.count - half : half};
}

typedef struct {
  wf_vector centre;
  int item;
} entry;

static const wf_box empty_box = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};

static void enclose(wf_box *all, const wf_vector lower, const wf_vector upper, double slack) {
  for (int i = 0; i < WF_MAX_DIM; i++) {
    all->lower[i] = wf_min(all->lower[i], lower[i] - slack);
    all->upper[i] = wf_max(all->upper[i], upper[i] + slack);
  }
}

/* A sample tells it well enough. */
static int widest_axis(const entry entries[], int count) {
  wf_box all = empty_box;
  for (int k = 0; k < count; k += 1 + count / 32)
    enclose(&all, entries[k].centre, entries[k].centre, 0);
  int axis = 0;
  for (int i = 1; i < WF_MAX_DIM; i++)
    if (all.upper[i] - all.lower[i] > all.upper[axis] - all.lower[axis])
      axis = i;
  return axis;
}

/* Hoare's selection. The pivots are scattered, since meshes often come sorted or mirrored. */
static void part_at_median(entry entries[], int count, int axis) {
  const int median = count / 2;
  unsigned scatter = count;
  for (int low = 0, high = count - 1; low < high;) {
    scatter = 1664525 * scatter + 1013904223;
    const double pivot = entries[low + (scatter >> 4) % (high - low + 1)].centre[axis];
    int i = low, j = high;
    while (i <= j) {
      while (entries[i].centre[axis] < pivot)
        i++;
      while (entries[j].centre[axis] > pivot)
        j--;
      if (i <= j) {
        const entry moved = entries[i];
        entries[i++] = entries[j];
        entries[j--] = moved;
      }
    }
    low = j < median ? i : low;
    high = median < i ? j : high;
  }
}

static void grow(wf_box_tree *tree, wf_boxed_items items, entry entries[], branch b) {
  wf_box *all = &tree->boxes[b.node];
  *all = empty_box;
  if (b.count <= LEAF_ITEMS) {
    for (int k = b.first; k < b.first + b.count; k++) {
      tree->items[k] = entries[k].item;
      const wf_box own = items.box_of(items.mesh, entries[k].item);
      enclose(all, own.lower, own.upper, own.slack);
    }
    return;
  }
  part_at_median(&entries[b.first], b.count, widest_axis(&entries[b.first], b.count));
  for (int k = 0; k < 2; k++) {
#pragma omp task if (b.count > MANY_ITEMS)
    grow(tree, items, entries, child_of(b, k));
  }
#pragma omp taskwait
  for (int k = 0; k < 2; k++)
    enclose(all, tree->boxes[2 * b.node + k].lower, tree->boxes[2 * b.node + k].upper, 0);
}

wf_box_tree *wf_box_tree_create(wf_boxed_items items) {
  const branch root = {1, 0, items.count};
  branch last = root;
  while (last.count > LEAF_ITEMS)
    last = child_of(last, 1);
  wf_box_tree *tree = malloc(sizeof *tree);
  if (!tree)
    return NULL;
  *tree = (wf_box_tree){items.count, wf_allocate(items.count, sizeof *tree->items),
                        wf_allocate(last.node + 1, sizeof *tree->boxes)};
  entry *entries = wf_allocate(items.count, sizeof *entries);
  if (tree->items && tree->boxes && entries) {
#pragma omp parallel for if (items.count > MANY_ITEMS)
    for (int k = 0; k < items.count; k++) {
      const wf_box own = items.box_of(items.mesh, k);
      entries[k].item = k;
      for (int i = 0; i < WF_MAX_DIM; i++)
        entries[k].centre[i] = (own.lower[i] + own.upper[i]) / 2;
    }
#pragma omp parallel if (items.count > MANY_ITEMS)
#pragma omp single
    grow(tree, items, entries, root);
  } else {
    wf_box_tree_destroy(tree);
    tree = NULL;
  }
  free(entries);
  return tree;
}

void wf_box_tree_destroy(wf_box_tree *tree) {
  if (!tree)
    return;
  free(tree->items);
  free(tree->boxes);
  free(tree);
}

static void search(const wf_box_tree *tree, branch b, const wf_vector x, wf_visitor *visitor) {
  if (!wf_box_holds(&tree->boxes[b.node], x))
    return;
  if (b.count <= LEAF_ITEMS)
    for (int k = b.first; k < b.first + b.count; k++)
      visitor->visit(visitor, tree->items[k]);
  else
    for (int k = 0; k < 2; k++)
      search(tree, child_of(b, k), x, visitor);
}

void wf_box_tree_search(const wf_box_tree *tree, const wf_vector x, wf_visitor *visitor) {
  search(tree, (branch){1, 0, tree->count}, x, visitor);
}
