/* The sections of Gmsh's formats 2 and 4 (Gmsh reference manual, "MSH file format"). */
#include "verify/meshio/gmsh_parse.h"

#include "verify/base/encoding.h"
#include "verify/base/text.h"
#include "verify/meshio/gmsh_entities.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  arena *pool;
  scanner s;
  gmsh_file *file;
  double version;
  gmsh_entities entities;
  bool has_elements;
  bool has_partitions[WF_MAX_DIM + 1]; /* in format 2.2: some element of that dimension has */
  size_t element_room, element_node_room;
} reader;

static const char save_as[] = "save the mesh with gmsh -format msh41 or msh22";

/* The data size is that of a size_t in format 4.1, and that of a real in 2.2, where Gmsh allows
 * only 8. The int 1 shows the byte order. */
static void read_layout(reader *r, long size_bytes) {
  scanner *s = &r->s;
  if (size_bytes != 8 && (size_bytes != 4 || !r->file->is_version_4))
    scan_fail(s, "the data size is %ld, not %s", size_bytes,
              r->file->is_version_4 ? "4 or 8" : "8");
  if (*s->at == '\r')
    scan_fail(s, "the mesh is binary, and was damaged when its line ends were converted to those "
                 "of Windows; copy it unchanged, or save it as ASCII");
  if (s->failed)
    return;
  s->layout.size_bytes = (int)size_bytes;
  scan_begin_data(s);
  s->layout.is_big_endian = *s->at == 0;
  if (scan_int(s, "the mark of the byte order") != 1)
    scan_fail(s, "the mesh is said to be binary, but lacks the mark of its byte order");
}

static void read_format(reader *r) {
  scanner *s = &r->s;
  scan_skip_record(s, 0);
  const double version = r->version = scan_real(s, "the format's version");
  r->file->is_version_4 = version == 4 || version == 4.1;
  if (!r->file->is_version_4 && !(version >= 2 && version <= 2.2))
    scan_fail(s, "cannot read format %g; %s", version, save_as);
  s->layout = (binary_layout){0};
  const bool is_binary = scan_int(s, "the file type") != 0;
  if (is_binary && version == 4)
    scan_fail(s, "cannot read format 4.0 in binary; %s", save_as);
  if (is_binary)
    read_layout(r, scan_int(s, "the data size"));
  scan_skip_record(s, 0);
}

/* Gmsh copies a name's bytes from the .geo file, whatever their encoding. */
static const char *read_name(reader *r) {
  scanner *s = &r->s;
  const char *quoted = scan_rest(s, r->pool);
  const size_t length = strlen(quoted);
  if (length < 2 || quoted[0] != '"' || quoted[length - 1] != '"') {
    scan_fail(s, strchr(s->at, '\n') ? "expected a name in double quotes"
                                     : "the file ends within a name; it is truncated");
    return "";
  }
  file_content name = {.bytes = quoted + 1, .size = length - 2};
  if (!decode_text(r->pool, &name, &(failure){0}))
    scan_fail(s, "the name is neither in UTF-8 nor in Windows-1252");
  return name.bytes;
}

static void read_names(reader *r) {
  scanner *s = &r->s;
  scan_skip_record(s, 0);
  int count = scan_int_count(s, "the number of physical names");
  if (count > GMSH_MAX_GROUPS - r->file->name_count)
    scan_fail(s, "more than %d physical groups", GMSH_MAX_GROUPS);
  for (scan_end_record(s); count > 0 && !s->failed; count--, scan_skip_record(s, 0)) {
    gmsh_name *name = APPEND(r->pool, r->file->names, r->file->name_count);
    name->dim = r->version == 2 ? GMSH_ANY_DIM : scan_int(s, "a dimension");
    name->physical = labs(scan_int(s, "a physical tag"));
    name->text = read_name(r);
  }
}

/* With Mesh.SaveTopology format 2.2 has them too, in another layout, and its elements need none. */
static void read_entities(reader *r) {
  if (r->file->is_version_4)
    gmsh_read_entities(r->pool, &r->s, r->version, &r->entities);
  else
    scan_to_line(&r->s, "$EndEntities");
}

static void read_partitioned_entities(reader *r) {
  r->file->is_partitioned = true;
  gmsh_read_partitioned_entities(r->pool, &r->s, r->version, &r->entities);
}

/* ---- Nodes ---- */

static void read_coordinates(scanner *s, gmsh_node *n) {
  n->line = s->where.line;
  for (int i = 0; i < WF_MAX_DIM; i++)
    n->x[i] = scan_real(s, "a coordinate");
}

static size_t read_dimension(scanner *s) {
  const long dim = scan_int(s, "a dimension");
  if (dim < 0 || dim > WF_MAX_DIM)
    scan_fail(s, "expected a dimension, not %ld", dim);
  return s->failed ? 0 : dim;
}

/* In format 2.2 the number of items is a line of text, even in a binary file. */
static int read_heading_2(scanner *s, const char *what) {
  scan_skip_record(s, 0);
  const int count = scan_int_count(s, what);
  scan_begin_data(s);
  return count;
}

/* Returns the number of blocks. The totals and the range of tags follow from the blocks. */
static int read_heading_4(scanner *s, const char *what) {
  scan_begin_data(s);
  const int blocks = scan_size_count(s, what);
  scan_skip_record(s, (size_t)3 * s->layout.size_bytes);
  return blocks;
}

/* A parametric node goes on with its entity, and its coordinates on that curve or surface. */
static void read_nodes_2(reader *r, bool are_parametric) {
  scanner *s = &r->s;
  for (int count = read_heading_2(s, "the number of nodes"); count > 0 && !s->failed; count--) {
    gmsh_node *n = APPEND(r->pool, r->file->nodes, r->file->node_count);
    n->tag = scan_int(s, "a node's tag");
    read_coordinates(s, n);
    scan_skip_record(s, are_parametric ? INT_BYTES + read_dimension(s) % 3 * REAL_BYTES : 0);
  }
}

typedef struct {
  long dim, tag;
} block_entity;

/* Format 4.0 has the tag first. */
static block_entity read_block_entity(reader *r) {
  const long early_tag = r->version == 4 ? scan_int(&r->s, "an entity's tag") : 0;
  const long dim = (long)read_dimension(&r->s);
  return (block_entity){dim, r->version == 4 ? early_tag : scan_int(&r->s, "an entity's tag")};
}

/* Format 4.0 gives a node on one line. Format 4.1 gives all the tags, and then all the places. */
static void read_node_block(reader *r) {
  scanner *s = &r->s;
  const size_t dim = read_block_entity(r).dim;
  const size_t parameters = scan_int(s, "whether the nodes are parametric") ? dim : 0;
  const int first = r->file->node_count, count = scan_size_count(s, "the number of nodes");
  scan_end_record(s);
  for (int k = 0; r->version > 4 && k < count && !s->failed; k++, scan_end_record(s))
    APPEND(r->pool, r->file->nodes, r->file->node_count)->tag = scan_size(s, "a node's tag");
  for (int k = 0; k < count && !s->failed; k++, scan_skip_record(s, parameters * REAL_BYTES)) {
    if (r->version == 4)
      APPEND(r->pool, r->file->nodes, r->file->node_count)->tag = scan_size(s, "a node's tag");
    read_coordinates(s, &r->file->nodes[first + k]);
  }
}

static void read_nodes(reader *r) {
  if (!r->file->is_version_4)
    read_nodes_2(r, false);
  else
    for (int n = read_heading_4(&r->s, "the number of node blocks"); n > 0 && !r->s.failed; n--)
      read_node_block(r);
}

static void read_parametric_nodes(reader *r) { read_nodes_2(r, true); }

/* ---- Elements ---- */

/* NULL only after a failure. */
static const gmsh_type *read_type(scanner *s) {
  const long number = scan_int(s, "an element type");
  const gmsh_type *type = gmsh_type_of(number);
  if (!type)
    scan_fail(s, "cannot read elements of type %ld; save the mesh with Mesh.ElementOrder = 1 or 2",
              number);
  return type;
}

/* An array with room for `more` items after its first `count`. If it must move, it at least
 * doubles. The file may announce more than it holds, so `more` is cut down to what the rest of it
 * can. */
static void *with_room(reader *r, void *array, int count, size_t more, size_t size, size_t *room) {
  const size_t most = WF_MAX_NODES + (size_t)(r->s.end - r->s.at) / 2;
  more = more < most ? more : most;
  if (count + more <= *room)
    return array;
  *room = count + (more > (size_t)count ? more : (size_t)count);
  void *larger = arena_allocate(r->pool, *room, size);
  return count ? memcpy(larger, array, count * size) : larger;
}

static void expect_elements(reader *r, size_t count) {
  gmsh_file *f = r->file;
  f->elements =
      with_room(r, f->elements, f->element_count, count, sizeof *f->elements, &r->element_room);
}

static void expect_element_nodes(reader *r, size_t count) {
  gmsh_file *f = r->file;
  f->element_nodes = with_room(r, f->element_nodes, f->element_node_count, count,
                               sizeof *f->element_nodes, &r->element_node_room);
}

/* Reads the nodes that end an element's record. */
static gmsh_element read_element(reader *r, const gmsh_type *type) {
  gmsh_file *file = r->file;
  const gmsh_element element = {type, 0, file->element_node_count, r->s.where.line};
  if (r->s.failed)
    return element;
  if (file->element_node_count + (size_t)type->nodes > r->element_node_room)
    expect_element_nodes(r, type->nodes);
  for (int a = 0; a < type->nodes; a++)
    file->element_nodes[file->element_node_count++] =
        (file->is_version_4 ? scan_size : scan_int)(&r->s, "a node of the element");
  scan_end_record(&r->s);
  return element;
}

static void add_element(reader *r, gmsh_element element, long physical) {
  enum { SPARE = 1000000 }; /* keeps the memory in proportion to the file */
  element.physical = physical;
  if ((size_t)r->file->element_count == r->element_room)
    expect_elements(r, 1);
  if (r->file->element_count > SPARE + (r->s.end - r->s.start) / 4)
    scan_fail(&r->s, "the elements belong to too many physical groups");
  else
    r->file->elements[r->file->element_count++] = element;
}

/* What text repeats on each line, binary gives once for a run of elements. */
typedef struct {
  const gmsh_type *type;
  int left, tag_count;
} element_run;

/* With Mesh.PartitionOldStyleMsh2 = 0, Gmsh also writes the seams between partitions. A seam has
 * the physical tag of the cells beside it, which may be that of a boundary too. It follows the
 * other elements of its dimension, and unlike them names no partitions. */
static bool is_seam(reader *r, const element_run *run) {
  enum { OWN_TAGS = 2 }; /* those of the group and of the entity */
  const bool has_partitions = run->tag_count > OWN_TAGS + 1;
  r->file->is_partitioned |= has_partitions;
  r->has_partitions[run->type->dim] |= has_partitions;
  return !has_partitions && r->has_partitions[run->type->dim];
}

static void read_element_2(reader *r, element_run *run) {
  scanner *s = &r->s;
  if (!s->in_binary)
    scan_int(s, "an element's tag");
  if (run->left == 0) {
    run->type = read_type(s);
    run->left = s->in_binary ? scan_int_count(s, "the number of elements") : 1;
    run->tag_count = scan_int_count(s, "the number of tags");
  }
  if (run->left-- == 0)
    scan_fail(s, "a run of elements is empty");
  if (s->in_binary)
    scan_int(s, "an element's tag");
  const long physical = run->tag_count > 0 ? labs(scan_int(s, "a physical tag")) : GMSH_NO_GROUP;
  for (int k = 1; k < run->tag_count && !s->failed; k++)
    scan_int(s, "a tag");
  const gmsh_element element = read_element(r, run->type);
  if (!s->failed)
    add_element(r, element, is_seam(r, run) ? GMSH_NO_GROUP : physical);
}

static void read_element_block(reader *r) {
  scanner *s = &r->s;
  const block_entity entity = read_block_entity(r);
  const gmsh_type *type = read_type(s);
  int first = 0;
  const int groups = gmsh_groups_of(&r->entities, entity.dim, entity.tag, &first);
  int count = scan_size_count(s, "the number of elements");
  if (s->failed)
    return;
  expect_elements(r, count);
  expect_element_nodes(r, (size_t)count * type->nodes);
  for (scan_end_record(s); count > 0 && !s->failed; count--) {
    scan_size(s, "an element's tag");
    const gmsh_element element = read_element(r, type);
    if (groups == 0)
      add_element(r, element, GMSH_NO_GROUP);
    for (int m = first; m < first + groups && !s->failed; m++)
      add_element(r, element, r->entities.memberships[m].physical);
  }
}

static void read_elements_2(reader *r) {
  element_run run = {0};
  int count = read_heading_2(&r->s, "the number of elements");
  expect_elements(r, count);
  expect_element_nodes(r, (size_t)4 * count); /* as tetrahedra and quadrilaterals have */
  for (; count > 0 && !r->s.failed; count--)
    read_element_2(r, &run);
}

static void read_elements_4(reader *r) {
  for (int n = read_heading_4(&r->s, "the number of element blocks"); n > 0 && !r->s.failed; n--)
    read_element_block(r);
}

static void read_elements(reader *r) {
  r->has_elements = true;
  (r->file->is_version_4 ? read_elements_4 : read_elements_2)(r);
}

/* ---- The file ---- */

/* Each reader starts on the line of the section's name. */
static const struct {
  const char *name;
  void (*read)(reader *r);
} sections[] = {{"$MeshFormat", read_format}, {"$PhysicalNames", read_names},
                {"$Entities", read_entities}, {"$PartitionedEntities", read_partitioned_entities},
                {"$Nodes", read_nodes},       {"$ParametricNodes", read_parametric_nodes},
                {"$Elements", read_elements}};

static void read_section(reader *r, arena *scratch) {
  enum { LONGEST_NAME = 80 };
  scanner *s = &r->s;
  const char *name = scan_rest(s, scratch);
  if (name[0] != '$' || strlen(name) > LONGEST_NAME) {
    scan_fail(s, "expected a section such as $Nodes, not '%.40s'", name);
    return;
  }
  const char *end = arena_format(scratch, "$End%s", name + 1);
  int known = 0;
  while (known < COUNT(sections) && strcmp(sections[known].name, name) != 0)
    known++;
  if (known < COUNT(sections))
    sections[known].read(r);
  else
    scan_to_line(s, end);
  scan_end_data(s);
  if ((size_t)(s->end - s->at) < strlen(end))
    scan_fail(s, "the file ends before %s; it is truncated", end);
  else if (strcmp(scan_rest(s, scratch), end) != 0)
    scan_fail(s, "expected %s; the section holds more than it announces", end);
  scan_skip_record(s, 0);
}

/* True of UTF-16 and UTF-32, and of lines that end in a bare \r. Other files are read as they are,
 * since they may be binary. */
static bool needs_decoding(const file_content *content) {
  const char *end = content->bytes + content->size, *first = content->bytes;
  while (first < end && (*first == '\0' || strchr("\xFF\xFE\xEF\xBB\xBF \t\r\n", *first)))
    first++;
  const char *line_end = first + strcspn(first, "\r\n");
  return *first == '$' && line_end < end &&
         (*line_end == '\0' || line_end[strspn(line_end, "\r")] != '\n');
}

static void check_start(scanner *s) {
  if (starts_with(s->at, "$NOD"))
    scan_fail(s, "cannot read format 1; %s", save_as);
  else if (s->at == s->end)
    scan_fail(s, "the file is empty; is it truncated?");
  else if (*s->at != '$')
    scan_fail(s,
              "not a Gmsh mesh, which starts with $MeshFormat, nor one of SU2, which has NDIME=");
}

bool gmsh_parse(arena *pool, const file_content *content, gmsh_file *file, failure *why) {
  file_content decoded = *content;
  if (needs_decoding(content) && !decode_text(pool, &decoded, why))
    return false;
  *file = (gmsh_file){.path = content->path};
  reader r = {.pool = pool, .s = scanner_start(&decoded, why), .file = file};
  for (check_start(&r.s); !r.s.failed && r.s.at < r.s.end;) {
    arena scratch = {0};
    read_section(&r, &scratch);
    arena_release(&scratch);
  }
  if (!r.has_elements)
    scan_fail(&r.s, "the file ends before $Elements; it is truncated, or was saved before it was "
                    "meshed with gmsh -2 or -3");
  return !r.s.failed;
}
