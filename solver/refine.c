/* Uniform refinement, and the transfer from a mesh to its refinement.
 *
 * Corner a of child k lies halfway between its parent's corners a and k. The fine nodes are the
 * coarse nodes, then the midpoints of the edges, then the centres of the cells. */
#include "solver/mesh.h"
#include "solver/sides.h"
#include "solver/vector.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { CORNERS = 4 };

typedef struct {
  int node[CORNERS]; /* the fine node on each side of a coarse cell */
} midpoints;

/* Returns the first number that is not a coarse node's or a midpoint's; 0 without memory. */
static int number_midpoints(const wf_mesh *coarse, midpoints middle[]) {
  int count = 0, next = coarse->node_count;
  wf_side *sides = wf_sides_sorted(coarse->cells, coarse->cell_count, &count);
  if (!sides)
    return 0;
  for (int s = 0; s < count; s++) {
    if (s == 0 || wf_side_compare(&sides[s - 1], &sides[s]) != 0)
      next++;
    middle[sides[s].cell].node[sides[s].side] = next - 1;
  }
  free(sides);
  return next;
}

static void project(wf_vector x, const wf_circle *circle) {
  const double stretch = circle->radius / wf_distance(x, circle->centre);
  for (int i = 0; i < WF_MAX_DIM; i++)
    x[i] = circle->centre[i] + stretch * (x[i] - circle->centre[i]);
}

static void place_nodes(const wf_mesh *coarse, const midpoints middle[], wf_mesh *fine) {
  memcpy(fine->x, coarse->x, coarse->node_count * sizeof *fine->x);
  for (int c = 0; c < coarse->cell_count; c++)
    for (int s = 0; s < CORNERS; s++) {
      const int *nodes = coarse->cells[c].nodes;
      for (int i = 0; i < coarse->dim; i++)
        fine->x[middle[c].node[s]][i] =
            (coarse->x[nodes[s]][i] + coarse->x[nodes[(s + 1) % CORNERS]][i]) / 2;
    }
  for (int f = 0; f < coarse->face_count; f++) {
    const wf_face *face = &coarse->faces[f];
    if (coarse->circles[face->boundary].radius > 0)
      project(fine->x[middle[face->cell].node[face->side]], &coarse->circles[face->boundary]);
  }
  /* Transfinite interpolation, so that the centre follows a curved side. */
  for (int c = 0; c < coarse->cell_count; c++)
    for (int s = 0; s < CORNERS; s++) {
      double *centre = fine->x[fine->node_count - coarse->cell_count + c];
      wf_add(centre, 0.5, fine->x[middle[c].node[s]]);
      wf_add(centre, -0.25, coarse->x[coarse->cells[c].nodes[s]]);
    }
}

static void connect_children(const wf_mesh *coarse, const midpoints middle[], wf_mesh *fine) {
  for (int c = 0; c < coarse->cell_count; c++)
    for (int k = 0; k < CORNERS; k++) {
      wf_cell *child = &fine->cells[CORNERS * c + k];
      child->shape = coarse->cells[c].shape;
      child->nodes[k] = coarse->cells[c].nodes[k];
      child->nodes[(k + 1) % CORNERS] = middle[c].node[k];
      child->nodes[(k + 2) % CORNERS] = fine->node_count - coarse->cell_count + c;
      child->nodes[(k + 3) % CORNERS] = middle[c].node[(k + 3) % CORNERS];
    }
  for (int f = 0; f < fine->face_count; f++) {
    wf_face *face = &fine->faces[f];
    *face = coarse->faces[f / 2];
    face->cell = CORNERS * face->cell + (face->side + f % 2) % CORNERS;
  }
}

wf_error wf_mesh_refine(wf_mesh **mesh, wf_fault *fault) {
  wf_mesh *coarse = *mesh, *fine = NULL;
  if (coarse->cell_count > INT_MAX / (CORNERS * WF_MAX_SIDES))
    return WF_NO_MEMORY;
  midpoints *middle = calloc(coarse->cell_count, sizeof *middle);
  const int first_centre = middle ? number_midpoints(coarse, middle) : 0;
  if (first_centre)
    fine = wf_mesh_allocate(&(wf_mesh){.dim = coarse->dim,
                                       .node_count = first_centre + coarse->cell_count,
                                       .cell_count = CORNERS * coarse->cell_count,
                                       .face_count = 2 * coarse->face_count,
                                       .boundary_count = coarse->boundary_count});
  wf_error error = WF_NO_MEMORY;
  if (fine) {
    memcpy(fine->circles, coarse->circles, coarse->boundary_count * sizeof *fine->circles);
    place_nodes(coarse, middle, fine);
    connect_children(coarse, middle, fine);
    error = wf_mesh_check_cells(fine, fault);
  }
  free(middle);
  if (error) {
    wf_mesh_destroy(fine);
    return error;
  }
  fine->coarser = coarse;
  *mesh = fine;
  return WF_OK;
}

void wf_prolong(const wf_mesh *fine, const double coarse_u[], double fine_u[]) {
  const wf_mesh *coarse = fine->coarser;
  for (int c = 0; c < fine->cell_count; c++) {
    const wf_element *element = wf_cell_element(fine, c);
    for (int a = 0; a < element->nodes; a++) {
      wf_location location = {.cell = c / CORNERS};
      wf_add(location.xi, 0.5, element->node[a]);
      wf_add(location.xi, 0.5, element->node[c % CORNERS]);
      const wf_sample sample = wf_probe(coarse, coarse_u, &location);
      double *values = &fine_u[wf_unknown(fine, fine->cells[c].nodes[a], 0)];
      memcpy(values, sample.velocity, fine->dim * sizeof *values);
      values[fine->dim] = sample.pressure;
    }
  }
}
