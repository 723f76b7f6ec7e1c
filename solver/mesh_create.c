/* From a user's cells and tags to a mesh that the solver can trust. */
#include "solver/mapping.h"
#include "solver/mesh.h"
#include "solver/sides.h"
#include "solver/vector.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { INTERIOR = -2, UNTAGGED = -1 };

static bool all_below(const int indices[], int count, int limit) {
  for (int k = 0; k < count; k++)
    if (indices[k] < 0 || indices[k] >= limit)
      return false;
  return true;
}

static bool is_well_formed(const wf_mesh_source *source) {
  bool ok = source->cell_count > 0 && source->cell_count <= INT_MAX / WF_MAX_SIDES &&
            source->boundary_count > 0;
  for (int c = 0; ok && c < source->cell_count; c++) {
    const wf_cell *cell = &source->cells[c];
    ok = (unsigned)cell->shape < WF_SHAPES && wf_element_of(cell->shape)->dim == source->dim &&
         all_below(cell->nodes, wf_element_of(cell->shape)->nodes, source->node_count);
  }
  for (int t = 0; ok && t < source->tag_count; t++)
    ok = all_below(&source->tags[t].boundary, 1, source->boundary_count) &&
         all_below(source->tags[t].nodes, WF_MAX_FACE_CORNERS, source->node_count);
  return ok;
}

static void orient_cells(wf_mesh *mesh) {
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_element *element = wf_cell_element(mesh, c);
    const wf_cell given = mesh->cells[c];
    if (wf_cell_centre(mesh, c).weight < 0)
      for (int a = 0; a < element->nodes; a++)
        mesh->cells[c].nodes[a] = given.nodes[element->mirrored[a]];
  }
}

static wf_error blame_face(wf_error error, const wf_mesh *mesh, int index, const int nodes[],
                           wf_fault *fault) {
  *fault = (wf_fault){.index = index};
  for (int k = 0; k < WF_MAX_FACE_CORNERS; k++) {
    fault->nodes[k] = nodes[k];
    wf_add(fault->x, 1.0 / WF_MAX_FACE_CORNERS, mesh->x[nodes[k]]);
  }
  return error;
}

/* Sets boundary[s] for each side. Oriented neighbours run through their common side in opposite
 * senses, so two that agree lie on the same side of it. */
static wf_error classify_sides(const wf_mesh *mesh, const wf_side sides[], int count,
                               int boundary[], wf_fault *fault) {
  for (int s = 0; s < count; s++) {
    boundary[s] = UNTAGGED;
    if (s == 0 || wf_side_compare(&sides[s - 1], &sides[s]) != 0)
      continue;
    if (boundary[s - 1] == INTERIOR || sides[s - 1].reversed == sides[s].reversed)
      return wf_blame_cell(WF_OVERLAP, mesh, sides[s].cell, fault);
    boundary[s - 1] = boundary[s] = INTERIOR;
  }
  return WF_OK;
}

static wf_error apply_tags(wf_mesh *mesh, const wf_mesh_source *source, const wf_side sides[],
                           int count, int boundary[], wf_fault *fault) {
  for (int t = 0; t < source->tag_count; t++) {
    const wf_face_tag *tag = &source->tags[t];
    const wf_side key = wf_side_between(tag->nodes[0], tag->nodes[1]);
    const wf_side *side = bsearch(&key, sides, count, sizeof key, wf_side_compare);
    const int known = side ? boundary[side - sides] : INTERIOR;
    if (known == UNTAGGED) {
      boundary[side - sides] = tag->boundary;
      mesh->faces[mesh->face_count++] = (wf_face){side->cell, side->side, tag->boundary};
    } else if (known != tag->boundary) {
      return blame_face(known == INTERIOR ? WF_INTERIOR_FACE : WF_AMBIGUOUS_FACE, mesh, t,
                        tag->nodes, fault);
    }
  }
  for (int s = 0; s < count; s++)
    if (boundary[s] == UNTAGGED)
      return blame_face(WF_UNTAGGED_FACE, mesh, sides[s].cell, sides[s].nodes, fault);
  return WF_OK;
}

static wf_error find_faces(wf_mesh *mesh, const wf_mesh_source *source, wf_fault *fault) {
  int count = 0;
  wf_side *sides = wf_sides_sorted(mesh, &count);
  int *boundary = calloc(mesh->cell_count, WF_MAX_SIDES * sizeof *boundary);
  wf_error error = WF_NO_MEMORY;
  mesh->face_count = 0;
  if (sides && boundary)
    error = classify_sides(mesh, sides, count, boundary, fault);
  if (!error)
    error = apply_tags(mesh, source, sides, count, boundary, fault);
  free(sides);
  free(boundary);
  return error;
}

/* The slack admits coordinates that were typed with four or five digits. */
static wf_error check_circles(const wf_mesh *mesh, wf_fault *fault) {
  const double slack = 1e-3;
  for (int f = 0; f < mesh->face_count; f++) {
    const wf_circle *circle = &mesh->circles[mesh->faces[f].boundary];

    for (int k = 0; circle->radius > 0 && k < WF_MAX_FACE_CORNERS; k++) {
      const double *corner = mesh->x[wf_mesh_face(mesh, f).nodes[k]];
      const double miss = fabs(wf_distance(corner, circle->centre) - circle->radius);
      if (!(miss <= slack * circle->radius)) {
        *fault = (wf_fault){.index = mesh->faces[f].boundary, .amount = miss};
        wf_copy(fault->x, corner);
        return WF_OFF_CIRCLE;
      }
    }
  }
  return WF_OK;
}

static int find_root(int parent[], int node) {
  while (parent[node] != node)
    node = parent[node] = parent[parent[node]];
  return node;
}

/* Drops the nodes of no cell. A mesh in several pieces is refused, since each closed piece would
 * have a pressure level of its own. */
static wf_error keep_connected_nodes(wf_mesh *mesh, int parent[], int number[], wf_fault *fault) {
  for (int node = 0; node < mesh->node_count; node++)
    parent[node] = node;
  for (int c = 0; c < mesh->cell_count; c++)
    for (int a = 1; a < wf_cell_element(mesh, c)->nodes; a++) {
      const int root = find_root(parent, mesh->cells[c].nodes[0]);
      parent[find_root(parent, mesh->cells[c].nodes[a])] = root;
    }
  const int root = find_root(parent, mesh->cells[0].nodes[0]);
  for (int c = 0; c < mesh->cell_count; c++)
    if (find_root(parent, mesh->cells[c].nodes[0]) != root)
      return wf_blame_cell(WF_DISCONNECTED, mesh, c, fault);
  int kept = 0;
  for (int node = 0; node < mesh->node_count; node++)
    if (find_root(parent, node) == root) {
      wf_copy(mesh->x[kept], mesh->x[node]);
      number[node] = kept++;
    }
  mesh->node_count = kept;
  for (int c = 0; c < mesh->cell_count; c++)
    for (int a = 0; a < wf_cell_element(mesh, c)->nodes; a++)
      mesh->cells[c].nodes[a] = number[mesh->cells[c].nodes[a]];
  return WF_OK;
}

static void copy_source(wf_mesh *mesh, const wf_mesh_source *source) {
  for (int node = 0; node < source->node_count; node++)
    memcpy(mesh->x[node], &source->coordinates[(size_t)node * WF_MAX_DIM],
           source->dim * sizeof(double));
  memcpy(mesh->cells, source->cells, source->cell_count * sizeof *mesh->cells);
  if (source->circles)
    memcpy(mesh->circles, source->circles, source->boundary_count * sizeof *mesh->circles);
}

wf_error wf_mesh_create(const wf_mesh_source *source, wf_mesh **mesh, wf_fault *fault) {
  *mesh = NULL;
  if (!is_well_formed(source))
    return WF_INVALID_ARGUMENT;
  wf_mesh *made = wf_mesh_allocate(&(wf_mesh){.dim = source->dim,
                                              .node_count = source->node_count,
                                              .cell_count = source->cell_count,
                                              .face_count = source->tag_count + 1,
                                              .boundary_count = source->boundary_count});
  int *work = calloc(source->node_count, 2 * sizeof *work);
  wf_error error = WF_NO_MEMORY;
  if (made && work) {
    copy_source(made, source);
    orient_cells(made);
    error = WF_OK;
  }
  for (int cell = 0; !error && cell < source->cell_count; cell++)
    error = wf_check_cell(made, cell, fault);
  if (!error)
    error = find_faces(made, source, fault);
  if (!error)
    error = check_circles(made, fault);
  if (!error)
    error = keep_connected_nodes(made, work, work + source->node_count, fault);
  free(work);
  if (error) {
    wf_mesh_destroy(made);
    return error;
  }
  made->part_count = 1;
  made->parts[0] = (wf_part){.cells = {0, made->cell_count}, .interior = {0, made->node_count}};
  *mesh = made;
  return WF_OK;
}
