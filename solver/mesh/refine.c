/* Finer meshes. To refine one is to give it the nodes of degree 2, and to split each cell at them.
 */
#include "solver/base/fault.h"
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/mesh/curved_boundary.h"
#include "solver/mesh/mapping.h"

#include <limits.h>
#include <string.h>

static int split_number(const wf_mesh *mesh, int cell) {
  const wf_shape_descriptor *shape = &wf_shapes[mesh->shapes[cell]];
  return shape->choose_split
             ? shape->choose_split((const wf_vector *)mesh->x, wf_nodes_of(mesh, cell))
             : 0;
}

static const wf_split *split_of(const wf_mesh *mesh, int cell) {
  return &wf_shapes[mesh->shapes[cell]].splits[split_number(mesh, cell)];
}

/* The counts of the refined mesh. All splits of a shape have children of the same shapes. */
static wf_error count_children(const wf_mesh *parent, wf_mesh *counts) {
  *counts = *parent;
  counts->degree = 1;
  long long cells = 0;
  for (int c = 0; c < parent->cell_count; c++)
    cells += wf_shapes[parent->shapes[c]].splits->count;
  if (cells > INT_MAX / parent->node_stride)
    return WF_TOO_LARGE;
  counts->cell_count = (int)cells;
  counts->face_count <<= parent->dim - 1;
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++)
    if (parent->has_shape[shape])
      for (int k = 0; k < wf_shapes[shape].splits->count; k++)
        counts->has_shape[wf_shapes[shape].splits->child[k].shape] = true;
  return WF_OK;
}

/* Whether a child's side lies in that of its parent. */
static bool lies_in(const wf_element *parent, const wf_reference_side *whole,
                    const struct wf_child *child, const wf_reference_side *part) {
  for (int j = 0; j < part->corners; j++)
    if (wf_dot(whole->n, parent->node[child->corner[part->nodes[j]]]) != whole->height)
      return false;
  return true;
}

static void split_face(const wf_mesh *parent, const wf_face *face, int first_child, wf_mesh *fine) {
  const wf_element *element = wf_cell_element(parent, face->cell);
  const wf_split *split = split_of(parent, face->cell);
  for (int k = 0; k < split->count; k++) {
    const wf_element *own = wf_element_of(split->child[k].shape, 1);
    for (int side = 0; side < own->sides; side++)
      if (lies_in(element, &element->side[face->side], &split->child[k], &own->side[side]))
        fine->faces[fine->face_count++] = (wf_face){first_child + k, side, face->boundary};
  }
}

/* The children of a cell are consecutive, and in the order of their parents. */
static void split_cells(const wf_mesh *parent, int first_child[], wf_mesh *fine) {
  for (int c = 0, cell = 0; c < parent->cell_count; c++) {
    const wf_split *split = split_of(parent, c);
    const int *nodes = wf_nodes_of(parent, c);
    first_child[c] = cell;
    for (const struct wf_child *child = split->child; child < split->child + split->count;
         child++, cell++) {
      fine->shapes[cell] = child->shape;
      for (int a = 0, corners = wf_shapes[child->shape].traits.corners; a < corners; a++)
        wf_nodes_of(fine, cell)[a] = nodes[child->corner[a]];
    }
  }
  fine->face_count = 0;
  for (const wf_face *face = parent->faces; face < parent->faces + parent->face_count; face++)
    split_face(parent, face, first_child[face->cell], fine);
}

/* From a mesh of degree 2, one of degree 1 on the same nodes and with the same parents. Destroy it
 * whatever the outcome. */
static wf_error split_mesh(const wf_mesh *parent, wf_mesh **made) {
  wf_mesh counts;
  if (count_children(parent, &counts))
    return WF_TOO_LARGE;
  wf_mesh *fine = *made = wf_mesh_allocate(&counts);
  if (!fine)
    return WF_NO_MEMORY;
  const size_t parents = (size_t)parent->node_count << parent->dim;
  fine->parents = wf_allocate(parents, sizeof *fine->parents);
  int *first_child = wf_allocate(parent->cell_count, sizeof *first_child);
  const bool is_allocated = fine->parents && first_child;
  if (is_allocated) {
    memcpy(fine->x, parent->x, parent->node_count * sizeof *fine->x);
    memcpy(fine->parents, parent->parents, parents * sizeof *fine->parents);
    split_cells(parent, first_child, fine);
  }
  free(first_child);
  return is_allocated ? WF_OK : WF_NO_MEMORY;
}

/* Node a of a raised child, as a point of its parent. */
static void find_in_parent(const wf_element *parent, const struct wf_child *child, int a,
                           wf_reference *at) {
  const wf_element *own = wf_element_of(child->shape, 1);
  wf_vector xi = {0};
  wf_reference_point(own, own->node[a], at);
  for (int c = 0; c < own->corners; c++)
    wf_add(xi, at->N[c], parent->node[child->corner[c]]);
  wf_reference_point(parent, xi, at);
}

/* Places the new nodes of one cell's children, which start at `first_child`. `points` has room for
 * each of those nodes, and is shared by the cells that have the same split. A point is found when
 * it is first needed, and has weight zero until then. */
static void place_children(const wf_mesh *parent, int cell, const wf_split *split, int first_child,
                           wf_reference points[], bool is_placed[], wf_mesh *raised) {
  for (int k = 0; k < split->count; k++) {
    const wf_element *own = wf_cell_element(raised, first_child + k);
    for (int a = own->corners; a < own->nodes; a++) {
      const int node = wf_nodes_of(raised, first_child + k)[a];
      wf_reference *at = &points[k * raised->node_stride + a];
      if (is_placed[node])
        continue;
      if (at->weight == 0)
        find_in_parent(wf_cell_element(parent, cell), &split->child[k], a, at);
      wf_place_of(parent, cell, at, raised->x[node]);
      is_placed[node] = true;
    }
  }
}

/* Moves the new nodes of the children, raised, onto their parents' curved shapes. */
static wf_error inherit_shapes(const wf_mesh *parent, wf_mesh *raised) {
  wf_reference *points[WF_SHAPE_LIMIT][WF_MAX_SPLITS] = {{NULL}};
  bool *is_placed = wf_allocate(raised->node_count, sizeof *is_placed);
  bool is_allocated = is_placed;
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++) {
    if (!parent->has_shape[shape])
      continue;
    for (int number = 0; number < wf_shapes[shape].split_count; number++) {
      const size_t children = wf_shapes[shape].splits[number].count;
      points[shape][number] = calloc(children * raised->node_stride, sizeof(wf_reference));
      is_allocated = is_allocated && points[shape][number];
    }
  }
  raised->geometry = WF_CURVED;
  for (int cell = 0, first_child = 0; is_allocated && cell < parent->cell_count; cell++) {
    const int number = split_number(parent, cell);
    const wf_split *split = &wf_shapes[parent->shapes[cell]].splits[number];
    place_children(parent, cell, split, first_child, points[parent->shapes[cell]][number],
                   is_placed, raised);
    first_child += split->count;
  }
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++)
    for (int number = 0; number < WF_MAX_SPLITS; number++)
      free(points[shape][number]);
  free(is_placed);
  return is_allocated ? WF_OK : WF_NO_MEMORY;
}

/* Checks the cells that have a node off its parents' mean; the others are as sound as their
 * parents. That node's children are the only ones that it bends. */
static wf_error check_bent_cells(const wf_mesh *mesh, const wf_mesh *coarser, wf_fault *fault) {
  if (mesh->geometry == WF_STRAIGHT)
    return WF_OK;
  wf_vector *straight = wf_allocate(mesh->node_count, sizeof *straight);
  bool *is_moved = wf_allocate(mesh->node_count, sizeof *is_moved);
  wf_error error = WF_NO_MEMORY;
  if (straight && is_moved) {
    wf_prolong(mesh, WF_MAX_DIM, (const double *)coarser->x, (double *)straight);
    for (int node = 0; node < mesh->node_count; node++)
      is_moved[node] = wf_distance(mesh->x[node], straight[node]) != 0;
    error = wf_check_cells(mesh, is_moved, fault);
  }
  free(is_moved);
  free(straight);
  return error;
}

/* Makes `fine`, and unless it is NULL `raised`, from a mesh of degree 2 whose corners are `coarse`.
 */
static wf_error make_finer(const wf_mesh *parent, const wf_mesh *coarse, wf_bending how,
                           wf_mesh **fine, wf_mesh **raised, wf_fault *fault) {
  wf_error error = split_mesh(parent, fine);
  /* The child that stands on its apex can fold where a flat pyramid has a warped base. */
  if (!error)
    error = parent->has_shape[WF_PYRAMID] ? wf_check_cells(*fine, NULL, fault)
                                          : check_bent_cells(*fine, coarse, fault);
  if (error)
    return error;
  if (!raised)
    return wf_mesh_renumber(*fine, 0, NULL, fault);
  error = wf_mesh_raise(*fine, raised);
  wf_mesh *top = *raised;
  if (!error && parent->geometry == WF_CURVED)
    error = inherit_shapes(parent, top);
  if (!error)
    error = wf_bend_to_curves(top, how);
  if (!error)
    error = check_bent_cells(top, *fine, fault);
  if (!error)
    error = wf_mesh_renumber(*fine, (size_t)top->node_count << top->dim, top->parents, fault);
  return error ? error : wf_mesh_renumber(top, 0, NULL, fault);
}

/* Destroys a mesh, but not the coarser ones. */
static void discard(wf_mesh *mesh) {
  if (mesh)
    mesh->coarser = NULL;
  wf_mesh_destroy(mesh);
}

/* It leaves the mesh as it was if it fails. */
typedef wf_error mesh_change(wf_mesh **mesh, wf_bending how, wf_fault *fault);

/* The fault is that of bent layers, since only those cells are beyond help. */
static wf_error try_bendings(mesh_change *change, wf_mesh **mesh, wf_fault *fault) {
  wf_error error =
      (*mesh)->has_bent_layers ? WF_BAD_CELL : change(mesh, WF_MOVE_WALLS_IF_SOUND, fault);
  if (error == WF_BAD_CELL)
    error = change(mesh, WF_BEND_LAYERS, fault);
  return error == WF_BAD_CELL ? change(mesh, WF_MOVE_WALLS, NULL) : error;
}

static wf_error refine(wf_mesh **mesh, wf_bending how, wf_fault *fault) {
  const bool is_raised = (*mesh)->degree == 2;
  wf_mesh *coarse = is_raised ? (*mesh)->coarser : *mesh, *fine = NULL, *raised = NULL;
  wf_mesh *parent = *mesh;
  wf_error error = is_raised ? WF_OK : wf_mesh_raise(coarse, &parent);
  if (!error && !is_raised)
    error = wf_bend_to_curves(parent, how);
  if (!error)
    error = make_finer(parent, coarse, how, &fine, is_raised ? &raised : NULL, fault);
  if (!error || !is_raised)
    discard(parent);
  if (error) {
    discard(fine);
    discard(raised);
    return error;
  }
  fine->coarser = coarse;
  if (raised)
    raised->coarser = fine;
  *mesh = raised ? raised : fine;
  return WF_OK;
}

wf_error wf_mesh_refine(wf_mesh **mesh, wf_fault *fault) {
  return *mesh ? try_bendings(refine, mesh, fault) : wf_refuse("there is no mesh", fault);
}

/* The straight faces remember how far the curved ones reached, for wf_mesh_locate. */
static void lower_degree(wf_mesh **mesh) {
  wf_mesh *old = *mesh;
  for (int f = 0; f < old->face_count; f++)
    old->coarser->faces[f].bulge =
        (float)(wf_face_bulge(old, &old->faces[f]) / wf_face_diameter(old, &old->faces[f]));
  *mesh = old->coarser;
  discard(old);
}

static wf_error raise_degree(wf_mesh **mesh, wf_bending how, wf_fault *fault) {
  wf_mesh *old = *mesh;
  wf_mesh *raised = NULL;
  wf_error error = wf_mesh_raise(old, &raised);
  if (!error)
    error = wf_bend_to_curves(raised, how);
  if (!error)
    error = check_bent_cells(raised, old, fault);
  if (!error)
    error = wf_mesh_renumber(raised, 0, NULL, fault);
  if (error) {
    discard(raised);
    return error;
  }
  raised->coarser = old;
  *mesh = raised;
  return WF_OK;
}

wf_error wf_mesh_set_degree(wf_mesh **mesh, int degree, wf_fault *fault) {
  if (!*mesh)
    return wf_refuse("there is no mesh", fault);
  if (degree < 1 || degree > WF_MAX_DEGREE)
    return wf_refuse("the degree must be 1 or 2", fault);
  if (degree < (*mesh)->degree)
    lower_degree(mesh);
  return degree > (*mesh)->degree ? try_bendings(raise_degree, mesh, fault) : WF_OK;
}

/* The degree is raised first and lowered last, so that refinement follows the cells' curves. */
wf_error wf_mesh_create_refined(const wf_mesh *coarse, int refinements, int degree, wf_mesh **mesh,
                                wf_fault *fault) {
  *mesh = NULL;
  if (!coarse || refinements < 0 || degree < 1 || degree > WF_MAX_DEGREE)
    return wf_refuse("it needs a mesh, no negative count of refinements, and degree 1 or 2", fault);
  wf_mesh *made = wf_mesh_copy(coarse);
  wf_error error = made ? wf_mesh_reorder(made, fault) : WF_NO_MEMORY;
  if (!error && degree > made->degree)
    error = wf_mesh_set_degree(&made, degree, fault);
  for (int level = 0; !error && level < refinements; level++)
    error = wf_mesh_refine(&made, fault);
  if (!error)
    error = wf_mesh_set_degree(&made, degree, fault);
  if (error)
    wf_mesh_destroy(made);
  else
    *mesh = made;
  return error;
}
