/* Periodic boundaries: which nodes are twins, and how vectors pass between them. */
#include "solver/base/fault.h"
#include "solver/base/memory.h"
#include "solver/mesh/mapping.h"

#include <stdlib.h>
#include <string.h>

/* ---- Matching faces ---- */

typedef struct {
  double key; /* its place along a direction in which no mesh has rows of faces */
  wf_vector centre;
  const wf_face *face;
} located_face;

typedef struct {
  int count;
  located_face *at; /* in the order of their keys */
} face_list;

static const wf_vector key_direction = {0.4364357804719848, 0.7237468644557459, 0.5345224838248488};

static int compare_keys(const void *left, const void *right) {
  const located_face *a = left, *b = right;
  return (a->key > b->key) - (a->key < b->key);
}

static double *node_of(const wf_mesh *mesh, const wf_face *face, int k) {
  return mesh->x[wf_face_node(mesh, face, k)];
}

static located_face locate_face(const wf_mesh *mesh, const wf_face *face, const wf_vector shift) {
  located_face found = {.face = face};
  const int corners = wf_face_corners(mesh, face);
  for (int k = 0; k < corners; k++)
    wf_add(found.centre, 1.0 / corners, node_of(mesh, face, k));
  wf_add(found.centre, 1, shift);
  found.key = wf_dot(found.centre, key_direction);
  return found;
}

static face_list list_faces(const wf_mesh *mesh, int boundary) {
  face_list list = {.at = wf_allocate(mesh->face_count, sizeof *list.at)};
  for (int f = 0; list.at && f < mesh->face_count; f++)
    if (mesh->faces[f].boundary == boundary)
      list.at[list.count++] = locate_face(mesh, &mesh->faces[f], (wf_vector){0});
  if (list.at)
    qsort(list.at, list.count, sizeof *list.at, compare_keys);
  return list;
}

/* A mesher's twins may differ by the digits of its file. The nodes of a finer mesh may differ by
 * more, where the layers on a wall have been bent. */
static double slack_of(const wf_mesh *mesh, const wf_face *face) {
  double spacing = INFINITY;
  for (int k = 0; k < wf_face_node_count(mesh, face); k++)
    for (int j = 0; j < k; j++)
      spacing = wf_min(spacing, wf_distance(node_of(mesh, face, j), node_of(mesh, face, k)));
  return (mesh->parents ? 0.2 : 0.01) * spacing;
}

/* Whether the faces look opposite ways and have the same nodes. If so, it lists those of `twin`. */
static bool are_twins(const wf_mesh *mesh, const wf_face *face, const wf_face *twin,
                      const wf_vector shift, int twins[]) {
  const int count = wf_face_node_count(mesh, face);
  const double slack = slack_of(mesh, face);
  wf_vector normal, other_normal;
  wf_face_normal(mesh, face, normal);
  wf_face_normal(mesh, twin, other_normal);
  if (count != wf_face_node_count(mesh, twin) || wf_dot(normal, other_normal) > 0)
    return false;
  for (int k = 0; k < count; k++) {
    wf_vector x;
    wf_copy(x, node_of(mesh, face, k));
    wf_add(x, 1, shift);
    int j = 0;
    while (j < count && wf_distance(x, node_of(mesh, twin, j)) > slack)
      j++;
    if (j == count)
      return false;
    twins[k] = wf_face_node(mesh, twin, j);
  }
  return true;
}

static bool find_twins(const wf_mesh *mesh, const wf_face *face, const wf_vector shift,
                       face_list among, int twins[]) {
  const double key = locate_face(mesh, face, shift).key, slack = slack_of(mesh, face);
  int first = 0;
  for (int end = among.count; first < end;) {
    const int middle = (first + end) / 2;
    if (among.at[middle].key < key - slack)
      first = middle + 1;
    else
      end = middle;
  }
  for (int k = first; k < among.count && among.at[k].key <= key + slack; k++)
    if (are_twins(mesh, face, among.at[k].face, shift, twins))
      return true;
  return false;
}

/* ---- Joining their nodes ---- */

static int root_of(const int originals[], int node) {
  while (originals[node] != node)
    node = originals[node];
  return node;
}

static void join(int originals[], int node, int twin) {
  const int a = root_of(originals, node), b = root_of(originals, twin);
  originals[a] = originals[b] = a < b ? a : b;
}

/* Every face of the boundary must have a twin on the partner. */
static wf_error join_faces(wf_mesh *mesh, int boundary, int partner, const wf_vector shift,
                           wf_fault *fault) {
  const face_list among = list_faces(mesh, partner);
  wf_error error = among.at ? WF_OK : WF_NO_MEMORY;
  for (const wf_face *face = mesh->faces; !error && face < mesh->faces + mesh->face_count; face++) {
    int twins[WF_MAX_FACE_NODES] = {0};
    if (face->boundary != boundary)
      continue;
    if (!find_twins(mesh, face, shift, among, twins)) {
      wf_fault found = {.index = boundary};
      wf_copy(found.x, locate_face(mesh, face, (wf_vector){0}).centre);
      error = wf_fail(WF_UNMATCHED_FACE, found, fault);
    }
    for (int k = 0; !error && k < wf_face_node_count(mesh, face); k++) {
      join(mesh->originals, wf_face_node(mesh, face, k), twins[k]);
      wf_copy(mesh->x[twins[k]], node_of(mesh, face, k));
      wf_add(mesh->x[twins[k]], 1, shift);
    }
  }
  free(among.at);
  return error;
}

static const wf_face *first_face(const wf_mesh *mesh, int boundary) {
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (face->boundary == boundary)
      return face;
  return NULL;
}

static int count_faces(const wf_mesh *mesh, int boundary) {
  int count = 0;
  for (int f = 0; f < mesh->face_count; f++)
    count += mesh->faces[f].boundary == boundary;
  return count;
}

/* If the partner has more faces, one of those is the fault. */
static wf_error join_period(wf_mesh *mesh, const wf_period *p, wf_fault *fault) {
  const wf_vector back = {-p->shift[0], -p->shift[1], -p->shift[2]};
  return count_faces(mesh, p->partner) > count_faces(mesh, p->boundary)
             ? join_faces(mesh, p->partner, p->boundary, back, fault)
             : join_faces(mesh, p->boundary, p->partner, p->shift, fault);
}

wf_error wf_match_twins(wf_mesh *mesh, wf_fault *fault) {
  if (!mesh->originals)
    mesh->originals = wf_allocate(mesh->node_count, sizeof *mesh->originals);
  if (!mesh->originals)
    return WF_NO_MEMORY;
  for (int node = 0; node < mesh->node_count; node++)
    mesh->originals[node] = node;
  wf_error error = WF_OK;
  for (int k = 0; !error && k < mesh->periods.count; k++)
    error = join_period(mesh, &mesh->periods.at[k], fault);
  mesh->image_count = 0;
  for (int node = 0; node < mesh->node_count; node++) {
    mesh->originals[node] = root_of(mesh->originals, node);
    mesh->image_count += mesh->originals[node] != node;
  }
  return error;
}

/* ---- The periods ---- */

/* The lowest corner of the box round a boundary. */
static void find_corner(const wf_mesh *mesh, int boundary, wf_vector corner) {
  wf_copy(corner, node_of(mesh, first_face(mesh, boundary), 0));
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    for (int k = 0; face->boundary == boundary && k < wf_face_corners(mesh, face); k++)
      for (int i = 0; i < WF_MAX_DIM; i++)
        corner[i] = wf_min(corner[i], node_of(mesh, face, k)[i]);
}

/* Takes from w its parts along the unit vectors. False if next to nothing is left. */
static bool orthogonalise(wf_vector w, int count, wf_vector basis[]) {
  const double length = wf_length(w);
  for (int k = 0; k < count; k++)
    wf_add(w, -wf_dot(w, basis[k]), basis[k]);
  return wf_length(w) > 1e-4 * length;
}

/* Finds the dual that is normal to a set of shifts, unless its own is a combination of them. */
static bool find_normal_dual(const wf_periods *all, int own, wf_period_set others, wf_vector dual) {
  wf_vector basis[WF_MAX_DIM] = {{0}}, rest;
  int count = 0;
  for (int k = 0; k < all->count && count < WF_MAX_DIM; k++) {
    wf_copy(rest, all->at[k].shift);
    if (k != own && (others >> k & 1) && orthogonalise(rest, count, basis))
      wf_add(basis[count++], 1 / wf_length(rest), rest);
  }
  wf_copy(rest, all->at[own].shift);
  if (!orthogonalise(rest, count, basis))
    return false;
  wf_copy(dual, (wf_vector){0});
  wf_add(dual, 1 / wf_dot(rest, all->at[own].shift), rest);
  return true;
}

bool wf_find_dual(const wf_periods *all, int own, wf_period_set held, wf_vector dual) {
  wf_period_set others = held;
  for (int k = 0; k < all->count; k++)
    if (find_normal_dual(all, own, 1U << k, dual)) /* it is not parallel */
      others |= 1U << k;
  return find_normal_dual(all, own, others, dual) || find_normal_dual(all, own, held, dual);
}

const wf_period *wf_period_of(const wf_mesh *mesh, int boundary) {
  for (const wf_period *p = mesh->periods.at; p < mesh->periods.at + mesh->periods.count; p++)
    if (p->boundary == boundary || p->partner == boundary)
      return p;
  return NULL;
}

static wf_error add_period(const wf_mesh *mesh, wf_period added, wf_periods *periods,
                           wf_fault *fault) {
  if (!first_face(mesh, added.boundary) || !first_face(mesh, added.partner) ||
      wf_period_of(mesh, added.boundary) || wf_period_of(mesh, added.partner) ||
      added.boundary == added.partner)
    return wf_refuse("it needs two boundaries with faces, which are not periodic yet", fault);
  if (periods->count == WF_MOST_PERIODS)
    return wf_refuse("a mesh has at most 16 pairs of periodic boundaries", fault);
  wf_fault corner = {.index = added.boundary};
  find_corner(mesh, added.boundary, corner.x);
  find_corner(mesh, added.partner, added.shift);
  wf_add(added.shift, -1, corner.x);
  if (wf_length(added.shift) == 0)
    return wf_fail(WF_UNMATCHED_FACE, corner, fault);
  periods->at[periods->count++] = added;
  for (int k = 0; k < periods->count; k++)
    wf_find_dual(periods, k, 0, periods->at[k].dual);
  return WF_OK;
}

/* The coarsest level comes first, since its faults are in the caller's own faces. */
static wf_error apply_periods(wf_mesh *mesh, wf_mesh *finer, const wf_periods *periods,
                              wf_fault *fault) {
  wf_error error = mesh->coarser ? apply_periods(mesh->coarser, mesh, periods, fault) : WF_OK;
  mesh->periods = *periods;
  mesh->part_count = mesh->strip_count = 1; /* the old strips now share nodes */
  mesh->strips[0] = (wf_range){0, mesh->cell_count};
  if (!error)
    error = wf_mesh_renumber(mesh, finer ? (size_t)finer->node_count << finer->dim : 0,
                             finer ? finer->parents : NULL, fault);
  return error;
}

wf_error wf_mesh_make_periodic(wf_mesh **mesh, int boundary, int partner, wf_fault *fault) {
  if (!*mesh)
    return wf_refuse("there is no mesh", fault);
  wf_periods periods = (*mesh)->periods;
  wf_error error = add_period(*mesh, (wf_period){boundary, partner}, &periods, fault);
  if (error)
    return error;
  wf_mesh *made = wf_mesh_copy(*mesh);
  error = made ? apply_periods(made, NULL, &periods, fault) : WF_NO_MEMORY;
  wf_mesh_destroy(error ? made : *mesh);
  if (!error)
    *mesh = made;
  return error;
}

/* ---- Vectors ---- */

void wf_copy_to_images(const wf_mesh *mesh, double u[]) {
  for (int node = wf_original_count(mesh); node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++)
      u[wf_unknown(mesh, node, i)] = u[wf_unknown(mesh, mesh->originals[node], i)];
}

void wf_add_to_originals(const wf_mesh *mesh, double residual[]) {
  for (int node = wf_original_count(mesh); node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++) {
      residual[wf_unknown(mesh, mesh->originals[node], i)] += residual[wf_unknown(mesh, node, i)];
      residual[wf_unknown(mesh, node, i)] = 0;
    }
}
