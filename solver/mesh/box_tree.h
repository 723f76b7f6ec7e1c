/* A search tree over things that have bounding boxes. */
#ifndef WF_MESH_BOX_TREE_H
#define WF_MESH_BOX_TREE_H

#include "solver/weakflow.h"

typedef struct {
  wf_vector lower, upper;
  double slack; /* a distance that round-off, or a coordinate typed with 8 digits, can explain */
} wf_box;

static inline bool wf_box_holds(const wf_box *b, const wf_vector x) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    if (!(x[i] >= b->lower[i] - b->slack && x[i] <= b->upper[i] + b->slack))
      return false;
  return true;
}

/* The cells or the faces of a mesh. */
typedef struct {
  const wf_mesh *mesh;
  int count;
  wf_box (*box_of)(const wf_mesh *mesh, int item);
} wf_boxed_items;

typedef struct wf_box_tree wf_box_tree;

/* NULL without memory. */
wf_box_tree *wf_box_tree_create(wf_boxed_items items);
void wf_box_tree_destroy(wf_box_tree *tree);

/* Extend it as a wf_field is extended. */
typedef struct wf_visitor {
  void (*visit)(struct wf_visitor *self, int item);
} wf_visitor;

/* Visits every item whose box holds x, and a few near it, in no particular order. */
void wf_box_tree_search(const wf_box_tree *tree, const wf_vector x, wf_visitor *visitor);

#endif
