#include "verify/geometry/outline.h"

#include <stdlib.h>

static vector node_of(const wf_mesh *mesh, const wf_face_tag *tag, int k) {
  return vector_of(wf_mesh_node(mesh, tag->nodes[k]));
}

/* A parabola turns through eight times its height over its chord. Rounded coordinates may turn it
 * by a little. */
static bool is_bent(const wf_mesh *mesh, const wf_face_tag *tag) {
  double most = 0;
  for (int k = 0; k < (tag->corners == 2 ? 1 : tag->corners); k++) {
    const vector start = node_of(mesh, tag, k);
    const vector chord = minus(node_of(mesh, tag, (k + 1) % tag->corners), start);
    const vector rise = across(minus(node_of(mesh, tag, tag->corners + k), start), unit(chord));
    most = fmax(most, 8 * norm(rise) / norm(chord));
  }
  return most > 1e-3;
}

static outline_face face_of(const wf_mesh *mesh, int number, int degree) {
  outline_face face = {wf_mesh_face(mesh, number)};
  const int corners = face.tag.corners;
  vector x[WF_MAX_FACE_CORNERS] = {0};
  for (int k = 0; k < corners; k++) {
    x[k] = node_of(mesh, &face.tag, k);
    face.centre = plus(face.centre, 1.0 / corners, x[k]);
  }
  face.normal = unit(corners == 2 ? cross(minus(x[1], x[0]), (vector){{0, 0, 1}})
                                  : cross(minus(x[2], x[0]), minus(x[corners - 1], x[1])));
  face.is_bent = degree == 2 && is_bent(mesh, &face.tag);
  return face;
}

/* One face's part of a hinge. The nodes ascend. */
typedef struct {
  int nodes[2], face;
} rim;

static int by_nodes(const void *left, const void *right) {
  const rim *a = left, *b = right;
  return a->nodes[0] != b->nodes[0] ? a->nodes[0] - b->nodes[0] : a->nodes[1] - b->nodes[1];
}

/* The two sides of a thin wall's tip have opposite normals, and jut into the fluid. */
static hinge join(const outline *o, const wf_mesh *mesh, const rim *a, const rim *b) {
  hinge h = {{a->face < b->face ? a->face : b->face, a->face < b->face ? b->face : a->face}};
  for (int k = 0; k < 2; k++) {
    h.nodes[k] = a->nodes[k];
    h.ends[k] = vector_of(wf_mesh_node(mesh, a->nodes[k]));
  }
  const vector one = o->faces[h.faces[0]].normal, other = o->faces[h.faces[1]].normal;
  const vector onwards = unit(minus(o->faces[h.faces[1]].centre, middle_of(&h)));
  h.turn = atan2(norm(cross(one, other)), dot(one, other));
  if (dot(onwards, one) < (h.turn > M_PI / 2 ? -1e-9 : 0))
    h.turn = -h.turn;
  return h;
}

outline outline_of(arena *pool, const wf_mesh *mesh) {
  const wf_mesh_extent extent = wf_mesh_extent_of(mesh);
  outline o = {extent.dim, extent.boundary_faces};
  arena scratch = {0};
  rim *rims = arena_allocate(&scratch, o.face_count, extent.face_corners * sizeof *rims);
  int count = 0;
  o.faces = arena_allocate(pool, o.face_count, sizeof *o.faces);
  for (int f = 0; f < o.face_count; f++) {
    o.faces[f] = face_of(mesh, f, extent.degree);
    const wf_face_tag *tag = &o.faces[f].tag;
    for (int k = 0; k < tag->corners; k++) {
      const int a = tag->nodes[k], b = o.dim == 2 ? a : tag->nodes[(k + 1) % tag->corners];
      rims[count++] = (rim){{a < b ? a : b, a < b ? b : a}, f};
    }
  }
  qsort(rims, count, sizeof *rims, by_nodes);
  o.hinges = arena_allocate(pool, count / 2, sizeof *o.hinges);
  /* Where the domain touches itself more than two faces meet, and make no hinge. */
  for (int first = 0, end = 0; first < count; first = end) {
    while (end < count && by_nodes(&rims[first], &rims[end]) == 0)
      end++;
    if (end - first == 2)
      o.hinges[o.hinge_count++] = join(&o, mesh, &rims[first], &rims[first + 1]);
  }
  arena_release(&scratch);
  return o;
}
