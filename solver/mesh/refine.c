/* Finer meshes. To refine one is to give it the nodes of degree 2, and to split each cell at them.
 */
#include "solver/base/fault.h"
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/mesh/curved_boundary.h"
#include "solver/mesh/mapping.h"

#include <limits.h>
#include <string.h>

enum { MOST_CHILDREN = 1 << WF_MAX_DIM, OCTAHEDRON_AXES = 3 };

/* The children's corners, as nodes of their parent. */
typedef struct {
  int corner[MOST_CHILDREN][WF_MAX_CORNERS];
} child_cells;

/* The middles of a tetrahedron's opposite edges. */
static const int opposite_middles[OCTAHEDRON_AXES][2] = {{4, 8}, {6, 9}, {7, 5}};

/* Corner a of child k lies halfway between its parent's corners a and k. That leaves of a triangle
 * its middle, and of a tetrahedron an octahedron, which is cut into four round one of its axes. */
static child_cells children_of(wf_shape shape, int axis) {
  const wf_element *element = wf_element_of(shape, 2);
  child_cells b = {0};
  for (int k = 0; k < element->corners; k++)
    for (int a = 0; a < element->corners; a++) {
      wf_vector xi = {0};
      wf_add(xi, 0.5, element->node[a]);
      wf_add(xi, 0.5, element->node[k]);
      b.corner[k][a] = wf_node_at(element, xi);
    }
  for (int a = 0; shape == WF_TRIANGLE && a < 3; a++)
    b.corner[3][a] = 3 + a;
  for (int k = 0; shape == WF_TETRAHEDRON && k < 4; k++)
    for (int j = 0; j < 2; j++) {
      b.corner[4 + k][j] = opposite_middles[axis][j];
      b.corner[4 + k][2 + j] = opposite_middles[(axis + 1 + (k + j) % 2) % 3][(k + j) / 2 % 2];
    }
  return b;
}

/* The axis between the longest pair of edges is short, so the cells' shapes do not decay. The six
 * tetrahedra of a cube have children like themselves. Ties go by order, not by round-off. */
static int axis_of(const wf_mesh *mesh, int cell) {
  static const int edges[OCTAHEDRON_AXES][4] = {{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}};
  const int *n = wf_nodes_of(mesh, cell);
  int axis = 0;
  double longest = 0;
  for (int k = 0; mesh->shapes[cell] == WF_TETRAHEDRON && k < OCTAHEDRON_AXES; k++) {
    const int *e = edges[k];
    const double length = wf_distance(mesh->x[n[e[0]]], mesh->x[n[e[1]]]) +
                          wf_distance(mesh->x[n[e[2]]], mesh->x[n[e[3]]]);
    if (length > (1 + 1e-6) * longest) {
      longest = length;
      axis = k;
    }
  }
  return axis;
}

typedef struct {
  const wf_mesh *parent; /* of degree 2 */
  int children;
  child_cells child_tables[WF_SHAPES][OCTAHEDRON_AXES];
} splitting;

static const child_cells *children_in(const splitting *s, int cell) {
  return &s->child_tables[s->parent->shapes[cell]][axis_of(s->parent, cell)];
}

/* The sides of the children that lie in their parent's face. */
static void split_face(const splitting *s, const wf_face *face, wf_mesh *fine) {
  const wf_element *element = wf_cell_element(s->parent, face->cell);
  const wf_reference_side *whole = &element->side[face->side];
  const child_cells *b = children_in(s, face->cell);
  for (int k = 0; k < s->children; k++)
    for (int side = 0; side < element->sides; side++) {
      bool is_part = true;
      for (int j = 0; is_part && j < element->side_corners; j++)
        is_part = wf_dot(whole->n, element->node[b->corner[k][element->side[side].nodes[j]]]) ==
                  whole->height;
      if (is_part)
        fine->faces[fine->face_count++] =
            (wf_face){face->cell * s->children + k, side, face->boundary};
    }
}

/* A mesh of degree 1 on the same nodes and with the same parents, or NULL. */
static wf_mesh *split(const splitting *s) {
  const wf_mesh *parent = s->parent;
  const size_t parents = (size_t)parent->node_count << parent->dim;
  wf_mesh counts = *parent;
  counts.degree = 1;
  counts.cell_count *= s->children;
  counts.face_count *= s->children / 2;
  wf_mesh *fine = wf_mesh_allocate(&counts);
  if (!fine || !(fine->parents = wf_allocate(parents, sizeof *fine->parents))) {
    wf_mesh_destroy(fine);
    return NULL;
  }
  memcpy(fine->x, parent->x, parent->node_count * sizeof *fine->x);
  memcpy(fine->parents, parent->parents, parents * sizeof *fine->parents);
  for (int c = 0, child = 0; c < parent->cell_count; c++) {
    const child_cells *b = children_in(s, c);
    const int corners = wf_cell_element(parent, c)->corners, *nodes = wf_nodes_of(parent, c);
    for (int k = 0; k < s->children; k++, child++) {
      fine->shapes[child] = parent->shapes[c];
      for (int a = 0; a < corners; a++)
        wf_nodes_of(fine, child)[a] = nodes[b->corner[k][a]];
    }
  }
  fine->face_count = 0;
  for (int f = 0; f < parent->face_count; f++)
    split_face(s, &parent->faces[f], fine);
  return fine;
}

/* Node a of a raised child, as a point of its parent. */
static void find_in_parent(wf_shape shape, const int corner[], int a, wf_reference *at) {
  const wf_element *element = wf_element_of(shape, 2);
  wf_vector xi = {0};
  wf_reference_point(wf_element_of(shape, 1), element->node[a], at);
  for (int c = 0; c < element->corners; c++)
    wf_add(xi, at->N[c], element->node[corner[c]]);
  wf_reference_point(element, xi, at);
}

/* Moves the new nodes of the children, raised, onto their parents' curved shapes. A point is found
 * when it is first needed, and has weight zero until then. */
static wf_error inherit_shapes(const splitting *s, wf_mesh *raised) {
  const size_t each = (size_t)s->children * raised->node_stride;
  bool *is_placed = wf_allocate(raised->node_count, sizeof *is_placed);
  wf_reference *points = calloc(each * OCTAHEDRON_AXES, sizeof *points);
  const bool is_allocated = is_placed && points;
  raised->geometry = WF_CURVED;
  for (int child = 0; is_allocated && child < raised->cell_count; child++) {
    const int cell = child / s->children, k = child % s->children;
    const wf_shape shape = raised->shapes[child];
    const int kind = shape == WF_TRIANGLE ? 1 : axis_of(s->parent, cell);
    const wf_element *element = wf_cell_element(raised, child);
    for (int a = element->corners; a < element->nodes; a++) {
      const int node = wf_nodes_of(raised, child)[a];
      wf_reference *at = &points[kind * each + (size_t)k * raised->node_stride + a];
      if (is_placed[node])
        continue;
      if (at->weight == 0)
        find_in_parent(shape, children_in(s, cell)->corner[k], a, at);
      wf_place_of(s->parent, cell, at, raised->x[node]);
      is_placed[node] = true;
    }
  }
  free(is_placed);
  free(points);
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
static wf_error make_finer(const wf_mesh *parent, const wf_mesh *coarse, wf_mesh **fine,
                           wf_mesh **raised, wf_fault *fault) {
  splitting s = {parent, 1 << parent->dim};
  for (int shape = 0; shape < WF_SHAPES; shape++)
    for (int axis = 0; parent->has_shape[shape] && axis < OCTAHEDRON_AXES; axis++)
      s.child_tables[shape][axis] = children_of(shape, axis);
  if (parent->cell_count > INT_MAX / (s.children * parent->node_stride) || !(*fine = split(&s)))
    return WF_NO_MEMORY;
  wf_error error = check_bent_cells(*fine, coarse, fault);
  if (error)
    return error;
  if (!raised)
    return wf_mesh_renumber(*fine, 0, NULL);
  wf_mesh *top = *raised = wf_mesh_raise(*fine);
  if (!top || (parent->geometry == WF_CURVED && inherit_shapes(&s, top)) || wf_bend_to_circles(top))
    return WF_NO_MEMORY;
  error = check_bent_cells(top, *fine, fault);
  if (!error)
    error = wf_mesh_renumber(*fine, (size_t)top->node_count << top->dim, top->parents);
  return error ? error : wf_mesh_renumber(top, 0, NULL);
}

/* Destroys a mesh, but not the coarser ones. */
static void discard(wf_mesh *mesh) {
  if (mesh)
    mesh->coarser = NULL;
  wf_mesh_destroy(mesh);
}

wf_error wf_mesh_refine(wf_mesh **mesh, wf_fault *fault) {
  if (!*mesh)
    return wf_refuse("there is no mesh", fault);
  const bool is_raised = (*mesh)->degree == 2;
  wf_mesh *coarse = is_raised ? (*mesh)->coarser : *mesh, *fine = NULL, *raised = NULL;
  wf_mesh *parent = is_raised ? *mesh : wf_mesh_raise(coarse);
  wf_error error = parent ? WF_OK : WF_NO_MEMORY;
  if (!error && !is_raised)
    error = wf_bend_to_circles(parent);
  if (!error)
    error = make_finer(parent, coarse, &fine, is_raised ? &raised : NULL, fault);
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

/* The straight faces remember how far the curved ones reached, for wf_mesh_locate. */
static void lower_degree(wf_mesh **mesh) {
  wf_mesh *old = *mesh;
  for (int f = 0; f < old->face_count; f++)
    old->coarser->faces[f].bulge =
        (float)(wf_face_bulge(old, &old->faces[f]) / wf_face_diameter(old, &old->faces[f]));
  *mesh = old->coarser;
  discard(old);
}

static wf_error raise_degree(wf_mesh **mesh, wf_fault *fault) {
  wf_mesh *old = *mesh;
  wf_mesh *raised = wf_mesh_raise(old);
  wf_error error = raised ? wf_bend_to_circles(raised) : WF_NO_MEMORY;
  if (!error)
    error = check_bent_cells(raised, old, fault);
  if (!error)
    error = wf_mesh_renumber(raised, 0, NULL);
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
  return degree > (*mesh)->degree ? raise_degree(mesh, fault) : WF_OK;
}
