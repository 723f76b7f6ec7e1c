/* From the lists of a Gmsh file to cells, faces and groups. */
#include "verify/gmsh.h"
#include "verify/keys.h"
#include "verify/raw_mesh.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  arena *pool;
  gmsh_file file;
  raw_mesh *mesh;
  int *by_tag; /* the indices of the groups, in the order of their tags */
  failure *why;
} joiner;

#define FOR_ELEMENTS(e, j, dimension)                                                              \
  for (const gmsh_element *(e) = (j)->file.elements;                                               \
       (e) && (e) < (j)->file.elements + (j)->file.element_count; (e)++)                           \
    if ((e)->type->dim == (dimension))

static place at_line(const joiner *j, int line) { return (place){j->file.path, line}; }

static bool has_cells(joiner *j) {
  FOR_ELEMENTS(e, j, CASE_DIMENSION + 1)
    return FAIL_INPUT(j->why, at_line(j, e->line),
                      "a %s: this version solves in 2D only. Mesh a plane surface with gmsh -2",
                      e->type->shape);
  FOR_ELEMENTS(e, j, CASE_DIMENSION)
    return true;
  return FAIL_INPUT(
      j->why, j->mesh->origin,
      "the mesh has no cells. Mesh it with gmsh -2, and put the surface into a group, "
      "as in 'Physical Surface(\"fluid\") = {1};', since Gmsh saves only what is in "
      "one");
}

/* ---- Nodes ---- */

static int compare_tags(const void *left, const void *right) {
  const gmsh_node *a = left, *b = right;
  return (a->tag > b->tag) - (a->tag < b->tag);
}

static bool coincide(const wf_vector a, const wf_vector b) {
  return a[0] == b[0] && a[1] == b[1] && a[2] == b[2];
}

/* A node may be repeated: Gmsh writes the mesh again with each view that it appends. */
static bool join_nodes(joiner *j) {
  gmsh_node *nodes = j->file.nodes;
  raw_mesh *mesh = j->mesh;
  if (!nodes)
    return FAIL_INPUT(j->why, mesh->origin, "the mesh has no nodes");
  qsort(nodes, j->file.node_count, sizeof *nodes, compare_tags);
  mesh->x = arena_allocate(j->pool, j->file.node_count, sizeof *mesh->x);
  for (const gmsh_node *n = nodes; n < nodes + j->file.node_count; n++)
    if (n == nodes || n->tag != nodes[mesh->node_count - 1].tag) {
      memcpy(mesh->x[mesh->node_count], n->x, sizeof n->x);
      nodes[mesh->node_count++] = *n;
    } else if (!coincide(n->x, mesh->x[mesh->node_count - 1])) {
      const double *other = mesh->x[mesh->node_count - 1];
      return FAIL_INPUT(j->why, at_line(j, n->line), "node %ld is also defined at (%g, %g)", n->tag,
                        other[0], other[1]);
    }
  return true;
}

/* The index of an element's node, or −1. */
static int node_of(const joiner *j, const gmsh_element *e, int a) {
  const gmsh_node sought = {.tag = j->file.element_nodes[e->first_node + a]};
  const gmsh_node *found =
      bsearch(&sought, j->file.nodes, j->mesh->node_count, sizeof sought, compare_tags);
  return found ? (int)(found - j->file.nodes) : -1;
}

static bool find_corners(joiner *j, const gmsh_element *e, int corners[]) {
  for (int a = 0; a < e->type->corners; a++) {
    corners[a] = node_of(j, e, a);
    if (corners[a] < 0)
      return FAIL_INPUT(j->why, at_line(j, e->line),
                        "the element uses node %ld, which the file does not define",
                        j->file.element_nodes[e->first_node + a]);
  }
  return true;
}

/* ---- Faces ---- */

static const char *name_of(const joiner *j, long physical) {
  for (int i = 0; i < j->file.name_count; i++) {
    const gmsh_name *name = &j->file.names[i];
    if (name->dim == CASE_DIMENSION - 1 && name->physical == physical && *name->text)
      return name->text;
  }
  return arena_format(j->pool, "%ld", physical);
}

static int group_of(joiner *j, long physical) {
  name_list *groups = &j->mesh->groups;
  int at = 0;
  for (int end = groups->count; at < end;) {
    const int middle = at + (end - at) / 2;
    if (groups->values[j->by_tag[middle]] == (double)physical)
      return j->by_tag[middle];
    if (groups->values[j->by_tag[middle]] < (double)physical)
      at = middle + 1;
    else
      end = middle;
  }
  j->by_tag = arena_grow(j->pool, j->by_tag, groups->count, sizeof *j->by_tag);
  memmove(&j->by_tag[at + 1], &j->by_tag[at], (groups->count - at) * sizeof *j->by_tag);
  j->by_tag[at] = groups->count;
  name_list_add(j->pool, groups, name_of(j, physical), (double)physical);
  return groups->count - 1;
}

static bool explain_no_faces(joiner *j) {
  static const char save_all[] =
      "Mesh.SaveAll (or -save_all) makes Gmsh drop the physical groups in format 2.2: save "
      "without it, or with -format msh41";
  bool has_groups = false;
  for (int k = 0; k < j->file.element_count; k++)
    has_groups |= j->file.elements[k].physical != 0;
  const bool may_be_dropped = !j->file.is_version_4 && !has_groups;
  if (may_be_dropped && j->file.name_count > 0)
    return FAIL_INPUT(j->why, j->mesh->origin, "no element is in any of the named groups. %s",
                      save_all);
  return FAIL_INPUT(j->why, j->mesh->origin,
                    "the mesh has no physical curves. Name each boundary in the .geo file, as in "
                    "'Physical Curve(\"inlet\") = {1};', and the domain with 'Physical "
                    "Surface(\"fluid\") = {1};'%s%s",
                    may_be_dropped ? ". If it has them: " : "", may_be_dropped ? save_all : "");
}

static bool join_faces(joiner *j) {
  raw_mesh *mesh = j->mesh;
  FOR_ELEMENTS(e, j, CASE_DIMENSION - 1) {
    if (e->physical == 0)
      continue;
    raw_face *face = APPEND(j->pool, mesh->faces, mesh->face_count);
    *face = (raw_face){group_of(j, e->physical), e->line};
    if (mesh->groups.count > GMSH_MAX_GROUPS)
      return FAIL_INPUT(j->why, mesh->origin, "more than %d physical groups", GMSH_MAX_GROUPS);
    if (!find_corners(j, e, face->nodes))
      return false;
  }
  for (int i = 0; i < j->file.name_count; i++)
    name_list_add(j->pool, &mesh->declared, j->file.names[i].text, (double)j->file.names[i].dim);
  return mesh->face_count > 0 || explain_no_faces(j);
}

/* ---- Cells ---- */

/* Mesh.SaveAll adds the cells of no group, such as those that fill an obstacle. They are part of
 * the domain only if a physical curve needs them. */
static bool groups_hold_domain(const joiner *j) {
  const raw_mesh *mesh = j->mesh;
  bool *is_held = arena_allocate(j->pool, mesh->node_count, sizeof *is_held);
  FOR_ELEMENTS(e, j, CASE_DIMENSION)
    for (int a = 0; e->physical && a < e->type->corners; a++) {
      const int n = node_of(j, e, a);
      if (n >= 0)
        is_held[n] = true;
    }
  for (int f = 0; f < mesh->face_count; f++)
    for (int k = 0; k < WF_MAX_FACE_CORNERS; k++)
      if (!is_held[mesh->faces[f].nodes[k]])
        return false;
  return true;
}

typedef struct {
  wf_cell cell;
  int ascending[WF_MAX_CORNERS]; /* its nodes */
  int line;
} listed_cell;

static int compare_ints(const void *left, const void *right) {
  const int *a = left, *b = right;
  return (*a > *b) - (*a < *b);
}

static int compare_corners(const int a[], const int b[]) {
  int k = 0;
  while (k < WF_MAX_CORNERS - 1 && a[k] == b[k])
    k++;
  return compare_ints(&a[k], &b[k]);
}

static int by_nodes(const void *left, const void *right) {
  const listed_cell *a = left, *b = right;
  const int order = compare_corners(a->cell.nodes, b->cell.nodes);
  return order ? order : a->line - b->line;
}

static int by_set_of_nodes(const void *left, const void *right) {
  const listed_cell *a = left, *b = right;
  const int order = compare_corners(a->ascending, b->ascending);
  return order ? order : by_nodes(a, b);
}

static bool is_level(const raw_mesh *mesh, const wf_cell *cell) {
  const double *a = mesh->x[cell->nodes[0]], *c = mesh->x[cell->nodes[2]];
  for (int k = 1; k < WF_MAX_CORNERS; k++)
    if (fabs(mesh->x[cell->nodes[k]][2] - a[2]) > 1e-6 * hypot(c[0] - a[0], c[1] - a[1]))
      return false;
  return true;
}

static bool list_cell(joiner *j, const gmsh_element *e, listed_cell *listed) {
  if (e->type->corners != 4)
    return FAIL_INPUT(j->why, at_line(j, e->line),
                      "a %s: this version needs quadrilaterals. Add 'Mesh.RecombineAll = 1;' and "
                      "'Mesh.SubdivisionAlgorithm = 1;' to the .geo file",
                      e->type->shape);
  *listed = (listed_cell){.cell.shape = WF_QUADRILATERAL, .line = e->line};
  if (!find_corners(j, e, listed->cell.nodes))
    return false;
  memcpy(listed->ascending, listed->cell.nodes, sizeof listed->ascending);
  qsort(listed->ascending, WF_MAX_CORNERS, sizeof(int), compare_ints);
  return is_level(j->mesh, &listed->cell) ||
         FAIL_INPUT(j->why, at_line(j, e->line), "the cell is not parallel to the x-y plane");
}

/* A cell is listed for each of its groups, and reversed for a negative one. Returns how many are
 * left, in an order that does not depend on the file's. */
static int drop_copies(listed_cell cells[], int count) {
  int kept = 0;
  qsort(cells, count, sizeof *cells, by_set_of_nodes);
  for (int c = 0; c < count; c++)
    if (kept == 0 || compare_corners(cells[kept - 1].ascending, cells[c].ascending) != 0)
      cells[kept++] = cells[c];
  qsort(cells, kept, sizeof *cells, by_nodes);
  return kept;
}

static bool join_cells(joiner *j) {
  raw_mesh *mesh = j->mesh;
  const bool needs_group = groups_hold_domain(j);
  listed_cell *listed = arena_allocate(j->pool, j->file.element_count, sizeof *listed);
  int count = 0;
  FOR_ELEMENTS(e, j, CASE_DIMENSION)
    if ((e->physical || !needs_group) && !list_cell(j, e, &listed[count++]))
      return false;
  mesh->cell_count = drop_copies(listed, count);
  mesh->cells = arena_allocate(j->pool, mesh->cell_count, sizeof *mesh->cells);
  mesh->cell_lines = arena_allocate(j->pool, mesh->cell_count, sizeof *mesh->cell_lines);
  for (int c = 0; c < mesh->cell_count; c++) {
    mesh->cells[c] = listed[c].cell;
    mesh->cell_lines[c] = listed[c].line;
  }
  return true;
}

/* The solver's work at a node grows with the square of the number of its cells. */
static bool has_no_hub(joiner *j) {
  enum { MOST_CELLS = 1000 };
  const raw_mesh *mesh = j->mesh;
  int *cells_at = arena_allocate(j->pool, mesh->node_count, sizeof *cells_at);
  for (int c = 0; c < mesh->cell_count; c++)
    for (int a = 0; a < WF_MAX_CORNERS; a++) {
      const int n = mesh->cells[c].nodes[a];
      if (++cells_at[n] > MOST_CELLS)
        return FAIL_INPUT(j->why, at_line(j, j->file.nodes[n].line),
                          "more than %d cells meet at node %ld", MOST_CELLS, j->file.nodes[n].tag);
    }
  return true;
}

bool read_gmsh(arena *pool, const file_content *content, raw_mesh *mesh, failure *why) {
  joiner j = {.pool = pool, .mesh = mesh, .why = why};
  if (!gmsh_parse(pool, content, &j.file, why))
    return false;
  *mesh = (raw_mesh){.origin = {content->path, 0}, .is_partitioned = j.file.is_partitioned};
  return has_cells(&j) && join_nodes(&j) && join_faces(&j) && join_cells(&j) && has_no_hub(&j);
}
