/* On a circle, a cylinder or a sphere the normals at the ends of a chord c satisfy (νa + νb)·c = 0,
 * and on any smooth surface they nearly do. Each normal starts as a mean of its faces' normals, and
 * is then fitted to that equation for its chords. */
#include "solver/mesh/nodal_normals.h"

#include "solver/base/memory.h"
#include "solver/mesh/boundary_nodes.h"
#include "solver/mesh/mapping.h"

/* The faces at one node that no corner parts. */
typedef struct {
  wf_vector normal;
  wf_vector lean;              /* the sum of the chords' directions */
  int chords;                  /* their number */
  bool is_bent;                /* its faces are not in one plane */
  wf_vector matrix[3], misfit; /* the normal equations for a tilt of the normal */
} fan;

typedef struct {
  const wf_mesh *mesh;
  const bool *is_marked;
  int fan_count;
  fan *fans;
  fan *(*fan_of)[WF_MAX_FACE_NODES]; /* by face; NULL where it is not marked */
  wf_vector *face_normals;
} fit;

static void normalise(wf_vector w) {
  const double length = wf_length(w);
  for (int i = 0; i < WF_MAX_DIM; i++)
    w[i] /= length;
}

static void find_chord(const wf_mesh *mesh, const wf_face *face, int from, int to, wf_vector c) {
  wf_copy(c, mesh->x[wf_face_node(mesh, face, to)]);
  wf_add(c, -1, mesh->x[wf_face_node(mesh, face, from)]);
}

void wf_mean_normal(const wf_mesh *mesh, const wf_face *face, wf_vector n) {
  const int corners = wf_face_corners(mesh, face);
  wf_vector a, b = {0, 0, 1};
  find_chord(mesh, face, 0, corners == 2 ? 1 : 2, a);
  if (corners > 2)
    find_chord(mesh, face, 1, 3 % corners, b);
  wf_cross(a, b, n);
  normalise(n);
}

/* Max's weight (J. Graphics Tools 4, 1999): the sine of the angle over the lengths of its sides. */
static double weight_in_mean(const wf_mesh *mesh, const wf_face *face, int k) {
  const int corners = wf_face_corners(mesh, face);
  if (corners == 2 || k >= corners)
    return 1 / wf_face_diameter(mesh, face);
  wf_vector a, b, product;
  find_chord(mesh, face, k, (k + 1) % corners, a);
  find_chord(mesh, face, k, (k + corners - 1) % corners, b);
  wf_cross(a, b, product);
  return wf_length(product) / (wf_dot(a, a) * wf_dot(b, b));
}

/* Adds a face to a fan, and then those at the node that it meets without a corner. */
static void spread_fan(fit *f, const wf_incidence at[], wf_range node, int member, fan *to) {
  const wf_face *face = &f->mesh->faces[at[member].face];
  const double *n = f->face_normals[at[member].face];
  f->fan_of[at[member].face][at[member].k] = to;
  wf_add(to->normal, weight_in_mean(f->mesh, face, at[member].k), n);
  for (int other = node.first; other < node.end; other++) {
    const double *other_n = f->face_normals[at[other].face];
    if (f->is_marked[at[other].boundary] && !f->fan_of[at[other].face][at[other].k] &&
        wf_dot(n, other_n) > wf_corner_cosine) {
      to->is_bent |= wf_distance(n, other_n) > wf_least_turn;
      spread_fan(f, at, node, other, to);
    }
  }
}

static void find_fans(fit *f, const wf_boundary_nodes *list) {
  for (int face = 0; face < f->mesh->face_count; face++)
    wf_mean_normal(f->mesh, &f->mesh->faces[face], f->face_normals[face]);
  WF_FOR_BOUNDARY_NODES(node, list)
    for (int i = node.first; i < node.end; i++)
      if (f->is_marked[list->at[i].boundary] && !f->fan_of[list->at[i].face][list->at[i].k]) {
        spread_fan(f, list->at, node, i, &f->fans[f->fan_count]);
        normalise(f->fans[f->fan_count++].normal);
      }
}

/* Short chords count most, since the equation's error grows with the length. */
static void add_chord(fan *at, const fan *other, wf_vector chord) {
  const double weight = 1 / wf_length(chord);
  normalise(chord);
  wf_add(at->lean, 1, chord);
  at->chords++;
  const double misfit = wf_dot(at->normal, chord) + wf_dot(other->normal, chord);
  wf_add(chord, -wf_dot(chord, at->normal), at->normal);
  wf_add(at->misfit, weight * misfit, chord);
  for (int i = 0; i < WF_MAX_DIM; i++)
    wf_add(at->matrix[i], weight * chord[i], chord);
}

static void add_chords(fit *f) {
  for (int number = 0; number < f->mesh->face_count; number++) {
    const wf_face *face = &f->mesh->faces[number];
    const int nodes = f->is_marked[face->boundary] ? wf_face_node_count(f->mesh, face) : 0;
    for (int k = 0; k < nodes; k++)
      for (int j = (k + 1) % nodes; j != k; j = (j + 1) % nodes) {
        wf_vector chord;
        find_chord(f->mesh, face, k, j, chord);
        add_chord(f->fan_of[number][k], f->fan_of[number][j], chord);
      }
  }
}

/* Goes half the way to the best fit, since the neighbours move at the same time. A small multiple
 * of the identity makes the matrix regular in the directions that have no chord. */
static void tilt(fan *at) {
  wf_vector *A = at->matrix, cofactor[3];
  const double shift = 1e-3 * (A[0][0] + A[1][1] + A[2][2]);
  for (int i = 0; i < WF_MAX_DIM; i++)
    A[i][i] += shift;
  for (int i = 0; i < WF_MAX_DIM; i++)
    wf_cross(A[(i + 1) % 3], A[(i + 2) % 3], cofactor[i]);
  for (int i = 0; i < WF_MAX_DIM; i++)
    at->normal[i] -= wf_dot(cofactor[i], at->misfit) / wf_dot(cofactor[0], A[0]) / 2;
  normalise(at->normal);
}

/* A mean is poor at the rim of a surface, where all faces lie to one side, so those normals are
 * fitted first. Within a plane the mean is right, and must not follow a kink nearby. */
static void fit_to_chords(fit *f) {
  enum { SWEEPS = 24 }; /* each halves the misfit, or nearly */
  for (int sweep = 0; sweep < 2 * SWEEPS; sweep++) {
    add_chords(f);
    for (fan *at = f->fans; at < f->fans + f->fan_count; at++) {
      const bool is_on_rim = wf_length(at->lean) > 0.4 * at->chords;
      if (is_on_rim || (at->is_bent && sweep >= SWEEPS))
        tilt(at);
      *at = (fan){{at->normal[0], at->normal[1], at->normal[2]}, .is_bent = at->is_bent};
    }
  }
}

wf_error wf_fit_nodal_normals(const wf_mesh *mesh, const bool is_marked[],
                              wf_vector normals[][WF_MAX_FACE_NODES]) {
  wf_boundary_nodes list;
  const wf_error error = wf_list_boundary_nodes(mesh, &list);
  fit f = {mesh, is_marked, .fans = error ? NULL : wf_allocate(list.count, sizeof *f.fans),
           .fan_of = wf_allocate(mesh->face_count, sizeof *f.fan_of),
           .face_normals = wf_allocate(mesh->face_count, sizeof *f.face_normals)};
  const bool is_allocated = f.fans && f.fan_of && f.face_normals;
  if (is_allocated) {
    find_fans(&f, &list);
    fit_to_chords(&f);
    for (const wf_incidence *at = list.at; at < list.at + list.count; at++)
      if (is_marked[at->boundary])
        wf_copy(normals[at->face][at->k], f.fan_of[at->face][at->k]->normal);
  }
  free(list.at);
  free(f.fans);
  free((void *)f.fan_of);
  free(f.face_normals);
  return is_allocated ? WF_OK : WF_NO_MEMORY;
}
