#include "solver/element/element.h"

const wf_shape_traits *wf_shape_traits_of(wf_shape shape) {
  const bool exists = (unsigned)shape < WF_SHAPE_LIMIT && shape != WF_NO_SHAPE;
  return exists ? &wf_shapes[shape].traits : NULL;
}

int wf_shape_nodes(wf_shape shape, int degree) {
  const bool exists = wf_shape_traits_of(shape) && degree >= 1 && degree <= WF_MAX_DEGREE;
  return exists ? wf_element_of(shape, degree)->nodes : 0;
}

int wf_most_nodes(const bool has_shape[WF_SHAPE_LIMIT], int degree) {
  int most = 1;
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++)
    if (has_shape[shape] && wf_shape_nodes(shape, degree) > most)
      most = wf_shape_nodes(shape, degree);
  return most;
}

wf_corner_counts wf_side_corner_counts(const bool has_shape[WF_SHAPE_LIMIT]) {
  wf_corner_counts counts = {WF_MAX_FACE_CORNERS, 0};
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++) {
    const wf_element *element = wf_element_of(shape, 1);
    if (!has_shape[shape])
      continue;
    for (int s = 0; s < element->sides; s++) {
      const int corners = element->side[s].corners;
      counts.least = corners < counts.least ? corners : counts.least;
      counts.most = corners > counts.most ? corners : counts.most;
    }
  }
  return counts;
}

int wf_node_at(const wf_element *element, const wf_vector xi) {
  const wf_element *raised = &element->shape->element[WF_MAX_DEGREE - 1];
  for (int a = 0; a < raised->nodes; a++)
    if (wf_distance(raised->node[a], xi) == 0)
      return a;
  return -1;
}

int wf_mirrored_node(const wf_element *element, int a) {
  const double *xi = element->node[a];
  return wf_node_at(element, (wf_vector){xi[1], xi[0], xi[2]});
}

wf_parent_corners wf_parent_corners_of(const wf_element *element, int a) {
  const wf_shape_traits *traits = &element->shape->traits;
  if (a < traits->corners)
    return (wf_parent_corners){.count = 1, .corner = {a}};
  if (a < traits->corners + traits->edges) {
    const int *ends = traits->edge[a - traits->corners], lower = ends[1] < ends[0];
    return (wf_parent_corners){.count = 2, .corner = {ends[lower], ends[!lower]}};
  }
  wf_parent_corners of = {0};
  int opposite[WF_MAX_CORNERS], pairs = 0;
  for (int c = 0; c < element->corners; c++) {
    wf_vector across = {0};
    wf_add(across, 2, element->node[a]);
    wf_add(across, -1, element->node[c]);
    const int other = wf_node_at(element, across);
    if (other >= c && other < element->corners) {
      of.corner[pairs] = c;
      opposite[pairs++] = other;
    }
  }
  of.count = 2 * pairs;
  for (int k = 0; k < pairs; k++)
    of.corner[of.count - 1 - k] = opposite[k];
  return of;
}

void wf_tabulate_parents(const bool has_shape[WF_SHAPE_LIMIT], wf_parent_table *table) {
  *table = (wf_parent_table){0};
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++)
    if (has_shape[shape])
      for (int a = 0; a < wf_shape_nodes(shape, 2); a++)
        table->of[shape][a] = wf_parent_corners_of(wf_element_of(shape, 2), a);
}

bool wf_clamp_to_cell(const wf_element *element, wf_vector xi) {
  const wf_vector given = {xi[0], xi[1], xi[2]};
  element->shape->clamp(xi);
  return xi[0] != given[0] || xi[1] != given[1] || xi[2] != given[2];
}

static void start_inner_point(wf_reference *point) {
  wf_copy(point->n, (wf_vector){0});
  point->weight = 1;
}

void wf_reference_point(const wf_element *element, const wf_vector xi, wf_reference *point) {
  start_inner_point(point);
  element->shape->basis(element, xi, point);
}

void wf_reference_at_centre(const wf_element *element, wf_reference *point) {
  wf_reference_point(element, element->shape->centre, point);
}

void wf_reference_tangent(const wf_element *element, const wf_vector xi, wf_reference *point) {
  start_inner_point(point);
  element->shape->basis_without_hessians(element, xi, point);
}
