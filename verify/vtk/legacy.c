/* The legacy format, versions 1 to 5.1 (VTK's documentation, "VTK File Formats"). */
#include "verify/base/text.h"
#include "verify/vtk/formats.h"
#include "verify/vtk/legacy_scanner.h"
#include "verify/vtk/structured.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <strings.h>

static const char signature[] = "# vtk DataFile Version";

typedef enum { UNSTRUCTURED, CURVILINEAR, RECTILINEAR, UNIFORM, GRID_KINDS } grid_kind;

typedef struct {
  vtk_reading *r;
  legacy_scanner s;
  grid_kind kind;
  vtk_piece piece;
  number_list dimensions, axes[3];
  uniform_grid uniform;
  bool is_in_data, has_data[2]; /* the latter by location, as are the rows */
  vtk_location location;
  size_t rows[2];
} reader;

/* ---- The mesh ---- */

static bool read_typed(reader *l, const char *what, size_t rows, size_t components,
                       number_list *list) {
  const legacy_word type = next_legacy_word(&l->s);
  return read_legacy_array(&l->s, (legacy_array){what, type.text, rows, components}, list);
}

static bool read_counted(reader *l, const char *what, size_t components, number_list *list) {
  size_t rows = 0;
  return read_legacy_count(&l->s, "the number of points", &rows) &&
         read_typed(l, what, rows, components, list);
}

/* Before version 5, each cell's points follow their number. */
static bool read_counted_cells(reader *l, size_t cells, size_t length) {
  vtk_piece *p = &l->piece;
  p->ends = (number_list){"CELLS", .count = cells < length ? cells : length};
  if (!read_legacy_array(&l->s, (legacy_array){"CELLS", "int", length, 1}, &p->points) ||
      !make_room_for_numbers(l->r, &p->ends))
    return false;
  double *from = p->points.at, *to = from, *end = from + length;
  for (size_t c = 0; c < cells; c++) {
    if (from == end || !is_index_below(*from, (double)(end - from)))
      return REFUSE(l->r, "cell %zu does not fit into the %zu numbers of CELLS%s", c, length,
                    l->s.is_binary ? "; are they big-endian, as they must be?" : "");
    for (size_t n = (size_t)*from++; n > 0; n--)
      *to++ = *from++;
    p->ends.at[c] = (double)(to - p->points.at);
  }
  p->points.count = to - p->points.at;
  return from == end || REFUSE(l->r, "CELLS has more numbers than its %zu cells use", cells);
}

static bool read_cells(reader *l) {
  vtk_piece *p = &l->piece;
  size_t count = 0, length = 0;
  if (!read_legacy_count(&l->s, "the number of cells", &count) ||
      !read_legacy_count(&l->s, "the size of CELLS", &length))
    return false;
  if (!take_legacy_word(&l->s, "OFFSETS"))
    return read_counted_cells(l, count, length);
  if (!read_typed(l, "OFFSETS", count, 1, &p->ends))
    return false;
  if (count > 0) {
    if (p->ends.at[0] != 0 || p->ends.at[count - 1] != (double)length)
      return REFUSE(l->r, "OFFSETS must run from 0 to %zu", length);
    p->ends.at++;
    p->ends.count--;
  }
  return take_legacy_word(&l->s, "CONNECTIVITY")
             ? read_typed(l, "CONNECTIVITY", length, 1, &p->points)
             : REFUSE(l->r, "expected CONNECTIVITY after OFFSETS; is the file truncated?");
}

static bool read_cell_types(reader *l) {
  size_t count = 0;
  return read_legacy_count(&l->s, "the number of cells", &count) &&
         read_legacy_array(&l->s, (legacy_array){"CELL_TYPES", "int", count, 1}, &l->piece.types);
}

/* ---- Arrays ---- */

/* A name has %20 for a space, and so on. */
static const char *decoded_name(arena *pool, const char *word) {
  char *name = arena_format(pool, "%s", word), *to = name;
  for (; *word; to++)
    if (*word == '%' && isxdigit((uint8_t)word[1]) && isxdigit((uint8_t)word[2])) {
      *to = (char)strtol((char[]){word[1], word[2], '\0'}, NULL, 16);
      word += 3;
    } else {
      *to = *word++;
    }
  *to = '\0';
  return name;
}

/* Reads an array of points or cells, or one of the whole dataset, of which only the time is kept.
 */
static bool read_array(reader *l, const char *word, const char *type, size_t rows,
                       size_t components) {
  char what[128];
  snprintf(what, sizeof what, "the array '%.80s'", word);
  const legacy_array source = {what, type, rows, components};
  const bool has_numbers = number_type_named(type) && components > 0;
  number_list list = {0};
  if (has_numbers && is_time_name(word) && rows * components == 1 &&
      (!l->is_in_data || l->rows[l->location] != 1)) {
    if (!read_legacy_array(&l->s, source, &list))
      return false;
    l->piece.time = time_in(&list);
    return true;
  }
  if (!has_numbers || !l->is_in_data)
    return read_legacy_array(&l->s, source, NULL);
  if (rows != l->rows[l->location])
    return REFUSE(l->r, "%s has %zu rows, but its section has %zu", what, rows,
                  l->rows[l->location]);
  vtk_array array = {decoded_name(&l->r->scratch, word), l->location, (int)components};
  if (!read_legacy_array(&l->s, source, is_needed_array(l->r, &array) ? &list : NULL))
    return false;
  array.values = list.at;
  array.rounding = list.rounding;
  return add_piece_array(l->r, &l->piece, array);
}

static bool read_field(reader *l) {
  size_t arrays = 0, components = 0, rows = 0;
  next_legacy_word(&l->s);
  if (!read_legacy_count(&l->s, "the number of arrays", &arrays))
    return false;
  for (; arrays > 0; arrays--) {
    const legacy_word name = next_legacy_word(&l->s);
    if (strcmp(name.text, "NULL_ARRAY") == 0)
      continue;
    if (!read_legacy_count(&l->s, "the number of components", &components) ||
        !read_legacy_count(&l->s, "the number of rows", &rows))
      return false;
    const legacy_word type = next_legacy_word(&l->s);
    if (!read_array(l, name.text, type.text, rows, components))
      return false;
  }
  return true;
}

static bool read_scalars(reader *l) {
  const legacy_word name = next_legacy_word(&l->s), type = next_legacy_word(&l->s);
  size_t components = 1;
  bool has_table = take_legacy_word(&l->s, "LOOKUP_TABLE");
  if (!has_table && !is_at_line_end(&l->s)) {
    if (!read_legacy_count(&l->s, "the number of components", &components))
      return false;
    has_table = take_legacy_word(&l->s, "LOOKUP_TABLE");
  }
  if (has_table)
    next_legacy_word(&l->s);
  return read_array(l, name.text, type.text, l->rows[l->location], components);
}

/* A line "KEYWORD name type", or with 0 components "KEYWORD name components type". */
static bool read_attribute(reader *l, size_t components) {
  const legacy_word name = next_legacy_word(&l->s);
  if (components == 0 && !read_legacy_count(&l->s, "the number of components", &components))
    return false;
  const legacy_word type = next_legacy_word(&l->s);
  return read_array(l, name.text, type.text, l->rows[l->location], components);
}

/* A line "KEYWORD name n", and then n times so many numbers, which in binary are bytes. */
static bool skip_colours(reader *l, size_t times) {
  size_t count = 0;
  next_legacy_word(&l->s);
  return read_legacy_count(&l->s, "the number of colours", &count) &&
         read_legacy_array(&l->s, (legacy_array){"the colours", "char", times, count}, NULL);
}

static bool begin_data(reader *l, vtk_location location) {
  size_t rows = 0;
  if (!read_legacy_count(&l->s, "the number of rows", &rows))
    return false;
  if (l->has_data[location] && rows != l->rows[location])
    return REFUSE(l->r, "this section has %zu rows, but an earlier one had %zu", rows,
                  l->rows[location]);
  l->is_in_data = l->has_data[location] = true;
  l->location = location;
  l->rows[location] = rows;
  return true;
}

/* ---- The file ---- */

static bool is(const char *word, const char *keyword) { return strcasecmp(word, keyword) == 0; }

static bool read_section(reader *l, const char *word) {
  static const struct {
    const char *keyword;
    size_t components;
  } attributes[] = {
      {"VECTORS", 3},    {"NORMALS", 3},      {"TENSORS", 9},    {"TENSORS6", 6},
      {"GLOBAL_IDS", 1}, {"PEDIGREE_IDS", 1}, {"EDGE_FLAGS", 1}, {"TEXTURE_COORDINATES", 0}};
  static const char *const axes[] = {"X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES"};
  for (int k = 0; k < COUNT(attributes); k++)
    if (l->is_in_data && is(word, attributes[k].keyword))
      return read_attribute(l, attributes[k].components);
  for (int i = 0; i < COUNT(axes); i++)
    if (is(word, axes[i]))
      return read_counted(l, axes[i], 1, &l->axes[i]);
  if (l->is_in_data && is(word, "SCALARS"))
    return read_scalars(l);
  if (is(word, "LOOKUP_TABLE") || is(word, "COLOR_SCALARS"))
    return skip_colours(l, is(word, "LOOKUP_TABLE") ? 4 : l->rows[l->location]);
  if (is(word, "POINT_DATA") || is(word, "CELL_DATA"))
    return begin_data(l, is(word, "POINT_DATA") ? VTK_AT_POINTS : VTK_AT_CELLS);
  if (is(word, "FIELD"))
    return read_field(l);
  if (is(word, "POINTS"))
    return read_counted(l, "POINTS", 3, &l->piece.x);
  if (is(word, "CELLS"))
    return read_cells(l);
  if (is(word, "CELL_TYPES"))
    return read_cell_types(l);
  if (is(word, "DIMENSIONS"))
    return read_legacy_triple(&l->s, "DIMENSIONS", &l->dimensions);
  if (is(word, "ORIGIN"))
    return read_legacy_triple(&l->s, "ORIGIN", &l->uniform.origin);
  if (is(word, "SPACING") || is(word, "ASPECT_RATIO"))
    return read_legacy_triple(&l->s, "SPACING", &l->uniform.spacing);
  if (l->s.at == l->s.end)
    return REFUSE(l->r, "the file ends with '%.40s'; is it truncated?", word);
  return REFUSE(l->r, "did not expect '%.40s' here; is the count before it right?", word);
}

static bool refuse_header(reader *l, const char *cause) {
  return REFUSE(l->r, "%s",
                l->s.at == l->s.end ? "the file ends within its header; it is truncated" : cause);
}

static bool read_header(reader *l) {
  static const char *const kinds[GRID_KINDS] = {"UNSTRUCTURED_GRID", "STRUCTURED_GRID",
                                                "RECTILINEAR_GRID", "STRUCTURED_POINTS"};
  l->piece.has_vtk_8_hexahedra = strtod(l->s.at + strlen(signature), NULL) < 5.1;
  skip_legacy_line(&l->s);
  skip_legacy_line(&l->s);
  const legacy_word encoding = next_legacy_word(&l->s);
  if (!is(encoding.text, "ASCII") && !is(encoding.text, "BINARY"))
    return refuse_header(l, "expected ASCII or BINARY after the title");
  if (!is(next_legacy_word(&l->s).text, "DATASET"))
    return refuse_header(l, "expected DATASET");
  const legacy_word kind = next_legacy_word(&l->s);
  l->s.is_binary = is(encoding.text, "BINARY");
  for (l->kind = 0; l->kind < GRID_KINDS; l->kind++)
    if (is(kind.text, kinds[l->kind]))
      return true;
  return refuse_header(l, arena_format(&l->r->scratch,
                                       "cannot read a DATASET '%.40s'; write an UNSTRUCTURED_GRID",
                                       kind.text));
}

static bool has_length(reader *l, const number_list *list, const char *keyword, size_t components,
                       size_t rows) {
  if (!list->at)
    return REFUSE(l->r, "there is no %s; is the file truncated?", keyword);
  return list->count == components * rows || REFUSE(l->r, "%s has %zu rows, but the mesh needs %zu",
                                                    keyword, list->count / components, rows);
}

static bool data_fit_mesh(reader *l) {
  const size_t needed[] = {[VTK_AT_POINTS] = l->piece.point_count, l->piece.cell_count};
  for (int k = 0; k < COUNT(needed); k++)
    if (l->has_data[k] && l->rows[k] != needed[k])
      return REFUSE(l->r, "%s has %zu rows, but the mesh needs %zu",
                    k == VTK_AT_POINTS ? "POINT_DATA" : "CELL_DATA", l->rows[k], needed[k]);
  return true;
}

/* A polyhedron has its faces in place of its points. */
static bool finish_unstructured(reader *l) {
  vtk_piece *p = &l->piece;
  p->point_count = p->x.count / 3;
  p->cell_count = p->ends.count;
  if (!has_length(l, &p->x, "POINTS", 3, p->point_count) ||
      !has_length(l, &p->ends, "CELLS", 1, p->cell_count) ||
      !has_length(l, &p->types, "CELL_TYPES", 1, p->cell_count))
    return false;
  for (size_t c = 0; c < p->cell_count; c++)
    if (p->types.at[c] == VTK_POLYHEDRON_TYPE) {
      p->faces = p->points;
      p->face_ends = p->ends;
    }
  return data_fit_mesh(l);
}

static bool make_points(reader *l, const grid_extent *extent) {
  vtk_piece *p = &l->piece;
  if (l->kind == CURVILINEAR)
    return has_length(l, &p->x, "POINTS", 3, p->point_count);
  if (l->kind == UNIFORM)
    return make_uniform_points(l->r, extent, &l->uniform, p);
  return has_length(l, &l->axes[0], "X_COORDINATES", 1, extent->points[0]) &&
         has_length(l, &l->axes[1], "Y_COORDINATES", 1, extent->points[1]) &&
         has_length(l, &l->axes[2], "Z_COORDINATES", 1, extent->points[2]) &&
         make_rectilinear_points(l->r, l->axes, p);
}

static bool finish_structured(reader *l) {
  if (!has_length(l, &l->dimensions, "DIMENSIONS", 3, 1))
    return false;
  const double *n = l->dimensions.at, bounds[] = {0, n[0] - 1, 0, n[1] - 1, 0, n[2] - 1};
  grid_extent extent;
  return set_grid_extent(l->r, bounds, &extent, &l->piece) && data_fit_mesh(l) &&
         make_points(l, &extent) && make_grid_cells(l->r, &extent, &l->piece);
}

bool is_legacy_vtk(const file_content *content) {
  return strncasecmp(content->bytes, signature, strlen(signature)) == 0;
}

bool read_legacy_vtk(vtk_reading *r, const file_content *content) {
  const char *start = content->bytes;
  reader l = {r, {r, start, start, start + content->size, start}, .piece.time = NAN};
  r->where.line = 1;
  if (!read_header(&l))
    return false;
  for (legacy_word word; word = next_legacy_word(&l.s), *word.text;)
    if (!read_section(&l, word.text))
      return false;
  r->where.line = 0;
  r->byte = 0;
  return (l.kind == UNSTRUCTURED ? finish_unstructured(&l) : finish_structured(&l)) &&
         add_vtk_piece(r, &l.piece);
}
