/* A search tree over the cells' boxes. It splits at medians, so grading does not unbalance it. */
#ifndef VERIFY_FOREIGN_CELL_TREE_H
#define VERIFY_FOREIGN_CELL_TREE_H

#include "verify/foreign/mesh.h"

typedef struct cell_tree cell_tree;

const cell_tree *cell_tree_create(arena *pool, const foreign_mesh *mesh);

/* The longest side of the cell's box. */
double size_of_cell(const cell_tree *tree, int cell);
bool is_in_box(const cell_tree *tree, int cell, vector x);

/* How many points of cells a search visits, on average over the mesh's box. Slivers have many. */
double cost_of_search(const cell_tree *tree, const foreign_mesh *mesh);

/* Extend it as a wf_field is extended. `visit` returns whether to go on. */
typedef struct cell_visitor {
  bool (*visit)(struct cell_visitor *self, int cell);
} cell_visitor;

/* Visits each cell whose box is within `reach` times its size of x. */
void cell_tree_search(const cell_tree *tree, vector x, double reach, cell_visitor *visitor);

#endif
