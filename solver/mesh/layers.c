/* Whatever the shape of its cells, a layer has a column of nodes above the middle of each edge and
 * quadrilateral of the wall. Each column is followed from the wall, and moves with it. */
#include "solver/mesh/layers.h"

#include "solver/base/memory.h"
#include "solver/mesh/graph.h"
#include "solver/mesh/mapping.h"

/* ---- Columns ---- */

/* The straight edge or quadrilateral whose middle a node is. */
typedef struct {
  int node, corners;
  wf_vector middle;
} level;

static level level_of(const wf_mesh *mesh, int node) {
  const int *parents = wf_parents_of(mesh, node), count = 1 << mesh->dim;
  level l = {node};
  for (int k = 0; k < count; k++) {
    l.corners += k == 0 || parents[k] != parents[k - 1];
    wf_add(l.middle, 1.0 / count, mesh->x[parents[k]]);
  }
  return l;
}

/* Across the unit vector `up`: an edge's length, or about a quadrilateral's diagonal. */
static double width_of(const wf_mesh *mesh, const level *l, const wf_vector up) {
  const int *parents = wf_parents_of(mesh, l->node), count = 1 << mesh->dim;
  double sum = 0;
  for (int k = 0; k < count; k++) {
    wf_vector arm;
    wf_copy(arm, mesh->x[parents[k]]);
    wf_add(arm, -1, l->middle);
    sum += wf_dot(arm, arm) - wf_dot(arm, up) * wf_dot(arm, up);
  }
  return 2 * sqrt(sum / count);
}

/* The greatest distance from a corner of one level to the nearest corner of another. */
static double gap_between(const wf_mesh *mesh, const level *from, const level *to) {
  const int *below = wf_parents_of(mesh, from->node), *above = wf_parents_of(mesh, to->node);
  const int count = 1 << mesh->dim, stride = count / from->corners;
  double gap = 0;
  for (int k = 0; k < count; k += stride) {
    double nearest = INFINITY;
    for (int j = 0; j < count; j += stride)
      nearest = wf_min(nearest, wf_distance(mesh->x[below[k]], mesh->x[above[j]]));
    gap = wf_max(gap, nearest);
  }
  return gap;
}

/* From one level of a column to the next. It has no length if there is none. */
typedef struct {
  level to;
  wf_vector by;
  double length, rise; /* the latter is along the wall's normal */
  double aspect;       /* the gap between the levels over their width */
} step;

/* A cell of this aspect takes up a whole shift. One of aspect a takes (a/thick)² of it, so that its
 * thickness changes by a share that vanishes with a. */
static const double thick = 0.7;

/* The least cosine of the angle at which a column leaves a wall or meets one. */
static const double least_cosine = 0.15;

/* Replaces `best` by any steeper step through this cell, if the cell is thin that way. */
static void find_step(const wf_mesh *mesh, int cell, const level *from, const wf_vector up,
                      step *best) {
  const wf_element *element = wf_cell_element(mesh, cell);
  const double width = width_of(mesh, from, up);
  for (int a = element->corners; a < element->nodes; a++) {
    step s = {level_of(mesh, wf_nodes_of(mesh, cell)[a])};
    wf_copy(s.by, s.to.middle);
    wf_add(s.by, -1, from->middle);
    s.length = wf_length(s.by);
    s.rise = wf_dot(s.by, up);
    const double cosine_to_beat = best->length > 0 ? best->rise / best->length : least_cosine;
    if (s.to.corners != from->corners || !(s.rise > cosine_to_beat * s.length))
      continue;
    s.aspect = gap_between(mesh, from, &s.to) / width;
    if (s.aspect < thick)
      *best = s;
  }
}

static void find_inward(const wf_mesh *mesh, const wf_face *face, wf_vector up) {
  wf_vector outward;
  wf_face_normal(mesh, face, outward);
  wf_copy(up, (wf_vector){0});
  wf_add(up, -1 / wf_length(outward), outward);
}

bool wf_spoils_layer(const wf_mesh *mesh, const wf_shift shifts[]) {
  const double thin = 0.25, still = 1e-3;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    wf_vector up;
    find_inward(mesh, face, up);
    for (int k = wf_face_corners(mesh, face); k < wf_face_node_count(mesh, face); k++) {
      const level wall = level_of(mesh, wf_face_node(mesh, face, k));
      const double shift = fabs(wf_dot(shifts[wall.node].by, up));
      step s = {0};
      if (shift > 0)
        find_step(mesh, face->cell, &wall, up, &s);
      if (s.length > 0 && s.aspect < thin && shift > s.rise / 2 &&
          wf_length(shifts[s.to.node].by) < still * shift)
        return true;
    }
  }
  return false;
}

/* ---- Bending ---- */

typedef struct {
  int node;
  double height; /* along the column */
  double share;  /* of the wall's shift that the cells below have not taken up */
  double width;
} column_node;

typedef struct {
  const wf_mesh *mesh;
  wf_shift *shifts;
  wf_graph cells;
  uint8_t *outer_sides; /* by cell: a bit for each side on the boundary */
  double *shares;       /* by node: their sum over its columns; 1 at the foot of a column */
  column_node *column;
} bender;

static bool has_node(const wf_mesh *mesh, const wf_face *face, int node) {
  for (int k = 0; k < wf_face_node_count(mesh, face); k++)
    if (wf_face_node(mesh, face, k) == node)
      return true;
  return false;
}

/* A column may run along a boundary, as on the end of a pipe, without meeting it. */
static bool meets_boundary(const bender *b, const step *s) {
  WF_FOR_ROW(at, &b->cells, s->to.node)
    for (wf_face face = {b->cells.index[at]}; b->outer_sides[face.cell] >> face.side; face.side++) {
      if (!(b->outer_sides[face.cell] >> face.side & 1) || !has_node(b->mesh, &face, s->to.node))
        continue;
      wf_vector up;
      find_inward(b->mesh, &face, up);
      if (-wf_dot(up, s->by) > least_cosine * s->length)
        return true;
    }
  return false;
}

/* Lists the column above a node of a wall, and returns the number of its nodes. If it meets another
 * boundary, its shares fall linearly to zero there. */
static int follow_column(const bender *b, int foot, const wf_vector up) {
  level at = level_of(b->mesh, foot);
  column_node *top = b->column;
  *top = (column_node){foot, 0, 1, width_of(b->mesh, &at, up)};
  for (;;) {
    step s = {0};
    WF_FOR_ROW(place, &b->cells, at.node)
      find_step(b->mesh, b->cells.index[place], &at, up, &s);
    if (s.length == 0)
      return (int)(top - b->column) + 1;
    at = s.to;
    top[1] = (column_node){at.node, top->height + s.length,
                           top->share * (1 - s.aspect * s.aspect / (thick * thick)),
                           width_of(b->mesh, &at, up)};
    top++;
    if (meets_boundary(b, &s))
      break;
  }
  for (column_node *n = b->column; n < top; n++)
    n->share -= top->share * n->height / top->height;
  return (int)(top - b->column);
}

/* Arcs of one angle have sagittas in proportion to their widths. */
static void shift_column(const bender *b, int foot, const wf_vector up) {
  const int count = follow_column(b, foot, up);
  b->shares[foot] = 1;
  for (const column_node *n = b->column + 1; n < b->column + count; n++) {
    wf_shift *shift = &b->shifts[n->node];
    if ((shift->is_given && !shift->is_carried) || !(n->share > 0))
      continue;
    shift->is_given = shift->is_carried = true;
    wf_add(shift->by, n->share * n->width / b->column->width, b->shifts[foot].by);
    b->shares[n->node] += n->share;
  }
}

static void shift_columns(const bender *b) {
  const wf_mesh *mesh = b->mesh;
  const wf_face *end = mesh->faces + mesh->face_count;
  for (const wf_face *face = mesh->faces; face < end; face++)
    b->outer_sides[face->cell] |= 1 << face->side;
  for (const wf_face *face = mesh->faces; face < end; face++) {
    wf_vector up;
    find_inward(mesh, face, up);
    for (int k = wf_face_corners(mesh, face); k < wf_face_node_count(mesh, face); k++) {
      const int node = wf_face_node(mesh, face, k);
      const double *by = b->shifts[node].by;
      if (b->shares[node] == 0 && fabs(wf_dot(by, up)) > least_cosine * wf_length(by))
        shift_column(b, node, up);
    }
  }
  /* Where the layers of two walls cross, a node takes the mean of their shifts. */
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; b->shares[node] > 1 && i < WF_MAX_DIM; i++)
      b->shifts[node].by[i] /= b->shares[node];
}

wf_error wf_bend_layers(wf_mesh *mesh, wf_shift shifts[]) {
  bender b = {mesh, shifts, .outer_sides = wf_allocate(mesh->cell_count, sizeof *b.outer_sides),
              .shares = wf_allocate(mesh->node_count, sizeof *b.shares),
              .column = wf_allocate(mesh->node_count, sizeof *b.column)};
  const wf_error error =
      b.outer_sides && b.shares && b.column ? wf_graph_of_cells(&b.cells, mesh) : WF_NO_MEMORY;
  if (!error)
    shift_columns(&b);
  mesh->has_bent_layers = true;
  wf_graph_release(&b.cells);
  free(b.outer_sides);
  free(b.shares);
  free(b.column);
  return error;
}

wf_error wf_unfold_above_layers(wf_mesh *mesh, const wf_shift shifts[]) {
  bool *is_free = wf_allocate(mesh->node_count, sizeof *is_free);
  bool *is_moved = wf_allocate(mesh->node_count, sizeof *is_moved);
  wf_error error = WF_NO_MEMORY;
  if (is_free && is_moved) {
    for (int node = 0; node < mesh->node_count; node++) {
      is_moved[node] = shifts[node].is_given;
      is_free[node] = !is_moved[node] && level_of(mesh, node).corners > 1;
    }
    for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
      for (int k = 0; k < wf_face_node_count(mesh, face); k++)
        is_free[wf_face_node(mesh, face, k)] = false;
    error = wf_unfold_cells(mesh, is_free, is_moved);
  }
  free(is_free);
  free(is_moved);
  return error;
}

/* ---- Compressing ---- */

/* A layer takes up a shift of a quarter of its thickness, and passes on the rest. The centre of a
 * face moves twice as far as its edges, so no layer loses more than half. True if `to` moves. */
static bool carry_across(const wf_mesh *mesh, int from, int to, wf_shift shifts[]) {
  if (!shifts[from].is_given || (shifts[to].is_given && !shifts[to].is_carried))
    return false;
  const double length = wf_length(shifts[from].by);
  const double rest = length - wf_distance(mesh->x[from], mesh->x[to]) / 4;
  if (!(rest > (1 + 1e-9) * wf_length(shifts[to].by))) /* a tie must not go round for ever */
    return false;
  shifts[to] = (wf_shift){.is_given = true, .is_carried = true};
  wf_add(shifts[to].by, rest / length, shifts[from].by);
  return true;
}

/* From each edge of a quadrilateral side to the opposite one. True if any node moves. */
static bool carry_through_cells(const wf_mesh *mesh, wf_shift shifts[]) {
  bool has_moved = false;
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_element *element = wf_cell_element(mesh, c);
    const int *nodes = wf_nodes_of(mesh, c);
    for (const wf_reference_side *side = element->side; side < element->side + element->sides;
         side++)
      for (int k = 0; side->corners == 4 && k < 4; k++)
        has_moved |= carry_across(mesh, nodes[side->nodes[4 + k]],
                                  nodes[side->nodes[4 + (k + 2) % 4]], shifts);
  }
  return has_moved;
}

bool wf_compress_layers(const wf_mesh *mesh, wf_shift shifts[]) {
  bool has_moved = false;
  while (carry_through_cells(mesh, shifts))
    has_moved = true;
  return has_moved;
}
