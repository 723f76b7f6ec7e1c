#include "verify/foreign/spacing.h"

#include "verify/foreign/cell_map.h"

#include <string.h>

/* Sets each node's ξ under the map of the corners alone, by Newton's method. */
static void pull_back(const vtk_dataset *data, int cell, const cell_kind *kind,
                      const cell_kind *linear, wf_vector nodes[]) {
  enum { STEPS = 5 };
  jet basis[MOST_CELL_NODES] = {0};
  memcpy(nodes, kind->nodes, kind->node_count * sizeof *nodes);
  for (int a = linear->node_count; a < kind->node_count; a++)
    for (int k = 0; k < STEPS; k++) {
      cell_point p;
      cell_basis(linear, nodes[a], basis);
      map_to_cell(data, cell, basis, &p);
      const vector x = position_of(data, points_of_cell(data, cell).points[a]);
      const vector step = newton_step_to(&p, x);
      for (int j = 0; j < WF_MAX_DIM; j++)
        nodes[a][j] += step.at[j];
    }
}

/* How far the nodes are from their facets, and from symmetry along the first edge. A node that has
 * left its place among the others gives infinity. */
static double crookedness(const cell_kind *kind, wf_vector nodes[]) {
  const int first = kind->cell->corner_count;
  double worst = fabs(nodes[first][0] + nodes[first + kind->degree - 2][0] - 1);
  for (int a = 0; a < kind->node_count; a++)
    for (int f = 0; f < kind->cell->facet_count; f++) {
      const double height = facet_value(&kind->cell->facets[f], nodes[a]);
      if (!(fabs(kind->degree * height - kind->ranks[a][f]) < 1))
        return INFINITY;
      worst = kind->ranks[a][f] ? worst : fmax(worst, fabs(height));
    }
  return worst;
}

const cell_kind *find_spacing(arena *pool, const vtk_dataset *data, const cell_kind *kind) {
  enum { MOST_TRIED = 32 };
  const double straight = 1e-3, uneven = 1e-2;
  if (kind->degree < 3)
    return kind;
  const cell_kind *linear = cell_kind_create(pool, kind->type, kind->cell->corner_count);
  wf_vector nodes[MOST_CELL_NODES] = {0}, best[MOST_CELL_NODES] = {0};
  double least = straight;
  for (int c = 0; c < data->cell_count; c++)
    if (data->types[c] == kind->type && points_of_cell(data, c).count == kind->node_count) {
      pull_back(data, c, kind, linear, nodes);
      if (crookedness(kind, nodes) < least) {
        least = crookedness(kind, nodes);
        memcpy(best, nodes, sizeof best);
      }
      c += data->cell_count / MOST_TRIED;
    }
  const bool is_uneven =
      least < straight && fabs(best[linear->node_count][0] - 1.0 / kind->degree) > uneven;
  const cell_kind *moved = is_uneven ? cell_kind_moved(pool, kind, (const wf_vector *)best) : NULL;
  return moved ? moved : kind;
}

static void orient_cell(const vtk_dataset *data, const cell_kind *kind, int points[]) {
  const int corners = kind->cell->corner_count, inner = kind->degree - 1;

  int *nodes = points + corners;
  for (const char *edge = kind->cell->parts + 2L * corners; strcspn(edge, " ") == 2;
       edge += 3, nodes += inner) {
    const vector along =
        minus(position_of(data, points[edge[1] - '0']), position_of(data, points[edge[0] - '0']));
    if (dot(along, minus(position_of(data, nodes[inner - 1]), position_of(data, nodes[0]))) >= 0)
      continue;

    for (int a = 0, b = inner - 1; a < b; a++, b--) {
      const int first = nodes[a];
      nodes[a] = nodes[b];
      nodes[b] = first;
    }
  }
}

const vtk_dataset *orient_edges(arena *pool, const vtk_dataset *data, const cell_kind *kind) {
  if (kind->degree < 3)
    return data;
  const size_t count = data->offsets[data->cell_count];
  vtk_dataset *copy = arena_allocate(pool, 1, sizeof *copy);
  int *points = memcpy(arena_allocate(pool, count, sizeof(int)), data->points, count * sizeof(int));
  for (int c = 0; c < data->cell_count; c++)
    if (data->types[c] == kind->type && points_of_cell(data, c).count == kind->node_count)
      orient_cell(data, kind, &points[data->offsets[c]]);
  *copy = *data;
  copy->points = points;
  return copy;
}
