/* The numbering of Cuthill and McKee: a front moves across the mesh, a row of nodes at a time.
 * Neighbours then lie near each other in memory, the smoother's factors drop few entries, and any
 * front can serve as a separator. */
#include "solver/base/memory.h"
#include "solver/mesh/graph.h"
#include "solver/mesh/mapping.h"

#include <string.h>

typedef struct {
  int node, cell; /* the first of each, in the order of the visit */
} front;

typedef struct {
  const wf_mesh *mesh;
  wf_graph cells_at;
  int *nodes, *cells;             /* in the order of the visit */
  int *node_number, *cell_number; /* the inverse of that; −1 until visited */
  front *fronts, next;
  int front_count;
} sweep;

static void number_node(sweep *s, int node) {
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
      while (corner[a] != node)
        a++;
      a = (a + 1) % wf_cell_element(s->mesh, c)->nodes;
      left++;
      if (s->node_number[corner[a]] > newest) {
        newest = s->node_number[corner[a]];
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

/* Starts from the first `count` of s->nodes. */
static void visit(sweep *s, int count) {
  memset(s->node_number, -1, s->mesh->node_count * sizeof *s->node_number);
  memset(s->cell_number, -1, s->mesh->cell_count * sizeof *s->cell_number);
  s->next = (front){0, 0};
  for (int k = 0; k < count; k++)
    number_node(s, s->nodes[k]);
  s->front_count = 0;
  for (int k = 0, end = 0; k < s->next.node; k++) {
    if (k == end) {
      s->fronts[s->front_count++] = (front){k, s->next.cell};
      end = s->next.node;
    }
    (s->mesh->dim == 2 && s->mesh->degree == 1 ? visit_cells_in_order : visit_cells)(s,
                                                                                     s->nodes[k]);
  }
  s->fronts[s->front_count] = s->next;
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
        s->node_number[wf_face_node(mesh, face, k)] = CHOSEN;
  int count = 0;
  for (int k = 0; k < mesh->node_count; k++)
    if (s->node_number[s->nodes[k]] == CHOSEN)
      s->nodes[count++] = s->nodes[k];
  visit(s, count);
}

/* Separators weaken the smoother a little, so parts are kept thick. Both the even and the odd ones
 * should keep two threads busy, or a power of two. */
static int count_parts(const sweep *s) {
  enum { LEAST_NODES = 2000 };
  const int least_fronts = (s->mesh->dim == 2 ? 32 : 12) / s->mesh->degree;
  int count = 1;
  for (int more = 4; more <= WF_MAX_PARTS && s->front_count >= more * least_fronts &&
                     s->mesh->node_count >= more * LEAST_NODES;
       more *= 2)
    count = more;
  return count;
}

/* Gives the parts about equal numbers of nodes, and moves their separators to the end. With three
 * fronts or more in a part, parts that are not neighbours share no parent either. */
static void cut(sweep *s, wf_mesh *mesh) {
  enum { THINNEST = 4 };
  const int count = mesh->part_count = count_parts(s);
  int first[WF_MAX_PARTS + 1] = {0}, number = 0;
  for (int k = 1; k < count; k++)
    for (first[k] = first[k - 1] + THINNEST;
         s->fronts[first[k]].node < wf_part_range(mesh, mesh->node_count, k).first &&
         first[k] < s->front_count - THINNEST * (count - k);)
      first[k]++;
  first[count] = s->front_count;
  for (int is_separator = 0; is_separator <= 1; is_separator++)
    for (int k = 0; k < count; k++) {
      const front from = s->fronts[first[k]], to = s->fronts[first[k + 1]];
      const int separator_end = k > 0 ? s->fronts[first[k] + 1].node : 0;
      const wf_range met =
          is_separator ? (wf_range){from.node, separator_end} : (wf_range){separator_end, to.node};
      wf_part *part = &mesh->parts[k];
      part->cells = (wf_range){from.cell, to.cell};
      *(is_separator ? &part->separator : &part->interior) =
          (wf_range){number, number + met.end - met.first};
      for (int at = met.first; at < met.end; at++)
        s->node_number[s->nodes[at]] = number++;
    }
}

/* Within each part the cells of one shape come together, so that they fill the kernels' lanes. */
static void order_cells(sweep *s, const wf_mesh *mesh) {
  int number = 0;
  for (const wf_part *part = mesh->parts; part < mesh->parts + mesh->part_count; part++)
    for (wf_shape shape = 0; shape < WF_SHAPE_LIMIT; shape++)
      if (mesh->has_shape[shape])
        for (int at = part->cells.first; at < part->cells.end; at++)
          if (mesh->shapes[s->cells[at]] == shape)
            s->cell_number[s->cells[at]] = number++;
}

static wf_error renumber(const sweep *s, wf_mesh *mesh) {
  const wf_mesh old = *mesh;
  mesh->x = wf_allocate(mesh->node_count, sizeof *mesh->x);
  mesh->parents = wf_allocate((size_t)mesh->node_count << mesh->dim, sizeof *mesh->parents);
  mesh->shapes = wf_allocate(mesh->cell_count, sizeof *mesh->shapes);
  mesh->cell_nodes = wf_allocate(mesh->cell_count, mesh->node_stride * sizeof *mesh->cell_nodes);
  const bool is_allocated = mesh->x && mesh->parents && mesh->shapes && mesh->cell_nodes;
  if (is_allocated) {
    WF_PARALLEL_FOR(mesh)
    for (int k = 0; k < mesh->node_count; k++) {
      const int from = s->nodes[k], to = s->node_number[from];
      memcpy(mesh->x[to], old.x[from], sizeof *mesh->x);
      for (int j = 0; j < 1 << mesh->dim; j++)
        wf_parents_of(mesh, to)[j] = wf_parents_of(&old, from)[j];
    }
    WF_PARALLEL_FOR(mesh)
    for (int k = 0; k < mesh->cell_count; k++) {
      const int from = s->cells[k], to = s->cell_number[from];
      mesh->shapes[to] = old.shapes[from];
      for (int a = 0, count = wf_cell_element(&old, from)->nodes; a < count; a++)
        wf_nodes_of(mesh, to)[a] = s->node_number[wf_nodes_of(&old, from)[a]];
    }
    for (int f = 0; f < mesh->face_count; f++)
      mesh->faces[f].cell = s->cell_number[mesh->faces[f].cell];
  }
  free(old.x);
  free(old.parents);
  free(old.shapes);
  free(old.cell_nodes);
  return is_allocated ? WF_OK : WF_NO_MEMORY;
}

/* The last front of a first visit lies at an end of the mesh, where the sweep should start. */
wf_error wf_mesh_renumber(wf_mesh *mesh, size_t count, int mentioned[]) {
  wf_discard_search_trees(mesh);
  const size_t nodes = mesh->node_count, cells = mesh->cell_count;
  int *storage = wf_allocate(2 * (nodes + cells), sizeof *storage);
  sweep s = {.mesh = mesh, .fronts = calloc(nodes + 1, sizeof *s.fronts)};
  wf_error error = wf_graph_of_cells(&s.cells_at, mesh);
  if (!error && storage && s.fronts) {
    s.nodes = storage;
    s.node_number = storage + nodes;
    s.cells = storage + 2 * nodes;
    s.cell_number = storage + 2 * nodes + cells;
    visit(&s, 1);
    const int first = s.fronts[s.front_count - 1].node;
    for (int k = 0; k < mesh->node_count - first; k++)
      s.node_number[k] = s.nodes[mesh->node_count - 1 - k];
    memcpy(s.nodes, s.node_number, (nodes - first) * sizeof *s.nodes);
    visit(&s, mesh->node_count - first);
    if (is_layered(mesh))
      start_from_flat_faces(&s);
    cut(&s, mesh);
    order_cells(&s, mesh);
    error = renumber(&s, mesh);
    for (size_t k = 0; k < count; k++)
      mentioned[k] = mentioned[k] < 0 ? mentioned[k] : s.node_number[mentioned[k]];
  } else {
    error = WF_NO_MEMORY;
  }
  wf_graph_release(&s.cells_at);
  free(s.fronts);
  free(storage);
  return error;
}
