/* The numbering of Cuthill and McKee: a front moves across the mesh, a row of nodes at a time.
 * Neighbours then lie near each other in memory, the smoother's factors drop few entries, and any
 * front can serve as a separator. */
#include "solver/base/fault.h"
#include "solver/base/memory.h"
#include "solver/mesh/graph.h"
#include "solver/mesh/mapping.h"

#include <string.h>

typedef struct {
  int node, cell; /* how many of each have been met */
} progress;

typedef struct {
  const wf_mesh *mesh;
  wf_graph cells_at;
  int *nodes, *cells;             /* in the order of the visit */
  int *node_number, *cell_number; /* the inverse of that; −1 until visited */
  progress *before, next;         /* before each node's turn, and at present */
  int front_count, last_front;    /* where that begins */
} sweep;

/* The sweep takes an image for its original, so a front passes through a periodic boundary. */
static void number_node(sweep *s, int node) {
  node = wf_original(s->mesh, node);
  if (s->node_number[node] < 0) {
    s->node_number[node] = s->next.node;
    s->nodes[s->next.node++] = node;
  }
}

static void number_cell(sweep *s, int cell) {
  s->cell_number[cell] = s->next.cell;
  s->cells[s->next.cell++] = cell;
}

/* Meets the new cells at a node of a plane mesh, and their corners, anticlockwise: the next front
 * is then in order. Each cell takes up where the last left off, at the newest node. */
static void visit_cells_in_order(sweep *s, int node) {
  for (int left = 2; left > 1;) {
    int cell = -1, first = 0, newest = -2;
    left = 0;
    for (int at = s->cells_at.start[node]; at < s->cells_at.start[node + 1]; at++) {
      const int c = s->cells_at.index[at], *corner = wf_nodes_of(s->mesh, c);
      if (s->cell_number[c] >= 0)
        continue;
      int a = 0;
      while (wf_original(s->mesh, corner[a]) != node)
        a++;
      a = (a + 1) % wf_cell_element(s->mesh, c)->nodes;
      left++;
      const int number = s->node_number[wf_original(s->mesh, corner[a])];
      if (number > newest) {
        newest = number;
        cell = c;
        first = a;
      }
    }
    if (cell < 0)
      return;
    number_cell(s, cell);
    for (int k = 0, corners = wf_cell_element(s->mesh, cell)->nodes; k < corners - 1; k++)
      number_node(s, wf_nodes_of(s->mesh, cell)[(first + k) % corners]);
  }
}

/* The same where the cells at a node have no order. Centres come first, since they drop nothing. */
static void visit_cells(sweep *s, int node) {
  for (int at = s->cells_at.start[node]; at < s->cells_at.start[node + 1]; at++) {
    const int cell = s->cells_at.index[at];
    if (s->cell_number[cell] >= 0)
      continue;
    number_cell(s, cell);
    for (int a = wf_cell_element(s->mesh, cell)->nodes - 1; a >= 0; a--)
      number_node(s, wf_nodes_of(s->mesh, cell)[a]);
  }
}

/* Asks for the cells of the nodes whose turns come soon. */
static void look_ahead(const sweep *s, int k) {
  enum { AHEAD = 4 };
  if (k + 2 * AHEAD >= s->next.node)
    return;
  WF_PREFETCH(&s->cells_at.index[s->cells_at.start[s->nodes[k + 2 * AHEAD]]]);
  WF_FOR_ROW(at, &s->cells_at, s->nodes[k + AHEAD]) {
    WF_PREFETCH(&s->cell_number[s->cells_at.index[at]]);
    WF_PREFETCH(wf_nodes_of(s->mesh, s->cells_at.index[at]));
  }
}

/* Starts from the first `count` of s->nodes. */
static void visit(sweep *s, int count) {
  memset(s->node_number, -1, s->mesh->node_count * sizeof *s->node_number);
  memset(s->cell_number, -1, s->mesh->cell_count * sizeof *s->cell_number);
  s->next = (progress){0, 0};
  for (int k = 0; k < count; k++)
    number_node(s, s->nodes[k]);
  s->front_count = 0;
  for (int k = 0, end = 0; k < s->next.node; k++) {
    if (k == end) {
      s->front_count++;
      s->last_front = k;
      end = s->next.node;
    }
    s->before[k] = s->next;
    if (!s->mesh->parents)
      look_ahead(s, k);
    (s->mesh->dim == 2 && s->mesh->degree == 1 ? visit_cells_in_order : visit_cells)(s,
                                                                                     s->nodes[k]);
  }
  s->before[s->next.node] = s->next;
}

/* Slender triangles must be taken a layer at a time, or the smoother diverges. A few flat faces
 * make no layer. */
static bool is_layered(const wf_mesh *mesh) {
  if (!mesh->has_shape[WF_TRIANGLE])
    return false;
  int flat = 0;
  for (int f = 0; f < mesh->face_count; f++)
    flat += wf_lies_flat(mesh, mesh->faces[f].cell, mesh->faces[f].side);
  return flat > mesh->face_count / 8;
}

/* The last visit has put their nodes in order along the boundary. */
static void start_from_flat_faces(sweep *s) {
  enum { CHOSEN = -1 };
  const wf_mesh *mesh = s->mesh;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (wf_lies_flat(mesh, face->cell, face->side))
      for (int k = 0; k < wf_face_node_count(mesh, face); k++)
        s->node_number[wf_original(mesh, wf_face_node(mesh, face, k))] = CHOSEN;
  int count = 0;
  for (int k = 0; k < wf_original_count(mesh); k++)
    if (s->node_number[s->nodes[k]] == CHOSEN)
      s->nodes[count++] = s->nodes[k];
  visit(s, count);
}

/* Separators weaken the smoother a little, so parts are kept thick. Both the even and the odd ones
 * should keep two threads busy, or a power of two; the first two are worth thinner parts. */
static int count_parts(const sweep *s) {
  const int least_nodes = s->mesh->dim == 2 ? 2000 : 1000;
  const int least_fronts = (s->mesh->dim == 2 ? 32 : 12) / s->mesh->degree;
  int count = s->mesh->node_count >= 4 * least_nodes ? 4 : 1;
  for (int more = 8; more <= WF_MAX_PARTS && s->front_count >= more * least_fronts &&
                     s->mesh->node_count >= more * least_nodes;
       more *= 2)
    count = more;
  return count;
}

/* The first node that lies so many fronts beyond all that come before this one. */
static int beyond(const sweep *s, int node, int fronts) {
  for (int k = 0; k < fronts; k++)
    node = s->before[node].node;
  return node;
}

/* Finds the node at whose turn each part begins, so that the interiors have about as many nodes
 * each. With three fronts in a part, parts that are not neighbours share no parent either. False if
 * the mesh has too few fronts. */
static bool find_parts(const sweep *s, int count, int first[]) {
  enum { THINNEST = 3, ROUNDS = 3 };
  const int nodes = wf_original_count(s->mesh);
  /* A whole front makes a separator without a kink, where there are enough to choose from. A kink
   * costs a geometric multigrid more than uneven parts do. */
  const bool keeps_fronts = s->front_count >= (s->mesh->parents ? 6 : 24) * count;
  first[0] = 0;
  first[count] = nodes;
  for (int round = 0, separated = 0; round < ROUNDS; round++) {
    const int interior = (nodes - separated) / count;
    separated = 0;
    for (int k = 1; k < count; k++) {
      const int even = keeps_fronts ? wf_share(nodes, k, count).first
                                    : (k > 1 ? beyond(s, first[k - 1], 1) : 0) + interior;
      first[k] = beyond(s, first[k - 1], THINNEST);
      while (first[k] < even && first[k] < nodes)
        first[k] = keeps_fronts ? beyond(s, first[k], 1) : first[k] + 1;
      separated += beyond(s, first[k], 1) - first[k];
    }
  }
  return count == 1 || beyond(s, first[count - 1], 1) < nodes;
}

static void add_strips(const sweep *s, int first, int end, wf_mesh *mesh) {
  const int pieces = mesh->part_count > 1 && mesh->part_count < 16 ? 16 / mesh->part_count : 1;
  for (int k = 1, from = first; k <= pieces; k++) {
    const int to = first + wf_share(end - first, k, pieces).first;
    if (k == pieces || (beyond(s, from, 1) <= to && beyond(s, to, 1) <= end)) {
      mesh->strips[mesh->strip_count++] = (wf_range){s->before[from].cell, s->before[to].cell};
      from = to;
    }
  }
}

/* The nodes that have been met when a part begins, but have not had their turn, are its separator.
 * They move to the end. */
static void cut(sweep *s, wf_mesh *mesh) {
  int first[WF_MAX_PARTS + 1], count = count_parts(s), number = 0;
  while (!find_parts(s, count, first))
    count /= 2;
  mesh->part_count = count;
  mesh->strip_count = 0;
  for (int k = 0; k < count; k++)
    add_strips(s, first[k], first[k + 1], mesh);
  for (int is_separator = 0; is_separator <= 1; is_separator++)
    for (int k = 0; k < count; k++) {
      const int separator_end = k > 0 ? s->before[first[k]].node : 0;
      const wf_range met = is_separator ? (wf_range){first[k], separator_end}
                                        : (wf_range){separator_end, first[k + 1]};
      wf_part *part = &mesh->parts[k];
      part->cells = (wf_range){s->before[first[k]].cell, s->before[first[k + 1]].cell};
      *(is_separator ? &part->separator : &part->interior) =
          (wf_range){number, number + met.end - met.first};
      for (int at = met.first; at < met.end; at++)
        s->node_number[s->nodes[at]] = number++;
    }
}

static void number_images(sweep *s) {
  for (int node = 0; s->next.node < s->mesh->node_count; node++)
    if (wf_original(s->mesh, node) != node) {
      s->node_number[node] = s->next.node;
      s->nodes[s->next.node++] = node;
    }
}

/* Within each strip the cells of one shape come together, so that they fill the kernels' lanes. */
static void order_cells(sweep *s, const wf_mesh *mesh) {
  int number = 0;
  for (const wf_range *strip = mesh->strips; strip < mesh->strips + mesh->strip_count; strip++)
    for (wf_shape shape = 0; shape < WF_SHAPE_LIMIT; shape++)
      if (mesh->has_shape[shape])
        for (int at = strip->first; at < strip->end; at++)
          if (mesh->shapes[s->cells[at]] == shape)
            s->cell_number[s->cells[at]] = number++;
}

/* A face costs several cells, and a body's faces lie in few strips. If threads take those first,
 * the other strips even out the work. Each keeps its parity. */
static void sort_strips(wf_mesh *mesh) {
  int faces[WF_MAX_PARTS] = {0};
  for (int k = 0; k < mesh->strip_count; k++) {
    const wf_range strip = mesh->strips[k];
    int count = 0, to = k;
    for (int f = 0; f < mesh->face_count; f++)
      count += mesh->faces[f].cell >= strip.first && mesh->faces[f].cell < strip.end;
    for (; to >= 2 && faces[to - 2] < count; to -= 2) {
      mesh->strips[to] = mesh->strips[to - 2];
      faces[to] = faces[to - 2];
    }
    mesh->strips[to] = strip;
    faces[to] = count;
  }
}

static void move_cell(const sweep *s, const wf_mesh *old, int from, wf_mesh *mesh) {
  const int to = s->cell_number[from];
  mesh->shapes[to] = old->shapes[from];
  for (int a = 0, count = wf_cell_element(old, from)->nodes; a < count; a++)
    wf_nodes_of(mesh, to)[a] = s->node_number[wf_nodes_of(old, from)[a]];
}

static void free_arrays(const wf_mesh *mesh) {
  free(mesh->x);
  free(mesh->parents);
  free(mesh->originals);
  free(mesh->shapes);
  free(mesh->cell_nodes);
}

/* Gives `mesh`, which is a copy of the old one's struct, arrays of its own. */
static wf_error renumber(const sweep *s, wf_mesh *mesh) {
  const wf_mesh *old = s->mesh;
  const int parents = old->parents ? 1 << old->dim : 0;
  mesh->x = wf_allocate(mesh->node_count, sizeof *mesh->x);
  mesh->parents = parents ? wf_allocate(mesh->node_count, parents * sizeof *mesh->parents) : NULL;
  mesh->shapes = wf_allocate(mesh->cell_count, sizeof *mesh->shapes);
  mesh->cell_nodes = wf_allocate(mesh->cell_count, mesh->node_stride * sizeof *mesh->cell_nodes);
  mesh->originals = old->originals ? wf_allocate(mesh->node_count, sizeof *mesh->originals) : NULL;
  if (!mesh->x || (parents && !mesh->parents) || !mesh->shapes || !mesh->cell_nodes ||
      (old->originals && !mesh->originals)) {
    free_arrays(mesh);
    return WF_NO_MEMORY;
  }
  WF_PARALLEL_FOR(mesh)
  for (int k = 0; k < mesh->node_count; k++) {
    const int from = s->nodes[k], to = s->node_number[from];
    memcpy(mesh->x[to], old->x[from], sizeof *mesh->x);
    if (old->originals)
      mesh->originals[to] = s->node_number[old->originals[from]];
    for (int j = 0; j < parents; j++)
      wf_parents_of(mesh, to)[j] = wf_parents_of(old, from)[j];
  }
  WF_PARALLEL_FOR(mesh)
  for (int k = 0; k < mesh->cell_count; k++)
    move_cell(s, old, s->cells[k], mesh);
  for (int f = 0; f < mesh->face_count; f++)
    mesh->faces[f].cell = s->cell_number[mesh->faces[f].cell];
  return WF_OK;
}

/* Each of these puts the nodes at one end of the mesh first, and returns their count. */
static int start_from_last_front(sweep *s) {
  const int nodes = wf_original_count(s->mesh);
  visit(s, 1);
  const int count = nodes - s->last_front;
  for (int k = 0; k < count; k++)
    s->node_number[k] = s->nodes[nodes - 1 - k];
  memcpy(s->nodes, s->node_number, count * sizeof *s->nodes);
  return count;
}

static int start_from_outermost_node(const sweep *s) {
  const wf_mesh *mesh = s->mesh;
  wf_vector centre = {0};
  for (int node = 0; node < mesh->node_count; node++)
    wf_add(centre, 1.0 / mesh->node_count, mesh->x[node]);
  double farthest = 0;
  for (int node = 0; node < mesh->node_count; node++)
    if (wf_distance(mesh->x[node], centre) > farthest) {
      farthest = wf_distance(mesh->x[node], centre);
      s->nodes[0] = node;
    }
  return 1;
}

/* A mesh as it comes may lie at random in memory, where a visit takes several times as long. */
wf_error wf_mesh_renumber(wf_mesh *mesh, size_t count, int mentioned[], wf_fault *fault) {
  wf_discard_search_trees(mesh);
  wf_error error = mesh->periods.count > 0 ? wf_match_twins(mesh, fault) : WF_OK;
  if (error)
    return error;
  const size_t nodes = mesh->node_count, cells = mesh->cell_count;
  int *storage = wf_allocate(2 * (nodes + cells), sizeof *storage);
  sweep s = {.mesh = mesh, .before = wf_allocate(nodes + 1, sizeof *s.before)};
  error = wf_graph_of_cells(&s.cells_at, mesh);
  if (!error && storage && s.before) {
    s.nodes = storage;
    s.node_number = storage + nodes;
    s.cells = storage + 2 * nodes;
    s.cell_number = storage + 2 * nodes + cells;
    visit(&s, mesh->parents ? start_from_last_front(&s) : start_from_outermost_node(&s));
    if (is_layered(mesh))
      start_from_flat_faces(&s);
    wf_mesh renumbered = *mesh;
    cut(&s, &renumbered);
    number_images(&s);
    order_cells(&s, &renumbered);
    error = renumber(&s, &renumbered);
    if (!error) {
      free_arrays(mesh);
      *mesh = renumbered;
      sort_strips(mesh);
      for (size_t k = 0; k < count; k++)
        mentioned[k] = mentioned[k] < 0 ? mentioned[k] : s.node_number[mentioned[k]];
    }
  } else {
    error = WF_NO_MEMORY;
  }
  wf_graph_release(&s.cells_at);
  free(s.before);
  free(storage);
  return error;
}

/* Every finer mesh was numbered when it was made. */
wf_error wf_mesh_reorder(wf_mesh *mesh, wf_fault *fault) {
  if (!mesh)
    return wf_refuse("there is no mesh", fault);
  const wf_mesh *finer = NULL;
  for (; mesh->coarser; mesh = mesh->coarser)
    finer = mesh;
  if (wf_is_small(mesh) || mesh->periods.count > 0) /* the periods have ordered it */
    return WF_OK;
  return finer ? wf_mesh_renumber(mesh, (size_t)finer->node_count << finer->dim, finer->parents,
                                  fault)
               : wf_mesh_renumber(mesh, 0, NULL, fault);
}
