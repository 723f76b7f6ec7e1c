#include "solver/mesh/graph.h"

#include "solver/base/memory.h"

#include <limits.h>
#include <string.h>

void wf_graph_release(wf_graph *graph) {
  free(graph->start);
  free(graph->index);
  *graph = (wf_graph){0};
}

static void count_cells(const wf_mesh *mesh, wf_range cells, wf_graph graph) {
  for (int c = cells.first; c < cells.end; c++) {
    const int *nodes = wf_nodes_of(mesh, c), count = wf_cell_element(mesh, c)->nodes;
    for (int a = 0; a < count; a++)
      graph.start[wf_original(mesh, nodes[a])]++;
  }
}

static void place_cells(const wf_mesh *mesh, wf_range cells, wf_graph graph) {
  for (int c = cells.end - 1; c >= cells.first; c--) {
    const int *nodes = wf_nodes_of(mesh, c), count = wf_cell_element(mesh, c)->nodes;
    for (int a = 0; a < count; a++)
      graph.index[--graph.start[wf_original(mesh, nodes[a])]] = c;
  }
}

/* A counting sort, which fills each row from its end. */
wf_error wf_graph_of_cells(wf_graph *graph, const wf_mesh *mesh) {
  int *start = graph->start = wf_allocate((size_t)mesh->node_count + 1, sizeof *start);
  graph->index = wf_allocate(mesh->cell_count, mesh->node_stride * sizeof *graph->index);
  if (!start || !graph->index)
    return WF_NO_MEMORY;
  WF_FOR_STRIPS(k, mesh)
    count_cells(mesh, mesh->strips[k], *graph);
  for (int node = 0; node < mesh->node_count; node++)
    start[node + 1] += start[node];
  WF_FOR_STRIPS(k, mesh)
    place_cells(mesh, mesh->strips[k], *graph);
  return WF_OK;
}

void wf_rows_grow(wf_rows *rows) {
  const size_t capacity = 2 * rows->capacity + 1024;
  int *index = rows->has_failed ? NULL : realloc(rows->index, capacity * sizeof *index);
  rows->has_failed = !index;
  if (index) {
    rows->index = index;
    rows->capacity = capacity;
  }
}

/* Each share of the nodes is listed by itself, and then copied into place. */
wf_error wf_graph_build(wf_graph *graph, wf_partition of, const wf_row_source *source) {
  *graph = (wf_graph){wf_allocate((size_t)of.node_count + 1, sizeof *graph->start)};
  if (!graph->start)
    return WF_NO_MEMORY;
  wf_rows shares[WF_MAX_PARTS];
  WF_PARALLEL_FOR_DYNAMIC(&of)
  for (int k = 0; k < of.part_count; k++) {
    const wf_range nodes = wf_share(of.node_count, k, of.part_count);
    wf_rows rows = {0};
    for (int node = nodes.first; node < nodes.end; node++, rows.row = rows.end) {
      graph->start[node] = (int)rows.row;
      source->list(source, node, &rows);
    }
    shares[k] = rows;
  }
  size_t before[WF_MAX_PARTS + 1] = {0};
  bool has_failed = false;
  for (int k = 0; k < of.part_count; k++) {
    before[k + 1] = before[k] + shares[k].end;
    has_failed |= shares[k].has_failed;
  }
  const bool is_too_large = before[of.part_count] > INT_MAX;
  graph->index = has_failed || is_too_large
                     ? NULL
                     : wf_allocate(before[of.part_count] + WF_GRAPH_PADDING, sizeof *graph->index);
  graph->start[of.node_count] = (int)before[of.part_count];
  WF_PARALLEL_FOR(&of)
  for (int k = 0; k < of.part_count; k++) {
    const wf_range nodes = wf_share(of.node_count, k, of.part_count);
    if (graph->index) {
      if (shares[k].index)
        memcpy(&graph->index[before[k]], shares[k].index, shares[k].end * sizeof *graph->index);
      for (int node = nodes.first; node < nodes.end; node++)
        graph->start[node] += (int)before[k];
    }
    free(shares[k].index);
  }
  if (is_too_large)
    return WF_TOO_LARGE;
  return graph->index ? WF_OK : WF_NO_MEMORY;
}

/* A counting sort, as for the cells. */
wf_error wf_graph_transpose(wf_graph *transpose, int columns, const wf_graph *graph, int rows) {
  int *start = transpose->start = wf_allocate((size_t)columns + 1, sizeof *start);
  transpose->index = wf_allocate(graph->start[rows], sizeof *transpose->index);
  if (!start || !transpose->index)
    return WF_NO_MEMORY;
  for (int at = 0; at < graph->start[rows]; at++)
    start[graph->index[at]]++;
  for (int column = 0; column < columns; column++)
    start[column + 1] += start[column];
  for (int row = rows - 1; row >= 0; row--)
    WF_FOR_ROW(at, graph, row)
      transpose->index[--start[graph->index[at]]] = row;
  return WF_OK;
}
