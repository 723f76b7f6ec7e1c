/* A list of numbers for each node of a mesh. */
#ifndef WF_MESH_GRAPH_H
#define WF_MESH_GRAPH_H

#include "solver/mesh/mesh.h"

/* Row r is index[start[r]], …, index[start[r + 1] − 1], in ascending order. */
typedef struct {
  int *start, *index;
} wf_graph;

/* NOLINTBEGIN(bugprone-macro-parentheses): `at` is a name that it declares */
#define WF_FOR_ROW(at, graph, row)                                                                 \
  for (int at = (graph)->start[row], at##_end = (graph)->start[(row) + 1]; at < at##_end; at++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* Release a graph whatever the outcome of making it. */
void wf_graph_release(wf_graph *graph);

/* The cells at each node. Those at an image are listed with its original. */
wf_error wf_graph_of_cells(wf_graph *graph, const wf_mesh *mesh);

/* The rows of some consecutive nodes, while they are written. */
typedef struct {
  int *index;
  size_t row, end, capacity; /* the present row is index[row .. end) */
  bool has_failed;
} wf_rows;

void wf_rows_grow(wf_rows *rows);

/* Adds to the present row, unless the value is there. */
static inline void wf_rows_insert(wf_rows *rows, int value) {
  if (rows->end == rows->capacity)
    wf_rows_grow(rows);
  int *const index = rows->index;
  size_t place = rows->end;
  while (place > rows->row && index[place - 1] > value)
    place--;
  if (rows->has_failed || (place > rows->row && index[place - 1] == value))
    return;
  for (size_t k = rows->end++; k > place; k--)
    index[k] = index[k - 1];
  index[place] = value;
}

/* Inserts the entries of one row. Extend it as a wf_field is extended. */
typedef struct wf_row_source {
  void (*list)(const struct wf_row_source *self, int row, wf_rows *rows);
} wf_row_source;

/* So many entries may be read past the end of the last row. */
enum { WF_GRAPH_PADDING = 16 };

wf_error wf_graph_build(wf_graph *graph, wf_partition of, const wf_row_source *source);

/* The rows in which each column appears. */
wf_error wf_graph_transpose(wf_graph *transpose, int columns, const wf_graph *graph, int rows);

/* Cuts the partition's nodes into no more parts than it has, and lowers its count to theirs.
 * order[n] becomes the node that must get the number n; within a range the nodes keep their order.
 * The graph is symmetric. */
wf_error wf_cut_graph(const wf_graph *graph, const wf_vector x[], wf_partition *of, wf_part parts[],
                      int order[]);

/* A place in the row that is a few before the value's, by bisection. */
static inline int wf_graph_near(const wf_graph *graph, int row, int value) {
  int place = graph->start[row];
  for (int count = graph->start[row + 1] - place; count > 6; count -= count / 2)
    place += graph->index[place + count / 2] <= value ? count / 2 : 0;
  return place;
}

/* The place of a value that is in the row. */
static inline int wf_graph_place(const wf_graph *graph, int row, int value) {
  int place = wf_graph_near(graph, row, value);
  while (graph->index[place] != value)
    place++;
  return place;
}

/* The same, or −1 if it is not. */
static inline int wf_graph_find(const wf_graph *graph, int row, int value) {
  for (int place = wf_graph_near(graph, row, value);
       place < graph->start[row + 1] && graph->index[place] <= value; place++)
    if (graph->index[place] == value)
      return place;
  return -1;
}

#endif
