/* A patch is a connected part of one boundary that takes a force. Those that enclose the flow are
 * left out, and the rest are joined where they touch. What results is a body if it stands out into
 * the fluid, or lies as a plate in a plane of symmetry. */
#include "verify/geometry/obstacles.h"

#include "verify/geometry/disjoint_sets.h"
#include "verify/geometry/outline.h"
#include "verify/geometry/slice_planes.h"

#include <stdlib.h>

/* It is stored with the face at its root. */
typedef struct {
  int root;
  bounds box;
  double turn; /* the sum over its hinges, weighted by their lengths in three dimensions */
  bool is_plate;
  bool is_halved[WF_MAX_DIM]; /* by a plane of symmetry that is normal to the axis */
  wf_vector cut;              /* the levels of those planes */
} body;

typedef struct {
  const flow_case *c;
  outline o;
  bounds domain;
  int *parent;   /* by face, in a union-find forest */
  bool *is_kept; /* by face */
  body *bodies;
} survey;

static void measure_parts(survey *s) {
  const int degree = wf_mesh_extent_of(s->c->mesh).degree;
  for (int f = 0; f < s->o.face_count; f++)
    s->bodies[f] = (body){f, no_bounds};
  for (int f = 0; f < s->o.face_count; f++) {
    const wf_face_tag *tag = &s->o.faces[f].tag;
    for (int k = 0; s->is_kept[f] && k < wf_face_nodes(tag->corners, degree); k++)
      bounds_include(&s->bodies[root(s->parent, f)].box, wf_mesh_node(s->c->mesh, tag->nodes[k]));
  }
}

/* A cylinder across a duct spans it along one axis, and a duct's wall along two. */
static bool encloses_flow(const survey *s, const bounds *patch) {
  int spanned = 0;
  for (int i = 0; i < s->o.dim; i++)
    spanned += side_of(patch, i) > side_of(&s->domain, i) / 2;
  return spanned >= s->o.dim - 1 && longest_side(patch) > longest_side(&s->domain) / 3;
}

static void note_symmetry(body *b, const hinge *h, const outline_face *plane) {
  b->is_plate |= fabs(h->turn) < corner_turn;
  for (int i = 0; i < WF_MAX_DIM; i++)
    if (fabs(plane->normal.at[i]) > 1 - 1e-6) {
      b->is_halved[i] = true;
      b->cut[i] = plane->centre.at[i];
    }
}

/* A body's rim turns away from the fluid where it stands on a floor, which does not count. */
static void follow_hinges(survey *s) {
  FOR_HINGES(h, &s->o) {
    const int own = !s->is_kept[h->faces[0]], other = h->faces[1 - own];
    if (!s->is_kept[h->faces[own]])
      continue;
    body *b = &s->bodies[root(s->parent, h->faces[own])];
    const double length =
        s->o.dim == 2 ? longest_side(&b->box) : norm(minus(h->ends[1], h->ends[0]));
    b->turn += (s->is_kept[other] ? h->turn : fmax(h->turn, 0)) * length;
    if (s->c->conditions[s->o.faces[other].tag.boundary].type == WF_SYMMETRY)
      note_symmetry(b, h, &s->o.faces[other]);
  }
}

/* As the floor before a bump does. */
static bool lies_in_side(const survey *s, const body *patch) {
  bool lies = false;
  for (int i = 0; i < s->o.dim; i++)
    lies |= fmin(patch->box.upper[i] - s->domain.lower[i],
                 s->domain.upper[i] - patch->box.lower[i]) < 1e-9 * side_of(&s->domain, i);
  return lies && !patch->is_plate;
}

static void join_faces(survey *s) {
  for (int f = 0; f < s->o.face_count; f++) {
    s->parent[f] = f;
    s->is_kept[f] = traits_of_boundary(s->c, s->o.faces[f].tag.boundary)->has_force;
  }
  FOR_HINGES(h, &s->o)
    if (boundary_at(&s->o, h, 0) == boundary_at(&s->o, h, 1))
      unite(s->parent, h->faces[0], h->faces[1]);
  measure_parts(s);
  follow_hinges(s);
  for (int f = 0; f < s->o.face_count; f++) {
    const body *patch = &s->bodies[root(s->parent, f)];
    s->is_kept[f] = s->is_kept[f] && !encloses_flow(s, &patch->box) && !lies_in_side(s, patch);
  }
  FOR_HINGES(h, &s->o)
    if (s->is_kept[h->faces[0]] && s->is_kept[h->faces[1]])
      unite(s->parent, h->faces[0], h->faces[1]);
  measure_parts(s);
  follow_hinges(s);
}

/* Round-off does not reorder bodies of one size, which then go from left to right. */
static int larger_first(const void *left, const void *right) {
  const body *a = left, *b = right;
  const double sizes[] = {round(16 * log2(longest_side(&a->box)) + 0.25),
                          round(16 * log2(longest_side(&b->box)) + 0.25)};
  if (sizes[0] != sizes[1])
    return sizes[0] > sizes[1] ? -1 : 1;
  for (int i = 0; i < WF_MAX_DIM; i++)
    if (a->box.lower[i] != b->box.lower[i])
      return a->box.lower[i] < b->box.lower[i] ? -1 : 1;
  return a->root - b->root;
}

/* Moves the bodies to the front, and returns their number. */
static int sort_bodies(survey *s) {
  const double least_turn = 0.05;
  int count = 0;
  for (int f = 0; f < s->o.face_count; f++) {
    const body b = s->bodies[f];
    if (s->is_kept[f] && s->parent[f] == f &&
        (b.is_plate || b.turn > least_turn * longest_side(&b.box)))
      s->bodies[count++] = b;
  }
  qsort(s->bodies, count, sizeof *s->bodies, larger_first);
  return count;
}

/* As a flap does to its foil, unless the two together are no longer small. */
static bool belongs_to(const survey *s, const body *b, const body *larger) {
  const bounds both = bounds_of_both(b->box, &larger->box);
  return gap_between(&b->box, &larger->box) < longest_side(&larger->box) / 2 &&
         longest_side(&both) < longest_side(&s->domain) / 4;
}

static int group_bodies(survey *s, int count) {
  int groups = 0;
  for (int k = 0; k < count; k++) {
    const body b = s->bodies[k];
    body *group = s->bodies;
    while (group < s->bodies + groups && !belongs_to(s, &b, group))
      group++;
    if (group < s->bodies + groups) {
      group->box = bounds_of_both(group->box, &b.box);
      unite(s->parent, group->root, b.root);
    } else if (groups < MOST_OBSTACLES) {
      s->bodies[groups++] = b;
    }
  }
  return groups;
}

static const char *name_of(arena *pool, survey *s, const body *b) {
  enum { MOST_NAMED = 4 };
  bool *has = arena_allocate(pool, s->c->boundaries.count, sizeof *has);
  for (int f = 0; f < s->o.face_count; f++)
    has[s->o.faces[f].tag.boundary] |= root(s->parent, f) == root(s->parent, b->root);
  name_list names = {0};
  for (int k = 0; k < s->c->boundaries.count; k++)
    if (has[k])
      name_list_add(pool, &names, s->c->boundaries.names[k], 0);
  return name_list_in_words(pool, &names, MOST_NAMED);
}

/* A cylinder between two planes of symmetry is not halved by either. */
static double middle_along(const survey *s, const body *b, int i) {
  const bool spans_domain = side_of(&b->box, i) > 0.99 * side_of(&s->domain, i);
  if (!b->is_halved[i] || spans_domain)
    return round_middle(b->box.lower[i], b->box.upper[i]);
  return fabs(b->cut[i]) < 1e-12 * longest_side(&b->box) ? 0 : b->cut[i]; /* a mesher's round-off */
}

obstacle_list find_obstacles(arena *pool, const flow_case *c) {
  arena scratch = {0};
  survey s = {c, outline_of(&scratch, c->mesh), bounds_of_mesh(c->mesh)};
  s.parent = arena_allocate(&scratch, s.o.face_count, sizeof *s.parent);
  s.is_kept = arena_allocate(&scratch, s.o.face_count, sizeof *s.is_kept);
  s.bodies = arena_allocate(&scratch, s.o.face_count, sizeof *s.bodies);
  join_faces(&s);
  obstacle_list found = {group_bodies(&s, sort_bodies(&s))};
  found.at = arena_allocate(pool, found.count, sizeof *found.at);
  for (int k = 0; k < found.count; k++) {
    const body *b = &s.bodies[k];
    found.at[k] = (scene){NULL, OBSTACLE_SCENE, name_of(pool, &s, b), b->box, .plane = WF_PLANES};
    for (int i = 0; i < c->dim; i++)
      found.at[k].through[i] = middle_along(&s, b, i);
  }
  arena_release(&scratch);
  return found;
}
