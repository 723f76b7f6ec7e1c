#include "verify/foreign/reference_cell.h"

#include <string.h>

/* clang-format off */
const reference_cell unit_triangle = {
    2, {0, 1}, 3, 3, {{0, 0}, {1, 0}, {0, 1}},
    {{0, {1, 0}}, {0, {0, 1}}, {1, {-1, -1}}},
    "0 1 2 01 12 20 012"};
const reference_cell unit_square = {
    2, {0, 0}, 4, 4, {{0, 0}, {1, 0}, {1, 1}, {0, 1}},
    {{0, {1, 0}}, {1, {-1, 0}}, {0, {0, 1}}, {1, {0, -1}}},
    "0 1 2 3 01 12 32 03 013"};
const reference_cell unit_tetrahedron = {
    3, {0, 1, 2}, 4, 4, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0, {1, 0, 0}}, {0, {0, 1, 0}}, {0, {0, 0, 1}}, {1, {-1, -1, -1}}},
    "0 1 2 3 01 12 20 03 13 23 013 231 032 021 0123"};
const reference_cell unit_cube = {
    3, {0, 0, 0}, 8, 6,
    {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}},
    {{0, {1, 0, 0}}, {1, {-1, 0, 0}}, {0, {0, 1, 0}}, {1, {0, -1, 0}}, {0, {0, 0, 1}},
     {1, {0, 0, -1}}},
    "0 1 2 3 4 5 6 7 01 12 32 03 45 56 76 47 04 15 26 37 034 125 014 327 013 457 0134"};
const reference_cell unit_wedge = {
    3, {0, 1, 0}, 6, 5, {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}},
    {{0, {1, 0, 0}}, {0, {0, 1, 0}}, {1, {-1, -1, 0}}, {0, {0, 0, 1}}, {1, {0, 0, -1}}},
    "0 1 2 3 4 5 01 12 20 34 45 53 03 14 25 012 345 013 124 205 0123"};
const reference_cell unit_pyramid = {
    3, {0, 0, 2}, 5, 5, {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0, {1, 0, 0}}, {1, {-1, 0, -1}}, {0, {0, 1, 0}}, {1, {0, -1, -1}}, {0, {0, 0, 1}}}};
/* clang-format on */

static void clamp_to_cell(const reference_cell *cell, wf_vector xi) {
  wf_vector room = {1, 1, 1};
  for (int j = WF_MAX_DIM - 1; j >= 0; j--) {
    xi[j] = fmin(fmax(xi[j], 0), room[j]);
    for (int i = 0; i < j && i < cell->shrinks[j]; i++)
      room[i] -= xi[j];
  }
}

/* Clamping alone would slide a point along a thin triangle, and far from its foot. */
double project_to_cell(const reference_cell *cell, const vector inverse[WF_MAX_DIM], wf_vector xi) {
  vector shift = {0}; /* in x, to the plane of the farthest facet */
  double excess = 0;
  for (int f = 0; f < cell->facet_count; f++) {
    const double height = facet_value(&cell->facets[f], xi);
    if (height >= 0)
      continue;
    const vector slope = vector_of(cell->facets[f].slope);
    const vector normal = {
        {dot(inverse[0], slope), dot(inverse[1], slope), dot(inverse[2], slope)}};
    const vector to_plane = times(-height / dot(normal, normal), normal);
    shift = dot(to_plane, to_plane) > dot(shift, shift) ? to_plane : shift;
    excess = fmax(excess, -height);
  }
  if (excess == 0)
    return 0;
  for (int i = 0; i < WF_MAX_DIM; i++)
    for (int j = 0; j < WF_MAX_DIM; j++)
      xi[j] += shift.at[i] * inverse[i].at[j];
  clamp_to_cell(cell, xi);
  return excess;
}

static int word_length(const char *word) { return (int)strcspn(word, " "); }

static const char *next_word(const char *word) {
  word += word_length(word);
  return word + (*word == ' ');
}

void nodes_between_corners(const reference_cell *cell, const char *words, int count,
                           wf_vector nodes[]) {
  for (int a = 0; a < count; a++, words = next_word(words))
    for (int i = 0; i < WF_MAX_DIM; i++) {
      double sum = 0;
      for (int k = 0; k < word_length(words); k++)
        sum += cell->corners[words[k] - '0'][i];
      nodes[a][i] = sum / word_length(words);
    }
}

typedef struct {
  const reference_cell *cell;
  wf_vector *nodes;
  int count;
} node_list;

static void add_node(node_list *list, vector xi) {
  memcpy(list->nodes[list->count++], xi.at, sizeof xi.at);
}

/* Row by row. In a wedge, rows between two level axes end at the triangle's third side. */
static void fill_by_rows(node_list *list, const vector ends[], int axes, int degree) {
  const bool is_triangle = list->cell == &unit_wedge && axes > 1 && ends[2].at[2] == ends[0].at[2];
  int count = 1;
  for (int j = 0; j < axes; j++)
    count *= degree - 1;
  for (int n = 0; n < count; n++) {
    int steps[WF_MAX_DIM] = {0};
    vector xi = ends[0];
    for (int j = 0, rest = n; j < axes; j++, rest /= degree - 1) {
      steps[j] = 1 + rest % (degree - 1);
      xi = plus(xi, (double)steps[j] / degree, minus(ends[j + 1], ends[0]));
    }
    if (!is_triangle || steps[0] + steps[1] < degree)
      add_node(list, xi);
  }
}

static void fill_parts(node_list *list, const char *parts, const vector corners[], int degree);

/* The nodes inside a simplex with n corners are all those of one whose degree is lower by n. */
static void fill_by_shells(node_list *list, const vector corners[], int n, int degree) {
  vector inner[4] = {0};
  for (int a = 0; a < n; a++) {
    inner[a] = corners[a];
    for (int b = 0; b < n; b++)
      inner[a] = plus(inner[a], 1.0 / degree, minus(corners[b], corners[a]));
  }
  if (degree == n)
    add_node(list, inner[0]);
  else if (degree > n)
    fill_parts(list, (n == 3 ? unit_triangle : unit_tetrahedron).parts, inner, degree - n);
}

static void fill_parts(node_list *list, const char *parts, const vector corners[], int degree) {
  const bool is_simplex = list->cell->corner_count == list->cell->dim + 1;
  for (const char *word = parts; *word; word = next_word(word)) {
    const int n = word_length(word);
    vector ends[4] = {0};
    for (int k = 0; k < n; k++)
      ends[k] = corners[word[k] - '0'];
    if (is_simplex && n > 2)
      fill_by_shells(list, ends, n, degree);
    else
      fill_by_rows(list, ends, n - 1, degree);
  }
}

int lagrange_nodes(const reference_cell *cell, int degree, wf_vector nodes[]) {
  node_list list = {cell, nodes};
  vector corners[8];
  for (int k = 0; k < 8; k++)
    corners[k] = vector_of(cell->corners[k]);
  fill_parts(&list, cell->parts, corners, degree);
  return list.count;
}
