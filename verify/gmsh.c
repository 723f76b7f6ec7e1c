/* Gmsh's MSH formats 2.2 and 4.1, in ASCII (Gmsh reference manual, "MSH file format").
 *
 * The sections are read into lists as they come, and joined up at the end. */
#include "verify/raw_mesh.h"
#include "verify/scanner.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { GMSH_LINE = 1, GMSH_TRIANGLE = 2, GMSH_QUADRANGLE = 3, GMSH_POINT = 15 };
enum { MAX_GROUPS = 10000 };

typedef struct {
  long tag;
  int line;
  wf_vector x;
} tagged_node;

typedef struct {
  long nodes[WF_MAX_CORNERS];
  long physical; /* of a face */
  int line;
} tagged_element;

typedef struct {
  long curve, physical;
} membership;

typedef struct {
  arena *pool;
  scanner s;
  bool is_version_4;
  name_list names; /* of the physical curves, with their tags as values */
  tagged_node *nodes;
  tagged_element *cells, *faces;
  membership *memberships;
  int node_count, cell_count, face_count, membership_count;
} reader;

static void read_format(reader *r) {
  scanner *s = &r->s;
  const double version = scan_real(s, "the format's version");
  const bool is_binary = scan_integer(s, "the file type") != 0;
  r->is_version_4 = version == 4.1;
  if (!r->is_version_4 && !(version >= 2 && version <= 2.2))
    SCAN_FAIL(s, "cannot read format %g; save the mesh with gmsh -format msh41 or msh22", version);
  if (is_binary)
    SCAN_FAIL(s, "cannot read a binary mesh; save it as ASCII, with Mesh.Binary = 0");
  scan_skip_line(s);
}

static void read_names(reader *r) {
  scanner *s = &r->s;
  int count = scan_count(s, "the number of physical names");
  if (count > MAX_GROUPS)
    SCAN_FAIL(s, "more than %d physical groups", MAX_GROUPS);
  for (scan_end_line(s); count > 0 && !s->failed; count--, scan_skip_line(s)) {
    const long dim = scan_integer(s, "a dimension"), tag = scan_integer(s, "a physical tag");
    const char *quoted = scan_rest(s, r->pool);
    const size_t length = strlen(quoted);
    if (length < 2 || quoted[0] != '"' || quoted[length - 1] != '"')
      SCAN_FAIL(s, "expected a name in double quotes");
    else if (dim == 1 && length > 2)
      name_list_add(r->pool, &r->names, arena_copy(r->pool, quoted + 1, length - 2),
                    (double)labs(tag));
  }
}

static void read_entities(reader *r) {
  scanner *s = &r->s;
  int counts[4];
  for (int dim = 0; dim < COUNT(counts); dim++)
    counts[dim] = scan_count(s, "a number of entities");
  scan_end_line(s);
  for (int dim = 0; dim < COUNT(counts); dim++)
    for (int k = 0; k < counts[dim] && !s->failed; k++, scan_skip_line(s)) {
      const long tag = scan_integer(s, "an entity's tag");
      if (dim != 1)
        continue;
      for (int i = 0; i < 6; i++)
        scan_real(s, "a bound of the curve");
      for (int n = scan_count(s, "the number of physical tags"); n > 0 && !s->failed; n--)
        *APPEND(r->pool, r->memberships, r->membership_count) =
            (membership){tag, labs(scan_integer(s, "a physical tag"))};
    }
}

static void read_coordinates(scanner *s, tagged_node *n) {
  n->line = s->where.line;
  for (int i = 0; i < WF_MAX_DIM; i++)
    n->x[i] = scan_real(s, "a coordinate");
  scan_skip_line(s); /* parametric coordinates may follow */
}

static void read_nodes_2(reader *r) {
  scanner *s = &r->s;
  int count = scan_count(s, "the number of nodes");
  for (scan_end_line(s); count > 0 && !s->failed; count--) {
    tagged_node *n = APPEND(r->pool, r->nodes, r->node_count);
    n->tag = scan_integer(s, "a node's tag");
    read_coordinates(s, n);
  }
}

static void read_nodes_4(reader *r) {
  scanner *s = &r->s;
  int blocks = scan_count(s, "the number of node blocks");
  for (scan_skip_line(s); blocks > 0 && !s->failed; blocks--) {
    for (int i = 0; i < 3; i++)
      scan_integer(s, "the heading of a block of nodes");
    const int first = r->node_count, count = scan_count(s, "the number of nodes");
    scan_end_line(s);
    for (int k = 0; k < count && !s->failed; k++, scan_end_line(s))
      APPEND(r->pool, r->nodes, r->node_count)->tag = scan_integer(s, "a node's tag");
    for (int k = 0; k < count && !s->failed; k++)
      read_coordinates(s, &r->nodes[first + k]);
  }
}

/* Reads the nodes that end an element's line, and keeps a cell. True if it is a face. */
static bool read_element(reader *r, long type, tagged_element *element) {
  scanner *s = &r->s;
  const int corners = type == GMSH_QUADRANGLE ? 4 : type == GMSH_LINE ? 2 : 1;
  if (type == GMSH_TRIANGLE)
    SCAN_FAIL(s, "a triangle: this version needs quadrilaterals. Add 'Mesh.RecombineAll = 1;' and "
                 "'Mesh.SubdivisionAlgorithm = 1;' to the .geo file");
  else if (corners == 1 && type != GMSH_POINT)
    SCAN_FAIL(s, "element type %ld: this version needs first-order quadrilaterals in 2D", type);
  *element = (tagged_element){.line = s->where.line};
  for (int a = 0; a < corners; a++)
    element->nodes[a] = scan_integer(s, "a node of the element");
  scan_end_line(s);
  if (type == GMSH_QUADRANGLE)
    *APPEND(r->pool, r->cells, r->cell_count) = *element;
  return type == GMSH_LINE;
}

static void add_face(reader *r, tagged_element face, long physical) {
  face.physical = physical;
  if (r->face_count > r->s.end - r->s.at + 100 * (long)r->node_count)
    SCAN_FAIL(&r->s, "the curves belong to too many physical groups");
  else if (physical != 0)
    *APPEND(r->pool, r->faces, r->face_count) = face;
}

static void read_elements_2(reader *r) {
  scanner *s = &r->s;
  int count = scan_count(s, "the number of elements");
  for (scan_end_line(s); count > 0 && !s->failed; count--) {
    scan_integer(s, "an element's tag");
    const long type = scan_integer(s, "an element type");
    const int tags = scan_count(s, "the number of tags");
    const long physical = tags > 0 ? labs(scan_integer(s, "a physical tag")) : 0;
    for (int k = 1; k < tags && !s->failed; k++)
      scan_integer(s, "a tag");
    tagged_element element;
    if (read_element(r, type, &element))
      add_face(r, element, physical);
  }
}

static void read_elements_4(reader *r) {
  scanner *s = &r->s;
  int blocks = scan_count(s, "the number of element blocks");
  for (scan_skip_line(s); blocks > 0 && !s->failed; blocks--) {
    scan_integer(s, "a dimension");
    const long entity = scan_integer(s, "an entity's tag"), type = scan_integer(s, "a type");
    int count = scan_count(s, "the number of elements"), first = 0;
    while (first < r->membership_count && r->memberships[first].curve != entity)
      first++;
    for (scan_end_line(s); count > 0 && !s->failed; count--) {
      scan_integer(s, "an element's tag");
      tagged_element element;
      if (read_element(r, type, &element))
        for (int m = first; m < r->membership_count && r->memberships[m].curve == entity; m++)
          add_face(r, element, r->memberships[m].physical);
    }
  }
}

static void read_section(reader *r) {
  scanner *s = &r->s;
  const char *name = scan_rest(s, r->pool);
  if (name[0] != '$') {
    SCAN_FAIL(s, "expected a section such as $Nodes, not '%.40s'", name);
    return;
  }
  const char *end = arena_format(r->pool, "$End%s", name + 1);
  if (strcmp(name, "$PartitionedEntities") == 0)
    SCAN_FAIL(s, "cannot read a partitioned mesh; save it whole");
  scan_skip_line(s);
  if (strcmp(name, "$MeshFormat") == 0)
    read_format(r);
  else if (strcmp(name, "$PhysicalNames") == 0)
    read_names(r);
  else if (strcmp(name, "$Entities") == 0)
    read_entities(r);
  else if (strcmp(name, "$Nodes") == 0 || strcmp(name, "$ParametricNodes") == 0)
    (r->is_version_4 ? read_nodes_4 : read_nodes_2)(r);
  else if (strcmp(name, "$Elements") == 0)
    (r->is_version_4 ? read_elements_4 : read_elements_2)(r);
  else
    while (s->at < s->end && !scan_line_is(s, end))
      scan_skip_line(s);
  if (s->at == s->end)
    SCAN_FAIL(s, "the file ends before %.40s; it is truncated", end);
  else if (!scan_line_is(s, end))
    SCAN_FAIL(s, "expected %.40s; the section has more lines than it announces", end);
  scan_skip_line(s);
}

static int compare_tags(const void *left, const void *right) {
  const tagged_node *a = left, *b = right;
  return (a->tag > b->tag) - (a->tag < b->tag);
}

static bool join_nodes(reader *r, raw_mesh *mesh) {
  qsort(r->nodes, r->node_count, sizeof *r->nodes, compare_tags);
  mesh->node_count = r->node_count;
  mesh->x = arena_allocate(r->pool, r->node_count, sizeof *mesh->x);
  for (int n = 0; n < r->node_count; n++) {
    const tagged_node *own = &r->nodes[n];
    if (n > 0 && own->tag == own[-1].tag)
      return FAIL_INPUT(r->s.why, ((place){mesh->origin.file, own->line}),
                        "node %ld is also defined on line %d", own->tag, own[-1].line);
    memcpy(mesh->x[n], own->x, sizeof own->x);
  }
  return true;
}

static bool find_nodes(reader *r, const tagged_element *element, int count, int nodes[]) {
  for (int a = 0; a < count; a++) {
    const tagged_node key = {.tag = element->nodes[a]};
    const tagged_node *found = bsearch(&key, r->nodes, r->node_count, sizeof key, compare_tags);
    if (!found)
      return FAIL_INPUT(r->s.why, ((place){r->s.where.file, element->line}),
                        "the element uses node %ld, which the file does not define", key.tag);
    nodes[a] = (int)(found - r->nodes);
  }
  return true;
}

static int compare_nodes(const tagged_element *a, const tagged_element *b) {
  for (int k = 0; k < WF_MAX_CORNERS; k++)
    if (a->nodes[k] != b->nodes[k])
      return a->nodes[k] < b->nodes[k] ? -1 : 1;
  return 0;
}

static int compare_cells(const void *left, const void *right) {
  const tagged_element *a = left, *b = right;
  return compare_nodes(a, b) ? compare_nodes(a, b) : a->line - b->line;
}

static bool is_level(const raw_mesh *mesh, const wf_cell *cell) {
  const double *a = mesh->x[cell->nodes[0]], *c = mesh->x[cell->nodes[2]];
  for (int k = 1; k < WF_MAX_CORNERS; k++)
    if (fabs(mesh->x[cell->nodes[k]][2] - a[2]) > 1e-6 * hypot(c[0] - a[0], c[1] - a[1]))
      return false;
  return true;
}

/* Format 2.2 repeats a cell for each of its physical groups; sorting finds the copies. */
static bool join_cells(reader *r, raw_mesh *mesh) {
  qsort(r->cells, r->cell_count, sizeof *r->cells, compare_cells);
  mesh->cells = arena_allocate(r->pool, r->cell_count, sizeof *mesh->cells);
  mesh->cell_lines = arena_allocate(r->pool, r->cell_count, sizeof *mesh->cell_lines);
  for (int c = 0; c < r->cell_count; c++) {
    if (c > 0 && compare_nodes(&r->cells[c - 1], &r->cells[c]) == 0)
      continue;
    wf_cell *cell = &mesh->cells[mesh->cell_count];
    cell->shape = WF_QUADRILATERAL;
    mesh->cell_lines[mesh->cell_count++] = r->cells[c].line;
    if (!find_nodes(r, &r->cells[c], WF_MAX_CORNERS, cell->nodes))
      return false;
    if (!is_level(mesh, cell))
      return FAIL_INPUT(r->s.why, ((place){mesh->origin.file, r->cells[c].line}),
                        "the cell is not parallel to the x-y plane");
  }
  return true;
}

static int group_of(reader *r, raw_mesh *mesh, long physical) {
  int i = 0;
  while (i < r->names.count && r->names.values[i] != (double)physical)
    i++;
  const char *name =
      i < r->names.count ? r->names.names[i] : arena_format(r->pool, "%ld", physical);
  if (name_list_find(&mesh->groups, name) < 0)
    name_list_add(r->pool, &mesh->groups, name, 0);
  return name_list_find(&mesh->groups, name);
}

static bool join_faces(reader *r, raw_mesh *mesh) {
  mesh->face_count = r->face_count;
  mesh->faces = arena_allocate(r->pool, r->face_count, sizeof *mesh->faces);
  for (int f = 0; f < r->face_count; f++) {
    const tagged_element *given = &r->faces[f];
    raw_face *face = &mesh->faces[f];
    const bool same_group = f > 0 && given->physical == given[-1].physical;
    face->group = same_group ? face[-1].group : group_of(r, mesh, given->physical);
    face->line = given->line;
    if (mesh->groups.count > MAX_GROUPS)
      return FAIL_INPUT(r->s.why, mesh->origin, "more than %d physical groups", MAX_GROUPS);
    if (!find_nodes(r, given, WF_MAX_FACE_CORNERS, face->nodes))
      return false;
  }
  return true;
}

bool read_gmsh(arena *pool, const file_content *content, raw_mesh *mesh, failure *why) {
  reader r = {.pool = pool, .s = scanner_start(content, why)};
  *mesh = (raw_mesh){.origin = {content->path, 0}};
  if (!scan_line_is(&r.s, "$MeshFormat") && !scan_line_is(&r.s, "$Comments"))
    SCAN_FAIL(&r.s, "not a Gmsh mesh: it does not start with $MeshFormat");
  while (!r.s.failed && r.s.at < r.s.end)
    read_section(&r);
  if (r.node_count == 0 || r.cell_count == 0)
    SCAN_FAIL(&r.s, "the file ends without any cells. Mesh it with gmsh -2, and put the surface "
                    "into a Physical Surface, since Gmsh saves only what is in a physical group");
  if (r.face_count == 0)
    SCAN_FAIL(&r.s, "the file ends without any physical curves. Name each boundary in the .geo "
                    "file, as in: Physical Curve(\"inlet\") = {1};");
  return !r.s.failed && join_nodes(&r, mesh) && join_cells(&r, mesh) && join_faces(&r, mesh);
}
