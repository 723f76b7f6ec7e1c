/* Uniform refinement, and the transfer from a mesh to its refinement.
 *
 * Corner a of child k lies halfway between its parent's corners a and k. The fine nodes are the
 * coarse nodes, the midpoints of the sides and the centres of the cells. */
#include "solver/graph.h"
#include "solver/memory.h"
#include "solver/vector.h"

#include <limits.h>
#include <string.h>

enum { CORNERS = 4 };

static int add_node(wf_mesh *fine, wf_parents parents) {
  fine->parents[fine->node_count] = parents;
  return fine->node_count++;
}

/* The midpoint of a cell's side. An earlier neighbour, which runs the other way, has made it. */
static int midpoint(const wf_mesh *coarse, const wf_graph *cells_at, int cell, int side,
                    wf_mesh *fine) {
  const int from = coarse->cells[cell].nodes[side];
  const int to = coarse->cells[cell].nodes[(side + 1) % CORNERS];
  for (const int *other = &cells_at->index[cells_at->start[from]]; *other < cell; other++)
    for (int s = 0; s < CORNERS; s++)
      if (coarse->cells[*other].nodes[s] == to &&
          coarse->cells[*other].nodes[(s + 1) % CORNERS] == from)
        return fine->cells[CORNERS * *other + s].nodes[(s + 1) % CORNERS];
  return add_node(fine, (wf_parents){{from, from, to, to}});
}

static void connect_children(const wf_mesh *coarse, const wf_graph *cells_at, wf_mesh *fine) {
  fine->node_count = 0;
  for (int node = 0; node < coarse->node_count; node++)
    add_node(fine, (wf_parents){{node, node, node, node}});
  for (int c = 0; c < coarse->cell_count; c++) {
    const int *corner = coarse->cells[c].nodes;
    const int centre = add_node(fine, (wf_parents){{corner[0], corner[1], corner[2], corner[3]}});
    int middle[CORNERS];
    for (int s = 0; s < CORNERS; s++)
      middle[s] = midpoint(coarse, cells_at, c, s, fine);
    for (int k = 0; k < CORNERS; k++) {
      wf_cell *child = &fine->cells[CORNERS * c + k];
      child->shape = coarse->cells[c].shape;
      child->nodes[k] = corner[k];
      child->nodes[(k + 1) % CORNERS] = middle[k];
      child->nodes[(k + 2) % CORNERS] = centre;
      child->nodes[(k + 3) % CORNERS] = middle[(k + 3) % CORNERS];
    }
  }
  for (int f = 0; f < fine->face_count; f++) {
    wf_face *face = &fine->faces[f];
    *face = coarse->faces[f / 2];
    face->cell = CORNERS * face->cell + (face->side + f % 2) % CORNERS;
  }
}

/* Moves the midpoint of each curved face onto its circle, and the cell's centre half as far, as
 * transfinite interpolation does. The other cells' children are as sound as their parents. */
static wf_error follow_circles(wf_mesh *fine, wf_fault *fault) {
  for (int f = 0; f < fine->face_count; f += 2) {
    const wf_face *face = &fine->faces[f];
    const wf_circle *circle = &fine->circles[face->boundary];
    const int *nodes = fine->cells[face->cell].nodes;
    double *middle = fine->x[nodes[(face->side + 1) % CORNERS]];
    if (circle->radius > 0) {
      const double stretch = circle->radius / wf_distance(middle, circle->centre) - 1;
      wf_vector shift = {0};
      for (int j = 0; j < WF_MAX_DIM; j++)
        shift[j] = stretch * (middle[j] - circle->centre[j]);
      wf_add(middle, 1, shift);
      wf_add(fine->x[nodes[(face->side + 2) % CORNERS]], 0.5, shift);
    }
  }
  wf_error error = WF_OK;
  for (const wf_face *face = fine->faces; face < fine->faces + fine->face_count; face++)
    for (int k = 0; !error && fine->circles[face->boundary].radius > 0 && k < CORNERS; k++)
      error = wf_check_cell(fine, face->cell - face->cell % CORNERS + k, fault);
  return error;
}

static wf_error fill(const wf_mesh *coarse, wf_mesh *fine, wf_fault *fault) {
  wf_graph cells_at;
  fine->parents = wf_allocate(fine->node_count, sizeof *fine->parents);
  const bool has_room = !wf_graph_of_cells(&cells_at, coarse) && fine->parents;
  if (has_room)
    connect_children(coarse, &cells_at, fine);
  wf_graph_release(&cells_at);
  if (!has_room)
    return WF_NO_MEMORY;
  memcpy(fine->circles, coarse->circles, coarse->boundary_count * sizeof *fine->circles);
  wf_prolong(fine, WF_MAX_DIM, (const double *)coarse->x, (double *)fine->x);
  const wf_error error = follow_circles(fine, fault);
  return error ? error : wf_mesh_sweep(fine);
}

wf_error wf_mesh_refine(wf_mesh **mesh, wf_fault *fault) {
  wf_mesh *coarse = *mesh;
  if (coarse->cell_count > INT_MAX / (CORNERS * WF_MAX_SIDES))
    return WF_NO_MEMORY;
  const int sides = (CORNERS * coarse->cell_count + coarse->face_count) / 2;
  wf_mesh *fine =
      wf_mesh_allocate(&(wf_mesh){.dim = coarse->dim,
                                  .node_count = coarse->node_count + sides + coarse->cell_count,
                                  .cell_count = CORNERS * coarse->cell_count,
                                  .face_count = 2 * coarse->face_count,
                                  .boundary_count = coarse->boundary_count,
                                  .part_count = coarse->part_count});
  const wf_error error = fine ? fill(coarse, fine, fault) : WF_NO_MEMORY;
  if (error) {
    wf_mesh_destroy(fine);
    return error;
  }
  fine->coarser = coarse;
  *mesh = fine;
  return WF_OK;
}

void wf_prolong(const wf_mesh *fine, int width, const double coarse_values[],
                double fine_values[]) {
  WF_SIDE_BY_SIDE(fine)
  for (int node = 0; node < fine->node_count; node++) {
    const double *of[CORNERS];
    for (int k = 0; k < CORNERS; k++)
      of[k] = &coarse_values[(size_t)fine->parents[node].node[k] * width];
    for (int i = 0; i < width; i++)
      fine_values[(size_t)node * width + i] = ((of[0][i] + of[1][i]) + (of[2][i] + of[3][i])) / 4;
  }
}
