/* On a stretched cell of degree 2 the stabilisation's Laplacians make any bend across the cell very
 * costly. Aggregates would put kinks inside cells, so the first coarse level follows the cells: a
 * node in the middle of a short span becomes the mean of its ends, and all others stay. */
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/linear/coarsening.h"

/* A node of a cell that lies midway between two others, of which each has half its parents. */
typedef struct {
  int middle, end[2];
} span;

typedef struct {
  int count;
  span spans[WF_MAX_NODES];
} span_list;

static void list_spans(const wf_element *element, span_list *list) {
  for (int b = 0; b < element->nodes; b++)
    for (int c = 0; c < b; c++) {
      wf_vector xi = {0};
      wf_add(xi, 0.5, element->node[b]);
      wf_add(xi, 0.5, element->node[c]);
      const int a = wf_node_at(element, xi), parents = wf_parent_corners_of(element, b).count;
      if (a >= 0 && wf_parent_corners_of(element, a).count == 2 * parents &&
          wf_parent_corners_of(element, c).count == parents)
        list->spans[list->count++] = (span){a, {b, c}};
    }
}

typedef struct {
  double length; /* of the node's shortest span; zero if it stays */
  int end[2], number;
} choice;

static void choose_in_cell(const wf_mesh *mesh, int cell, const span_list *list, choice choices[]) {
  const double short_ratio = 3;
  const int *nodes = wf_nodes_of(mesh, cell);
  double lengths[WF_MAX_NODES], shortest = INFINITY;
  for (int k = 0; k < list->count; k++) {
    const int *end = list->spans[k].end;
    lengths[k] = wf_distance(mesh->x[nodes[end[0]]], mesh->x[nodes[end[1]]]);
    shortest = wf_min(shortest, lengths[k]);
  }
  for (int k = 0; k < list->count; k++) {
    const span *s = &list->spans[k];
    choice *own = &choices[wf_original(mesh, nodes[s->middle])];
    if (lengths[k] <= short_ratio * shortest && (own->length == 0 || lengths[k] < own->length))
      *own = (choice){lengths[k],
                      {wf_original(mesh, nodes[s->end[0]]), wf_original(mesh, nodes[s->end[1]])}};
  }
}

static void choose(const wf_mesh *mesh, choice choices[]) {
  span_list lists[WF_SHAPE_LIMIT] = {{0}};
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++)
    if (mesh->has_shape[shape])
      list_spans(wf_element_of(shape, 2), &lists[shape]);
  for (int cell = 0; cell < mesh->cell_count; cell++)
    choose_in_cell(mesh, cell, &lists[mesh->shapes[cell]], choices);
}

static int number_kept(wf_range nodes, int count, choice choices[]) {
  for (int node = nodes.first; node < nodes.end; node++)
    if (choices[node].length == 0)
      choices[node].number = count++;
  return count;
}

typedef struct {
  wf_row_source source;
  const choice *choices;
} expansion;

static void list_ends(const wf_row_source *self, int node, wf_rows *rows) {
  const choice *own = &((const expansion *)self)->choices[node];
  if (own->length == 0)
    wf_rows_insert(rows, own->number);
  else
    for (int k = 0; k < 2; k++)
      list_ends(self, own->end[k], rows);
}

static void add_weight(const choice choices[], int node, float weight, int row,
                       const wf_interpolation *W) {
  const choice *own = &choices[node];
  if (own->length == 0)
    for (int i = 0; i < WF_MAX_WIDTH; i++)
      W->weights[wf_graph_place(&W->pattern, row, own->number)].at[i] += weight;
  else
    for (int k = 0; k < 2; k++)
      add_weight(choices, own->end[k], weight / 2, row, W);
}

static wf_error interpolate(const wf_mesh *mesh, const choice choices[], wf_coarsening *c) {
  wf_interpolation *W = &c->prolongation;
  const wf_error error =
      wf_graph_build(&W->pattern, wf_partition_of(mesh), &(expansion){{list_ends}, choices}.source);
  if (error)
    return error;
  W->weights = wf_allocate(W->pattern.start[wf_original_count(mesh)], sizeof *W->weights);
  c->x = wf_allocate(c->node_count, sizeof *c->x);
  if (!W->weights || !c->x)
    return WF_NO_MEMORY;
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < wf_original_count(mesh); node++) {
    add_weight(choices, node, 1, node, W);
    if (choices[node].length == 0)
      wf_copy(c->x[choices[node].number], mesh->x[node]);
  }
  return WF_OK;
}

wf_error wf_drop_midpoints(const wf_mesh *mesh, wf_coarsening *c) {
  choice *choices = wf_allocate(mesh->node_count, sizeof *choices);
  if (!choices)
    return WF_NO_MEMORY;
  choose(mesh, choices);
  for (const wf_part *part = mesh->parts; part < mesh->parts + mesh->part_count; part++) {
    c->node_count = number_kept(part->separator, c->node_count, choices);
    c->node_count = number_kept(part->interior, c->node_count, choices);
  }
  const wf_error error = interpolate(mesh, choices, c);
  free(choices);
  return error;
}
