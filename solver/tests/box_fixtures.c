#include "solver/tests/box_fixtures.h"

#include "solver/base/vector.h"

static void slant(int dim, wf_vector x) {
  x[0] += 0.3 * x[1] - 0.2 * x[2];
  x[1] += -0.1 * x[0] + 0.25 * x[2];
  x[2] += dim == 3 ? 0.15 * x[0] + 0.1 * x[1] : 0;
}

static void stretch(int dim, wf_vector x) {
  (void)dim;
  x[0] *= 10;
}

static void bend_round_axis(int dim, wf_vector x) {
  const double radius = 1 + x[0], angle = M_PI / 2 * x[1];
  x[0] = radius * cos(angle);
  x[1] = radius * sin(angle);
  x[2] *= dim == 3 ? 1 + 0.3 * x[0] : 0;
}

static void bend_round_centre(int dim, wf_vector x) {
  const wf_vector ray = {1, x[1] - 0.5, dim == 3 ? x[2] - 0.5 : 0};
  const double scale = (1 + x[0]) / wf_length(ray);
  for (int i = 0; i < WF_MAX_DIM; i++)
    x[i] = scale * ray[i];
}

const domain slanted = {slant, .volume = {1, 1}};
const domain channel = {stretch, .volume = {10, 10}};
const domain pipe_wall = {bend_round_axis,
                          {{.radius = 1, .axis = {0, 0, 3}}, {.radius = 2, .axis = {0, 0, -1}}},
                          {3 * M_PI / 4, 3 * M_PI / 4 + 0.7}};
/* 3 atan ½, and 28/3 asin ⅕ */
const domain shell = {
    bend_round_centre, {{.radius = 1}, {.radius = 2}}, {1.3909428270024182, 1.8793405940430876}};

enum { MOST = 4, MOST_NODES = (MOST + 1) * (MOST + 1) * (MOST + 1) };

typedef struct {
  box box;
  int dim, cell_count, tag_count;
  uint64_t seed;
  wf_vector x[MOST_NODES];
  wf_cell cells[6 * MOST * MOST * MOST];
  wf_face_tag tags[2 * BOX_SIDES * MOST * MOST];
} grid;

/* From a node to the next along an axis. Along axis `dim` it is the number of nodes. */
static int stride(const grid *g, int axis) { return (int)lround(pow(g->box.divisions + 1, axis)); }

static int index_of(const grid *g, int node, int axis) {
  return node / stride(g, axis) % (g->box.divisions + 1);
}

static void place_node(grid *g, int node) {
  const int n = g->box.divisions;
  for (int i = 0; i < g->dim; i++) {
    const int k = index_of(g, node, i);
    g->x[node][i] = (k + (k % n ? g->box.distortion * random_signed(&g->seed) : 0)) / n;
  }
  g->box.domain->place(g->dim, g->x[node]);
}

static void add_cell(grid *g, const wf_cell *cell) {
  const wf_element *element = wf_element_of(cell->shape, 1);
  g->cells[g->cell_count++] = *cell;
  for (int s = 0; s < element->sides; s++)
    for (int boundary = 0; boundary < 2 * g->dim; boundary++) {
      wf_face_tag tag = {boundary, .corners = element->side[s].corners};
      bool is_on = true;
      for (int k = 0; k < element->side[s].corners; k++) {
        tag.nodes[k] = cell->nodes[element->side[s].nodes[k]];
        is_on &= index_of(g, tag.nodes[k], boundary / 2) == boundary % 2 * g->box.divisions;
      }
      if (is_on)
        g->tags[g->tag_count++] = tag;
    }
}

static void add_cube(grid *g, int origin) {
  wf_cell cell = {g->dim == 2 ? WF_QUADRILATERAL : WF_HEXAHEDRON};
  const wf_element *element = wf_element_of(cell.shape, 1);
  const int turn = random_below(&g->seed, g->dim), flips = random_below(&g->seed, 1 << g->dim);
  for (int a = 0; a < element->corners; a++) {
    cell.nodes[a] = origin;
    for (int i = 0; i < g->dim; i++)
      cell.nodes[a] +=
          ((int)element->node[a][i] ^ (flips >> i & 1)) * stride(g, (i + turn) % g->dim);
  }
  add_cell(g, &cell);
}

/* One for each path along the edges to the opposite corner. */
static void add_simplices(grid *g, int origin) {
  const int dim = g->dim;
  for (int path = 0; path < dim * (dim - 1); path++) {
    wf_cell cell = {dim == 2 ? WF_TRIANGLE : WF_TETRAHEDRON};
    const int first = random_below(&g->seed, dim + 1);
    for (int k = 0, node = origin; k <= dim; k++) {
      cell.nodes[(first + k) % (dim + 1)] = node;
      node += stride(g, (path + k * (1 + path / dim)) % dim);
    }
    add_cell(g, &cell);
  }
}

/* A cube, as seen from the corner at which all indices are even. Its neighbours are its mirror
 * images, so their sides match whichever diagonals are drawn. */
typedef struct {
  int corner, step[WF_MAX_DIM];
} frame;

static frame frame_of(const grid *g, int origin) {
  frame f = {origin};
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const int is_odd = index_of(g, origin, i) % 2;
    f.corner += is_odd * stride(g, i);
    f.step[i] = (1 - 2 * is_odd) * stride(g, i);
  }
  return f;
}

/* Puts a polygon into a cell's nodes, from a random corner and in a random sense. */
static void put_polygon(grid *g, int count, const int polygon[], int nodes[]) {
  const int first = random_below(&g->seed, count), step = random_below(&g->seed, 2) ? 1 : count - 1;
  for (int k = 0; k < count; k++)
    nodes[k] = polygon[(first + k * step) % count];
}

/* Their axes run along x. */
static void add_prisms(grid *g, frame f) {
  for (int i = 1; i <= 2; i++) {
    wf_cell cell = {WF_PRISM};
    put_polygon(g, 3, (int[]){f.corner, f.corner + f.step[i], f.corner + f.step[1] + f.step[2]},
                cell.nodes);
    for (int k = 0; k < 3; k++)
      cell.nodes[3 + k] = cell.nodes[k] + f.step[0];
    add_cell(g, &cell);
  }
}

/* The pyramid on the far side along an axis, whole or as two tetrahedra. */
static void add_cone(grid *g, frame f, int axis, bool is_halved) {
  const int first = f.corner + f.step[axis], u = f.step[(axis + 1) % 3], v = f.step[(axis + 2) % 3];
  const int base[] = {first, first + u, first + u + v, first + v};
  wf_cell pyramid = {WF_PYRAMID, {[4] = f.corner}};
  put_polygon(g, 4, base, pyramid.nodes);
  if (is_halved)
    for (int k = 1; k <= 3; k += 2)
      add_cell(g, &(wf_cell){WF_TETRAHEDRON, {base[0], base[k], base[2], f.corner}});
  else
    add_cell(g, &pyramid);
}

/* A mixed mesh has prisms in its first corner, and hexahedra along the opposite edge. */
static void add_solids(grid *g, int origin) {
  const frame f = frame_of(g, origin);
  const bool has_all = cut_of(g->box.kind) == MIXED_SOLIDS;
  if (cut_of(g->box.kind) == WF_PRISM || (has_all && f.corner == 0))
    add_prisms(g, f);
  else if (has_all && index_of(g, origin, 1) > 0 && index_of(g, origin, 2) > 0)
    add_cube(g, origin);
  else
    for (int axis = 0; axis < WF_MAX_DIM; axis++)
      add_cone(g, f, axis, has_all && axis == 0);
}

static void add_cells(grid *g, int origin) {
  int steps = 0;
  for (int i = 0; i < g->dim; i++) {
    if (index_of(g, origin, i) == g->box.divisions)
      return;
    steps += index_of(g, origin, i);
  }
  const bool is_cut =
      cut_of(g->box.kind) == MIXED ? steps % 2 : wf_is_simplex(element_of(g->box.kind));
  (cut_of(g->box.kind) > MIXED ? add_solids : is_cut ? add_simplices : add_cube)(g, origin);
}

wf_mesh *make_box(box b) {
  grid g = {b, element_of(b.kind)->dim, .seed = 21};
  const int node_count = stride(&g, g.dim);
  ck_assert_int_le(b.divisions, MOST);
  for (int node = 0; node < node_count; node++) {
    place_node(&g, node);
    add_cells(&g, node);
  }
  const wf_mesh_source source = {.dim = g.dim,
                                 .node_count = node_count,
                                 .cell_count = g.cell_count,
                                 .tag_count = g.tag_count,
                                 .boundary_count = 2 * g.dim,
                                 .coordinates = (const double *)g.x,
                                 .cells = g.cells,
                                 .tags = g.tags,
                                 .circles = b.domain->circles,
                                 .surfaces = b.domain->surfaces};
  wf_mesh *mesh = NULL;
  wf_fault fault;
  ck_assert_int_eq(wf_mesh_create(&source, &mesh, &fault), WF_OK);
  ck_assert_int_eq(wf_mesh_set_degree(&mesh, element_of(b.kind)->degree, &fault), WF_OK);
  for (int level = 0; level < b.refinements; level++)
    ck_assert_int_eq(wf_mesh_refine(&mesh, &fault), WF_OK);
  return mesh;
}
