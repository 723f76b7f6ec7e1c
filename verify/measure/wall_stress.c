#include "verify/measure/wall_stress.h"

#include "verify/results/wall_entry.h"

#include <math.h>
#include <string.h>

/* ---- Collecting the walls ---- */

/* `number` is room for each of the mesh's nodes. */
static wall_mesh collect_wall(arena *pool, const flow_case *c, const wf_solution *solution,
                              int boundary, int number[]) {
  const wf_mesh_extent e = wf_mesh_extent_of(c->mesh);
  wall_mesh wall = {c->boundaries.names[boundary]};
  memset(number, -1, e.nodes * sizeof *number);
  for (int f = 0; f < e.boundary_faces; f++) {
    const wf_face_tag tag = wf_mesh_face(c->mesh, f);
    if (tag.boundary != boundary)
      continue;
    wall_face *face = APPEND(pool, wall.faces, wall.face_count);
    face->count = wf_face_nodes(tag.corners, e.degree);
    for (int k = 0; k < face->count; k++) {
      if (number[tag.nodes[k]] < 0) {
        number[tag.nodes[k]] = wall.node_count;
        wall_node *added = APPEND(pool, wall.nodes, wall.node_count);
        memcpy(added->x, wf_mesh_node(c->mesh, tag.nodes[k]), sizeof added->x);
        added->stress = solution->stresses[(size_t)f * e.face_nodes + k];
      }
      face->nodes[k] = number[tag.nodes[k]];
    }
  }
  return wall;
}

wall_list collect_walls(arena *pool, const flow_case *c, const wf_solution *solution) {
  wall_list walls = {0};
  int *number = arena_allocate(pool, wf_mesh_extent_of(c->mesh).nodes, sizeof *number);
  for (int b = 0; b < c->boundaries.count; b++) {
    const wall_mesh wall = traits_of_boundary(c, b)->has_force
                               ? collect_wall(pool, c, solution, b, number)
                               : (wall_mesh){0};
    if (wall.face_count > 0)
      *APPEND(pool, walls.at, walls.count) = wall;
  }
  return walls;
}

/* ---- Putting a wall's nodes in order ---- */

/* The faces all run with the fluid on their left, so one follows another from its end. */
typedef struct {
  arena pool;
  const wall_mesh *wall;
  int *first_from, *next_from; /* the faces not yet taken that start at a node, as a list; or −1 */
  int *arrivals;               /* by node: how many of those faces end there */
  int count;
  surface_point *points;
} tracing;

static void link_faces(tracing *t) {
  const wall_mesh *wall = t->wall;
  t->first_from = arena_allocate(&t->pool, wall->node_count, sizeof(int));
  t->next_from = arena_allocate(&t->pool, wall->face_count, sizeof(int));
  t->arrivals = arena_allocate(&t->pool, wall->node_count, sizeof(int));
  memset(t->first_from, -1, wall->node_count * sizeof(int));
  for (int f = 0; f < wall->face_count; f++) {
    t->next_from[f] = t->first_from[wall->faces[f].nodes[0]];
    t->first_from[wall->faces[f].nodes[0]] = f;
    t->arrivals[wall->faces[f].nodes[1]]++;
  }
}

/* By x, and then by y. Round-off in the x of an upright wall does not count. */
static bool comes_before(const double a[], const double b[]) {
  return fabs(a[0] - b[0]) > 1e-9 * fabs(a[1] - b[1]) ? a[0] < b[0] : a[1] < b[1];
}

/* The start of an open piece, or else the leftmost node of the closed ones; −1 if none is left. */
static int next_start(const tracing *t) {
  int best = -1;
  for (int n = 0; n < t->wall->node_count; n++) {
    if (t->first_from[n] < 0)
      continue;
    const bool is_open = t->arrivals[n] == 0, best_is_open = best >= 0 && t->arrivals[best] == 0;
    if (best < 0 ||
        (is_open == best_is_open ? comes_before(t->wall->nodes[n].x, t->wall->nodes[best].x)
                                 : is_open))
      best = n;
  }
  return best;
}

static void add_point(tracing *t, int at, int piece) {
  const wall_node *n = &t->wall->nodes[at];
  *APPEND(&t->pool, t->points, t->count) = (surface_point){{[SURFACE_X] = n->x[0],
                                                            [SURFACE_Y] = n->x[1],
                                                            [SURFACE_P] = n->stress.pressure,
                                                            [SURFACE_SHEAR_X] = n->stress.shear[0],
                                                            [SURFACE_SHEAR_Y] = n->stress.shear[1],
                                                            [SURFACE_PIECE] = piece}};
}

/* Returns the node at which the piece ends. */
static int trace_piece(tracing *t, int at, int piece) {
  add_point(t, at, piece);
  while (t->first_from[at] >= 0) {
    const wall_face *face = &t->wall->faces[t->first_from[at]];
    t->first_from[at] = t->next_from[t->first_from[at]];
    at = face->nodes[1];
    t->arrivals[at]--;
    if (face->count == 3)
      add_point(t, face->nodes[2], piece);
    add_point(t, at, piece);
  }
  return at;
}

typedef struct {
  int count;
  surface_point *at;
  bool is_closed; /* its last point repeats its first */
} wall_piece;

static void reverse(wall_piece piece) {
  for (int k = 0, j = piece.count - 1; k < j; k++, j--) {
    const surface_point first = piece.at[k];
    piece.at[k] = piece.at[j];
    piece.at[j] = first;
  }
}

/* The unit vector from point k to the next, and their distance. */
static double find_step(wall_piece piece, int k, double direction[2]) {
  const double *from = piece.at[k].at, *to = piece.at[k + 1].at;
  const double length = hypot(to[SURFACE_X] - from[SURFACE_X], to[SURFACE_Y] - from[SURFACE_Y]);
  direction[0] = (to[SURFACE_X] - from[SURFACE_X]) / length;
  direction[1] = (to[SURFACE_Y] - from[SURFACE_Y]) / length;
  return length;
}

/* Sets s, and the shear along the mean of the directions on either side. */
static void measure_along(wall_piece piece) {
  const int last = piece.count - 1;
  for (int k = 0; k <= last; k++) {
    double *point = piece.at[k].at, before[2], after[2];
    const double step = find_step(piece, k > 0 ? k - 1 : piece.is_closed ? last - 1 : 0, before);
    find_step(piece, k < last ? k : piece.is_closed ? 0 : last - 1, after);
    const double x = before[0] + after[0], y = before[1] + after[1];
    point[SURFACE_S] = k > 0 ? piece.at[k - 1].at[SURFACE_S] + step : 0;
    point[SURFACE_SHEAR] =
        (point[SURFACE_SHEAR_X] * x + point[SURFACE_SHEAR_Y] * y) / fmax(hypot(x, y), 1e-9);
  }
}

/* ---- Where the shear changes its sign ---- */

/* The root of the shear between point k and the next, or the nearer of the two if it has none. */
static reversal_view reversal_after(wall_piece piece, int k, reversal_kind kind) {
  const double *a = piece.at[k].at, *b = piece.at[k + 1].at;
  const double share = fmin(fmax(a[SURFACE_SHEAR] / (a[SURFACE_SHEAR] - b[SURFACE_SHEAR]), 0), 1);
  return (reversal_view){.kind = kind,
                         .x = a[SURFACE_X] + share * (b[SURFACE_X] - a[SURFACE_X]),
                         .y = a[SURFACE_Y] + share * (b[SURFACE_Y] - a[SURFACE_Y]),
                         .s = a[SURFACE_S] + share * (b[SURFACE_S] - a[SURFACE_S]),
                         .piece = a[SURFACE_PIECE]};
}

/* The ends of an open piece are left out, since their stress is partly the next boundary's. A
 * closed piece is gone round twice, so that a change at its start shows. */
static void find_reversals(wall_piece piece, double noise, json_t *reversals) {
  const int steps = piece.count - 1, end = piece.is_closed ? 2 * steps : steps;
  for (int k = piece.is_closed ? 0 : 1, last_signed = -1; k < end; k++) {
    const double shear = piece.at[k % steps].at[SURFACE_SHEAR];
    if (fabs(shear) <= noise)
      continue;
    if (last_signed >= 0 && last_signed < steps &&
        (shear > 0) != (piece.at[last_signed].at[SURFACE_SHEAR] > 0))
      json_array_append_new(
          reversals, describe_reversal(reversal_after(piece, (last_signed + k - 1) / 2 % steps,
                                                      shear < 0 ? SEPARATION : REATTACHMENT)));
    last_signed = k;
  }
}

wall_distribution describe_distribution(const wall_mesh *wall, double noise) {
  tracing t = {.wall = wall};
  json_t *reversals = json_array();
  link_faces(&t);
  for (int start = next_start(&t), number = 1; start >= 0; start = next_start(&t), number++) {
    const int first = t.count, end = trace_piece(&t, start, number);
    const wall_piece piece = {t.count - first, &t.points[first], end == start};
    if (comes_before(wall->nodes[end].x, wall->nodes[start].x))
      reverse(piece);
    measure_along(piece);
    find_reversals(piece, noise, reversals);
  }
  const wall_distribution made = {describe_surface(t.count, t.points), reversals};
  arena_release(&t.pool);
  return made;
}
