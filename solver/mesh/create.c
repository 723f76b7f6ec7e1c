/* From a user's cells and tags to a mesh that the solver can trust. */
#include "solver/base/fault.h"
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/mesh/curved_boundary.h"
#include "solver/mesh/mapping.h"
#include "solver/mesh/mesh.h"
#include "solver/mesh/side_matching.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { INTERIOR = -2, UNTAGGED = -1 };

static bool all_within(const int indices[], int count, int least, int limit) {
  for (int k = 0; k < count; k++)
    if (indices[k] < least || indices[k] >= limit)
      return false;
  return true;
}

static wf_error check_cell(const wf_mesh_source *source, int c, wf_fault *fault) {
  const wf_cell *cell = &source->cells[c];
  if (!wf_shape_traits_of(cell->shape))
    return wf_refuse_item(c, "a cell's shape is no wf_shape", fault);
  const wf_element *element = wf_element_of(cell->shape, source->geometry == WF_CURVED ? 2 : 1);
  if (element->dim != source->dim)
    return wf_refuse_item(c, "a cell's shape is not of the mesh's dimension", fault);
  if (!all_within(cell->nodes, element->corners, 0, source->node_count) ||
      !all_within(cell->nodes + element->corners, element->nodes - element->corners, -1,
                  source->node_count))
    return wf_refuse_item(c, "a cell's node is out of range", fault);
  return WF_OK;
}

static wf_error check_curve(const wf_mesh_source *source, int b, wf_fault *fault) {
  const double radius = source->circles ? source->circles[b].radius : 0;
  const wf_surface *surface = source->surfaces ? source->surfaces[b] : NULL;
  if (!(radius >= 0))
    return wf_refuse_item(b, "a circle's radius must be positive, or zero for none", fault);
  if (surface && (!surface->project || radius > 0))
    return wf_refuse_item(b, "a surface needs `project`, and a boundary without a circle", fault);
  return WF_OK;
}

static int corners_of_tag(const wf_face_tag *tag, wf_corner_counts sides) {
  return sides.least == sides.most ? sides.most : tag->corners;
}

/* Marks the shapes that it meets. */
static wf_error check_source(const wf_mesh_source *source, bool has_shape[WF_SHAPE_LIMIT],
                             wf_fault *fault) {
  if (!source || !source->coordinates || !source->cells || source->cell_count < 1 ||
      source->boundary_count < 1)
    return wf_refuse("a mesh needs coordinates, cells and a boundary", fault);
  if (source->cell_count > INT_MAX / WF_MAX_NODES)
    return wf_refuse("the mesh has too many cells", fault);
  if (source->tag_count < 0 || (source->tag_count > 0 && !source->tags))
    return wf_refuse("the tags are missing, or their count is negative", fault);
  if ((unsigned)source->geometry > WF_CURVED)
    return wf_refuse("the geometry is no wf_geometry", fault);
  for (int c = 0; c < source->cell_count; c++) {
    if (check_cell(source, c, fault))
      return WF_INVALID_ARGUMENT;
    has_shape[source->cells[c].shape] = true;
  }
  const wf_corner_counts sides = wf_side_corner_counts(has_shape);
  for (int t = 0; t < source->tag_count; t++) {
    const wf_face_tag *tag = &source->tags[t];
    const int corners = corners_of_tag(tag, sides);
    if (corners < sides.least || corners > sides.most)
      return wf_refuse_item(t, "a tag must say how many corners it has", fault);
    if (!all_within(&tag->boundary, 1, 0, source->boundary_count) ||
        !all_within(tag->nodes, corners, 0, source->node_count))
      return wf_refuse_item(t, "a tag's boundary or node is out of range", fault);
  }
  for (int b = 0; b < source->boundary_count; b++)
    if (check_curve(source, b, fault))
      return WF_INVALID_ARGUMENT;
  return WF_OK;
}

static void orient_cells(wf_mesh *mesh, bool is_mirrored[]) {
  wf_reference centres[WF_SHAPE_LIMIT];
  int mirrored[WF_SHAPE_LIMIT][WF_MAX_CORNERS] = {{0}};
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++) {
    const wf_element *element = wf_element_of(shape, 1);
    if (!mesh->has_shape[shape])
      continue;
    wf_reference_at_centre(element, &centres[shape]);
    for (int a = 0; a < element->nodes; a++)
      mirrored[shape][a] = wf_mirrored_node(element, a);
  }
#pragma omp parallel for if (wf_is_large(mesh))
  for (int c = 0; c < mesh->cell_count; c++) {
    is_mirrored[c] = wf_map_weight(mesh, c, &centres[mesh->shapes[c]]) < 0;
    if (!is_mirrored[c])
      continue;
    const wf_cell given = wf_mesh_cell(mesh, c);
    for (int a = 0; a < wf_cell_element(mesh, c)->nodes; a++)
      wf_nodes_of(mesh, c)[a] = given.nodes[mirrored[given.shape][a]];
  }
}

static wf_error fail_at_face(wf_error error, const wf_mesh *mesh, int index, int corners,
                             const int nodes[], wf_fault *fault) {
  wf_fault found = {.index = index, .nodes = {-1, -1, -1, -1}};
  for (int k = 0; k < corners; k++) {
    found.nodes[k] = nodes[k];
    wf_add(found.x, 1.0 / corners, mesh->x[nodes[k]]);
  }
  return wf_fail(error, found, fault);
}

static wf_error apply_tags(wf_mesh *mesh, const wf_mesh_source *source, const wf_side sides[],
                           int count, int boundary[], wf_fault *fault) {
  const wf_corner_counts counts = wf_side_corner_counts(mesh->has_shape);
  for (int s = 0; s < count; s++)
    boundary[s] = UNTAGGED;
  mesh->face_count = 0;
  for (int t = 0; t < source->tag_count; t++) {
    const wf_face_tag *tag = &source->tags[t];
    const int corners = corners_of_tag(tag, counts);
    const wf_side key = wf_side_through(corners, tag->nodes);
    const wf_side *side = bsearch(&key, sides, count, sizeof key, wf_side_compare);
    const int known = side ? boundary[side - sides] : INTERIOR;
    if (known == UNTAGGED) {
      boundary[side - sides] = tag->boundary;
      mesh->faces[mesh->face_count++] = (wf_face){side->cell, side->side, tag->boundary};
    } else if (known != tag->boundary) {
      return fail_at_face(known == INTERIOR ? WF_INTERIOR_FACE : WF_AMBIGUOUS_FACE, mesh, t,
                          corners, tag->nodes, fault);
    }
  }
  for (int s = 0; s < count; s++)
    if (boundary[s] == UNTAGGED)
      return fail_at_face(WF_UNTAGGED_FACE, mesh, sides[s].cell,
                          wf_face_corners(mesh, &(wf_face){sides[s].cell, sides[s].side}),
                          sides[s].nodes, fault);
  return WF_OK;
}

static wf_error find_faces(wf_mesh *mesh, const wf_mesh_source *source, wf_fault *fault) {
  int count = 0;
  wf_side *sides = NULL;
  wf_error error = wf_find_outer_sides(mesh, &sides, &count, fault);
  if (error)
    return error;
  int *boundary = wf_allocate(count, sizeof *boundary);
  error = boundary ? apply_tags(mesh, source, sides, count, boundary, fault) : WF_NO_MEMORY;
  free(sides);
  free(boundary);
  return error;
}

/* The slack admits coordinates that were typed with four or five digits. */
static wf_error check_curves(const wf_mesh *mesh, wf_fault *fault) {
  const double slack = 1e-3;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    if (!wf_has_curve(mesh, face->boundary))
      continue;
    for (int k = 0; k < wf_face_corners(mesh, face); k++) {
      const double *corner = mesh->x[wf_face_node(mesh, face, k)];
      const double miss = wf_project_on_curve(mesh, face->boundary, corner).distance;
      if (!(miss <= slack * wf_curve_scale(mesh, face))) {
        wf_fault found = {.index = face->boundary, .amount = miss};
        wf_copy(found.x, corner);
        return wf_fail(WF_OFF_CIRCLE, found, fault);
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

/* The lesser root stays, which keeps the paths short. */
static int unite(int parent[], int root, int other) {
  return parent[root] = parent[other] = root < other ? root : other;
}

/* Drops the nodes of no cell. A mesh in several pieces is refused, since each closed piece would
 * have a pressure level of its own. */
static wf_error keep_connected_nodes(wf_mesh *mesh, int number[], wf_fault *fault) {
  int *parent = number;
  for (int node = 0; node < mesh->node_count; node++)
    parent[node] = node;
  for (int c = 0; c < mesh->cell_count; c++) {
    const int *nodes = wf_nodes_of(mesh, c), count = wf_cell_element(mesh, c)->nodes;
    for (int a = 1, root = find_root(parent, nodes[0]); a < count; a++)
      root = unite(parent, root, find_root(parent, nodes[a]));
  }
  for (int node = 0; node < mesh->node_count; node++)
    parent[node] = find_root(parent, node);
  const int root = parent[mesh->cell_nodes[0]];
  for (int c = 0; c < mesh->cell_count; c++)
    if (parent[wf_nodes_of(mesh, c)[0]] != root)
      return wf_fail_at_cell(WF_DISCONNECTED, mesh, c, fault);
  int kept = 0;
  for (int node = 0; node < mesh->node_count; node++) {
    number[node] = parent[node] == root ? kept++ : -1;
    if (number[node] >= 0)
      wf_copy(mesh->x[number[node]], mesh->x[node]);
  }
  if (kept == mesh->node_count)
    return WF_OK;
  mesh->parts[0].interior.end = mesh->node_count = kept;
  for (int c = 0; c < mesh->cell_count; c++)
    for (int a = 0; a < wf_cell_element(mesh, c)->nodes; a++)
      wf_nodes_of(mesh, c)[a] = number[wf_nodes_of(mesh, c)[a]];
  return WF_OK;
}

static const double *place_in(const wf_mesh_source *source, int node) {
  return &source->coordinates[(size_t)node * WF_MAX_DIM];
}

/* The corners of the source's cells, unchecked; or NULL. */
static wf_mesh *copy_source(const wf_mesh_source *source, const bool has_shape[WF_SHAPE_LIMIT]) {
  wf_mesh counts = {.dim = source->dim,
                    .degree = 1,
                    .node_count = source->node_count,
                    .cell_count = source->cell_count,
                    .face_count = source->tag_count + 1,
                    .boundary_count = source->boundary_count};
  memcpy(counts.has_shape, has_shape, sizeof counts.has_shape);
  wf_mesh *mesh = wf_mesh_allocate(&counts);
  if (!mesh)
    return NULL;
  for (int node = 0; node < source->node_count; node++)
    memcpy(mesh->x[node], place_in(source, node), source->dim * sizeof(double));
#pragma omp parallel for if (wf_is_large(mesh))
  for (int c = 0; c < source->cell_count; c++) {
    mesh->shapes[c] = source->cells[c].shape;
    memcpy(wf_nodes_of(mesh, c), source->cells[c].nodes,
           wf_cell_element(mesh, c)->nodes * sizeof(int));
  }
  if (source->circles)
    memcpy(mesh->circles, source->circles, source->boundary_count * sizeof *mesh->circles);
  if (source->surfaces)
    memcpy(mesh->surfaces, source->surfaces, source->boundary_count * sizeof(const wf_surface *));
  return mesh;
}

/* What is kept of the source while its mesh is made. */
typedef struct {
  bool *is_mirrored; /* by cell */
  int *number;       /* by node */
} record;

static wf_error make_straight(wf_mesh *mesh, const wf_mesh_source *source, record *r,
                              wf_fault *fault) {
  orient_cells(mesh, r->is_mirrored);
  wf_error error = wf_check_cells(mesh, NULL, fault);
  if (!error)
    error = find_faces(mesh, source, fault);
  if (!error)
    error = check_curves(mesh, fault);
  return error ? error : keep_connected_nodes(mesh, r->number, fault);
}

/* Whether a node of a raised mesh is the middle of an edge, and further off it than round-off. */
static bool bends_edge(const wf_mesh *mesh, int cell, int a, const wf_shift *shift) {
  const wf_shape_traits *traits = &wf_shapes[mesh->shapes[cell]].traits;
  if (a >= traits->corners + traits->edges)
    return false;
  const int *ends = traits->edge[a - traits->corners], *nodes = wf_nodes_of(mesh, cell);
  return wf_length(shift->by) >
         1e-6 * wf_distance(mesh->x[nodes[ends[0]]], mesh->x[nodes[ends[1]]]);
}

typedef enum { ALL_NODES, BENT_EDGES, BENT_WALLS } nodes_to_keep;

/* The shifts from a straight raised mesh, whose cells are still in the source's order, to the
 * source's nodes. */
static void read_shifts(const wf_mesh *mesh, const wf_mesh_source *source, record *r,
                        nodes_to_keep keep, wf_shift shifts[]) {
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_element *element = wf_cell_element(mesh, c);
    for (int a = element->corners; a < element->nodes; a++) {
      const int given =
          source->cells[c].nodes[r->is_mirrored[c] ? wf_mirrored_node(element, a) : a];
      const int node = wf_nodes_of(mesh, c)[a];
      if (given < 0)
        continue;
      r->number[given] = node;
      wf_shift shift = {.is_given = true};
      for (int i = 0; i < mesh->dim; i++)
        shift.by[i] = place_in(source, given)[i] - mesh->x[node][i];
      if (keep != BENT_EDGES || bends_edge(mesh, c, a, &shift))
        shifts[node] = shift;
    }
  }
}

/* Forgets the shifts that take no face of the boundary out of its plane. */
static void keep_bent_walls(const wf_mesh *mesh, wf_shift shifts[]) {
  for (int node = 0; node < mesh->node_count; node++)
    shifts[node].is_given = false;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    wf_vector normal;
    wf_face_normal(mesh, face, normal);
    const double round_off = 1e-6 * wf_face_diameter(mesh, face) * wf_length(normal);
    for (int k = 0; k < wf_face_node_count(mesh, face); k++) {
      wf_shift *shift = &shifts[wf_face_node(mesh, face, k)];
      shift->is_given |= fabs(wf_dot(shift->by, normal)) > round_off;
    }
  }
  for (int node = 0; node < mesh->node_count; node++)
    if (!shifts[node].is_given)
      shifts[node] = (wf_shift){0};
}

typedef struct {
  nodes_to_keep keep;
  wf_bending how;
} attempt;

/* Gives a raised mesh the source's shapes. The nodes that it does not keep make way for those that
 * it does. */
static wf_error take_shapes(wf_mesh *mesh, const wf_mesh_source *source, record *r, attempt a,
                            wf_fault *fault) {
  wf_shift *shifts = calloc(mesh->node_count, sizeof *shifts);
  if (!shifts)
    return WF_NO_MEMORY;
  wf_prolong(mesh, WF_MAX_DIM, (const double *)mesh->coarser->x, (double *)mesh->x);
  mesh->has_bent_layers = false;
  read_shifts(mesh, source, r, a.keep, shifts);
  wf_error error = WF_OK;
  if (a.keep == BENT_EDGES)
    wf_compress_layers(mesh, shifts);
  if (a.keep == BENT_WALLS) {
    keep_bent_walls(mesh, shifts);
    error = wf_bend_layers(mesh, shifts);
  }
  if (!error)
    error = wf_bend(mesh, a.how, shifts);
  free(shifts);
  if (!error)
    error = wf_bend_to_curves(mesh, a.how);
  return error ? error : wf_check_cells(mesh, NULL, fault);
}

/* Gmsh curves a wall but not the thin layers on it, which then fold. */
static wf_error make_curved(wf_mesh *mesh, const wf_mesh_source *source, record *r,
                            wf_fault *fault) {
  static const attempt attempts[] = {{ALL_NODES, WF_MOVE_WALLS_IF_SOUND},
                                     {BENT_EDGES, WF_MOVE_WALLS_IF_SOUND},
                                     {BENT_WALLS, WF_BEND_LAYERS},
                                     {ALL_NODES, WF_MOVE_WALLS},
                                     {BENT_EDGES, WF_MOVE_WALLS}};
  wf_error error = WF_BAD_CELL;
  for (size_t k = 0; error == WF_BAD_CELL && k < sizeof attempts / sizeof *attempts; k++)
    if (attempts[k].keep != BENT_EDGES || wf_may_compress_layers(mesh))
      error = take_shapes(mesh, source, r, attempts[k],
                          attempts[k].how == WF_MOVE_WALLS ? NULL : fault);
  return error ? error : wf_mesh_renumber(mesh, source->node_count, r->number, fault);
}

wf_error wf_mesh_create(const wf_mesh_source *source, wf_mesh **mesh, wf_fault *fault) {
  *mesh = NULL;
  bool has_shape[WF_SHAPE_LIMIT] = {false};
  if (check_source(source, has_shape, fault))
    return WF_INVALID_ARGUMENT;
  wf_mesh *made = copy_source(source, has_shape);
  record r = {calloc(source->cell_count, sizeof(bool)), calloc(source->node_count, sizeof(int))};
  wf_error error =
      made && r.is_mirrored && r.number ? make_straight(made, source, &r, fault) : WF_NO_MEMORY;
  if (!error && source->geometry == WF_CURVED) {
    wf_mesh *raised = NULL;
    error = wf_mesh_raise(made, &raised);
    if (!error) {
      raised->coarser = made;
      made = raised;
      error = make_curved(made, source, &r, fault);
    }
  }
  if (!error && source->numbers)
    memcpy(source->numbers, r.number, source->node_count * sizeof *r.number);
  free(r.is_mirrored);
  free(r.number);
  if (error)
    wf_mesh_destroy(made);
  else
    *mesh = made;
  return error;
}
