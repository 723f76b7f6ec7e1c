/* SU2's native format (SU2's documentation, "Mesh File"). Its lists are put into the form of
 * Gmsh's, with zones and markers as the physical groups, so that a mesh gives the same cells in
 * both. */
#include "verify/base/cell_shapes.h"
#include "verify/base/encoding.h"
#include "verify/meshio/gmsh_mesh.h"
#include "verify/meshio/mesh_file.h"
#include "verify/meshio/scanner.h"

#include <ctype.h>
#include <strings.h>

/* Each zone counts its points from 0. */
typedef struct {
  long number;
  int first_node, first_element;
  bool has_points, has_cells;
} zone;

typedef struct {
  arena *pool;
  scanner s;
  gmsh_file file;
  int dim, face_count;
  zone zone;
} reader;

/* ---- Lines ---- */

/* Goes to the next line that is neither blank nor a comment. */
static void next_line(scanner *s) {
  do
    scan_skip_record(s, 0);
  while (*s->at == '%');
}

/* Moves past `KEYWORD=`, if that is next. */
static bool take_keyword(scanner *s, const char *keyword) {
  if (strncasecmp(s->at, keyword, strlen(keyword)) != 0)
    return false;
  const char *rest = s->at + strlen(keyword);
  rest += strspn(rest, " \t");
  if (*rest == '=')
    s->at = rest + 1;
  return *rest == '=';
}

/* Goes to the next record of a section. */
static bool has_record(scanner *s, const char *keyword) {
  next_line(s);
  if (s->at == s->end)
    scan_fail(s, "the file ends within the section %s; it is truncated", keyword);
  else if (s->at[strcspn(s->at, "=%\n")] == '=')
    scan_fail(s, "the section %s holds less than it announces", keyword);
  return !s->failed;
}

static void end_section(scanner *s, const char *keyword) {
  scanner ahead = *s;
  next_line(&ahead);
  if (isdigit((unsigned char)*ahead.at) || *ahead.at == '-') {
    *s = ahead;
    scan_fail(s, "the section %s holds more than it announces", keyword);
  }
}

/* ---- Points and elements. The index that may end a record is ignored, as it is by SU2. ---- */

static void begin_list(scanner *s, bool *is_read, const char *keyword) {
  if (*is_read)
    scan_fail(s, "%s= is repeated within a zone", keyword);
  *is_read = true;
}

/* A second number on the line counts the points that are not in a halo. */
static void read_points(reader *r) {
  scanner *s = &r->s;
  begin_list(s, &r->zone.has_points, "NPOIN");
  for (int n = scan_int_count(s, "the number of points"); n > 0 && has_record(s, "NPOIN"); n--) {
    gmsh_node point = {r->file.node_count, s->where.line};
    for (int i = 0; i < r->dim; i++)
      point.x[i] = scan_real(s, "a coordinate");
    *APPEND(r->pool, r->file.nodes, r->file.node_count) = point;
  }
  end_section(s, "NPOIN");
}

typedef struct {
  const gmsh_type *type; /* NULL if it is unknown */
  const int *node;       /* as in vtk_cell */
} element_layout;

/* Types and the order of nodes are VTK's. An incomplete cell has the first nodes of the complete
 * one, up to those on its edges. */
static element_layout layout_of(long vtk_type) {
  enum { VERTEX = 1, LINE = 3, QUADRATIC_LINE = 21 };
  static const int in_order[] = {0, 1, 2};
  static const long incomplete[WF_SHAPE_LIMIT] = {
      [WF_QUADRILATERAL] = 23, [WF_HEXAHEDRON] = 25, [WF_PRISM] = 26};
  if (vtk_type == VERTEX)
    return (element_layout){gmsh_type_with(0, 1, 1), in_order};
  if (vtk_type == LINE || vtk_type == QUADRATIC_LINE)
    return (element_layout){gmsh_type_with(1, 2, vtk_type == LINE ? 2 : 3), in_order};
  for (wf_shape shape = 0; shape < WF_SHAPE_LIMIT && vtk_type > 0; shape++)
    for (int k = 0; k < WF_MAX_DEGREE; k++) {
      const wf_shape_traits *traits = wf_shape_traits_of(shape);
      const vtk_cell *vtk = &cell_shapes[shape].vtk[k];
      if (vtk_type != vtk->type && (k == 0 || vtk_type != incomplete[shape]))
        continue;
      const int nodes = vtk_type == vtk->type ? vtk->count : traits->corners + traits->edges;
      return (element_layout){gmsh_type_with(traits->dim, traits->corners, nodes), vtk->node};
    }
  return (element_layout){0};
}

static int numbers_on_line(const scanner *s) {
  int count = 0;
  for (const char *at = s->at; isdigit((unsigned char)*(at += strspn(at, " \t"))); count++)
    at += strspn(at, "0123456789");
  return count;
}

/* Gmsh gives a pyramid of order 2 the type of a linear one. Its nodes are in Gmsh's own order, and
 * are followed by the element's index. */
static element_layout layout_on_line(const scanner *s, long vtk_type) {
  static const int in_order[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13};
  const bool is_pyramid = vtk_type == cell_shapes[WF_PYRAMID].vtk[0].type;
  const gmsh_type *type = is_pyramid ? gmsh_type_with(3, 5, numbers_on_line(s) - 1) : NULL;
  return type ? (element_layout){type, in_order} : layout_of(vtk_type);
}

/* Returns whether it has that dimension. A marker may also list points, which are passed over. */
static bool read_element(reader *r, int dim, long group) {
  scanner *s = &r->s;
  gmsh_file *file = &r->file;
  const long number = scan_int(s, "an element type");
  const element_layout layout = layout_on_line(s, number);
  if (!layout.type)
    scan_fail(s,
              "cannot read elements of type %ld; SU2's linear ones are 3, 5, 9, 10, 12, 13 and 14",
              number);
  else if (layout.type->dim != dim && (layout.type->dim > 0 || dim == r->dim))
    scan_fail(s, "with NDIME= %d, a %s cannot be %s", r->dim, layout.type->shape,
              dim == r->dim ? "a cell" : "in a marker");
  if (!layout.type || layout.type->dim != dim)
    return false;
  const int first = file->element_node_count;
  *APPEND(r->pool, file->elements, file->element_count) =
      (gmsh_element){layout.type, group, first, s->where.line};
  long nodes[WF_MAX_NODES] = {0};
  for (int a = 0; a < layout.type->nodes; a++)
    nodes[layout.node[a]] = scan_int(s, "a point of the element");
  for (int a = 0; a < layout.type->nodes; a++)
    *APPEND(r->pool, file->element_nodes, file->element_node_count) = nodes[a];
  return true;
}

static void read_cells(reader *r) {
  scanner *s = &r->s;
  begin_list(s, &r->zone.has_cells, "NELEM");
  int count = scan_int_count(s, "the number of elements");
  if (count == 0)
    scan_fail(s, "the mesh has no cells. If it is from Gmsh, put the domain into a physical group");
  for (; count > 0 && has_record(s, "NELEM"); count--)
    read_element(r, r->dim, r->zone.number);
  end_section(s, "NELEM");
}

static const char *read_marker_name(reader *r) {
  const char *rest = scan_rest(&r->s, r->pool);
  size_t length = 0;
  for (size_t k = 0; rest[k] && (rest[k] != '%' || length == k); k++)
    if (!isspace((unsigned char)rest[k]))
      length = k + 1;
  if (length == 0)
    scan_fail(&r->s, "the marker has no name");
  return arena_copy(r->pool, rest, length);
}

/* Older versions of SU2 list a halo's points in markers that have a line SEND_TO=. */
static void read_marker(reader *r) {
  scanner *s = &r->s;
  const gmsh_name name = {r->dim - 1, r->file.name_count + 1, read_marker_name(r)};
  if (r->file.name_count == GMSH_MAX_GROUPS)
    scan_fail(s, "more than %d markers", GMSH_MAX_GROUPS);
  *APPEND(r->pool, r->file.names, r->file.name_count) = name;
  next_line(s);
  if (!take_keyword(s, "MARKER_ELEMS"))
    scan_fail(s, s->at < s->end ? "expected MARKER_ELEMS= after MARKER_TAG="
                                : "the file ends before MARKER_ELEMS=; it is truncated");
  int count = scan_int_count(s, "the number of elements");
  scanner ahead = *s;
  next_line(&ahead);
  if (take_keyword(&ahead, "SEND_TO")) {
    *s = ahead;
    r->file.is_partitioned = true;
  }
  for (; count > 0 && has_record(s, "MARKER_ELEMS"); count--)
    r->face_count += read_element(r, r->dim - 1, name.physical);
  end_section(s, "MARKER_ELEMS");
}

/* ---- Zones ---- */

/* Gives the zone's elements the tags of their points in the whole file. */
static void end_zone(reader *r) {
  const gmsh_file *file = &r->file;
  const int points = file->node_count - r->zone.first_node;
  if (!r->zone.has_points || !r->zone.has_cells)
    scan_fail(&r->s, "there is no %s=; is the file truncated?",
              r->zone.has_cells ? "NPOIN" : "NELEM");
  for (int k = r->zone.first_element; k < file->element_count && !r->s.failed; k++) {
    long *nodes = &file->element_nodes[file->elements[k].first_node];
    for (int a = 0; a < file->elements[k].type->nodes; a++) {
      if (nodes[a] < 0 || nodes[a] >= points) {
        r->s.where.line = file->elements[k].line;
        scan_fail(&r->s, "the element uses point %ld, but there are %d points, counted from 0",
                  nodes[a], points);
      }
      nodes[a] += r->zone.first_node;
    }
  }
}

static void begin_zone(reader *r) {
  if (r->zone.has_points || r->zone.has_cells)
    end_zone(r);
  r->zone = (zone){scan_int(&r->s, "the zone's number"), r->file.node_count, r->file.element_count};
  if (r->zone.number < 0)
    scan_fail(&r->s, "the zone's number must not be negative");
}

/* ---- The file ---- */

static void read_dimension(reader *r) {
  const long dim = scan_int(&r->s, "the dimension");
  if (dim != 2 && dim != 3)
    scan_fail(&r->s, "NDIME must be 2 or 3, not %ld", dim);
  else if (r->dim && dim != r->dim)
    scan_fail(&r->s, "NDIME is %ld here, but %d above", dim, r->dim);
  else
    r->dim = (int)dim;
}

/* It need not come first. */
static void find_dimension(reader *r) {
  const scanner start = r->s;
  while (r->s.at < r->s.end && !take_keyword(&r->s, "NDIME"))
    next_line(&r->s);
  if (r->s.at == r->s.end) {
    r->s = start;
    scan_fail(&r->s, "not a mesh of SU2: there is no NDIME=");
  }
  read_dimension(r);
  if (!r->s.failed)
    r->s = start;
}

/* All other lines are passed over, such as those of FFD boxes and periodic transformations. So are
 * the numbers of zones and of markers: Gmsh also counts the markers that it leaves out as empty. */
static void read_sections(reader *r) {
  static const struct {
    const char *keyword;
    void (*read)(reader *r);
  } sections[] = {{"NDIME", read_dimension},
                  {"NPOIN", read_points},
                  {"NELEM", read_cells},
                  {"MARKER_TAG", read_marker},
                  {"IZONE", begin_zone}};
  for (find_dimension(r); r->s.at < r->s.end && !r->s.failed; next_line(&r->s))
    for (int k = 0; k < COUNT(sections); k++)
      if (take_keyword(&r->s, sections[k].keyword)) {
        sections[k].read(r);
        break;
      }
  end_zone(r);
  if (r->face_count == 0)
    scan_fail(&r->s, "the mesh has no markers, so its boundaries have no names. Is the file "
                     "truncated? If it is from Gmsh, put each boundary into a physical group");
}

static bool parse(reader *r, file_content text, failure *why) {
  if (!decode_text(r->pool, &text, why))
    return false;
  if (text.size > 0 && text.bytes[text.size - 1] != '\n') /* the scanner needs the last line end */
    text = (file_content){text.path, arena_format(r->pool, "%s\n", text.bytes), text.size + 1};
  r->s = scanner_start(&text, why);
  read_sections(r);
  return !r->s.failed;
}

bool read_su2(arena *pool, const file_content *content, raw_mesh *mesh, failure *why) {
  arena lists = {0};
  reader r = {.pool = &lists, .file = {content->path}, .zone = {.number = 1}};
  const bool ok = parse(&r, *content, why) && gmsh_convert(pool, &r.file, mesh, why);
  arena_release(&lists);
  if (!ok)
    return false;
  mesh->format = SU2_MESH;
  mesh->zero_may_be_none = false;
  for (int g = 0; g < mesh->groups.count; g++)
    mesh->groups.values[g] = NO_NUMBER;
  return true;
}
