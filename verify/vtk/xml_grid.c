/* The pieces of .vtu, .vts, .vtr and .vti files (VTK's documentation, "VTK File Formats"). */
#include "verify/vtk/formats.h"
#include "verify/vtk/structured.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* ---- Cells ---- */

static const xml_element *array_named(const xml_element *parent, const char *name) {
  const xml_element *array = xml_child(parent, "DataArray");
  while (array && strcmp(xml_attribute(array, "Name", ""), name) != 0)
    array = xml_sibling(array, "DataArray");
  return array;
}

static bool read_cell_list(const xml_file *f, const xml_element *cells, const char *name,
                           size_t count, number_list *list) {
  const xml_element *array = array_named(cells, name);
  f->r->where.line = cells->line;
  return array ? read_xml_array(f, array, count, list)
               : REFUSE(f->r, "the Cells have no array '%s'", name);
}

/* The largest number in the list, but at least 0. */
static bool find_largest(vtk_reading *r, const number_list *list, size_t *largest) {
  *largest = 0;
  for (size_t k = 0; k < list->count; k++) {
    if (list->at[k] != -1 && !is_index_below(list->at[k], INT_MAX))
      return REFUSE(r, "%s holds %.15g, which is out of range", list->what, list->at[k]);
    *largest = list->at[k] > (double)*largest ? (size_t)list->at[k] : *largest;
  }
  return true;
}

/* Lists of various lengths, one after the other. */
typedef struct {
  number_list ends, items;
} ragged_list;

static bool read_ragged(const xml_file *f, const xml_element *cells, const char *ends,
                        const char *items, size_t count, ragged_list *list) {
  size_t length = 0;
  return read_cell_list(f, cells, ends, count, &list->ends) &&
         find_largest(f->r, &list->ends, &length) &&
         read_cell_list(f, cells, items, length, &list->items);
}

static size_t start_in(const ragged_list *list, size_t k) {
  return k ? (size_t)list->ends.at[k - 1] : 0;
}

static bool is_in_order(vtk_reading *r, const number_list *ends) {
  for (size_t k = 0; k < ends->count; k++)
    if (ends->at[k] < (k ? ends->at[k - 1] : 0))
      return REFUSE(r, "%s decreases at number %zu", ends->what, k + 1);
  return true;
}

/* Since version 2.3 a polyhedron has the numbers of its faces, which are listed apart. */
static bool read_shared_faces(const xml_file *f, const xml_element *cells, vtk_piece *p) {
  vtk_reading *r = f->r;
  ragged_list solids, faces;
  size_t last = 0;
  if (!read_ragged(f, cells, "polyhedron_offsets", "polyhedron_to_faces", p->cell_count, &solids) ||
      !is_in_order(r, &solids.ends) || !find_largest(r, &solids.items, &last) ||
      !read_ragged(f, cells, "face_offsets", "face_connectivity", solids.items.count ? last + 1 : 0,
                   &faces) ||
      !is_in_order(r, &faces.ends))
    return false;
  p->faces = (number_list){"the faces of the polyhedra", .count = p->cell_count};
  for (size_t k = 0; k < solids.items.count; k++) {
    if (solids.items.at[k] < 0)
      return REFUSE(r, "%s holds a negative number", solids.items.what);
    const size_t face = (size_t)solids.items.at[k];
    p->faces.count += 1 + start_in(&faces, face + 1) - start_in(&faces, face);
  }
  p->face_ends = (number_list){p->faces.what, .count = p->cell_count};
  if (!make_room_for_numbers(r, &p->faces) || !make_room_for_numbers(r, &p->face_ends))
    return false;
  double *next = p->faces.at;
  for (size_t c = 0; c < p->cell_count; c++) {
    *next++ = (double)(start_in(&solids, c + 1) - start_in(&solids, c));
    for (size_t k = start_in(&solids, c); k < start_in(&solids, c + 1); k++) {
      const size_t face = (size_t)solids.items.at[k], start = start_in(&faces, face);
      const size_t corners = start_in(&faces, face + 1) - start;
      *next++ = (double)corners;
      memcpy(next, faces.items.at + start, corners * sizeof *next);
      next += corners;
    }
    p->face_ends.at[c] = (double)(next - p->faces.at);
  }
  return true;
}

static bool read_cells(const xml_file *f, const xml_element *piece, vtk_piece *p) {
  const xml_element *cells = xml_child(piece, "Cells");
  ragged_list points, faces = {0};
  if (!cells)
    return REFUSE(f->r, "the Piece has no Cells");
  if (!read_cell_list(f, cells, "types", p->cell_count, &p->types) ||
      !read_ragged(f, cells, "offsets", "connectivity", p->cell_count, &points))
    return false;
  p->ends = points.ends;
  p->points = points.items;
  if (array_named(cells, "polyhedron_offsets"))
    return read_shared_faces(f, cells, p);
  if (array_named(cells, "faceoffsets") &&
      !read_ragged(f, cells, "faceoffsets", "faces", p->cell_count, &faces))
    return false;
  p->face_ends = faces.ends;
  p->faces = faces.items;
  return true;
}

/* ---- Points ---- */

static bool read_points(const xml_file *f, const xml_element *piece, vtk_piece *p) {
  const xml_element *array = xml_child(xml_child(piece, "Points"), "DataArray");
  f->r->where.line = piece->line;
  return array ? read_xml_array(f, array, 3 * p->point_count, &p->x)
               : REFUSE(f->r, "the Piece has no Points");
}

static bool read_axes(const xml_file *f, const xml_element *piece, const grid_extent *extent,
                      vtk_piece *p) {
  number_list axes[3];
  const xml_element *array = xml_child(xml_child(piece, "Coordinates"), "DataArray");
  for (int i = 0; i < 3; i++, array = xml_sibling(array, "DataArray")) {
    if (!array)
      return REFUSE(f->r, "the Piece has no Coordinates along %c", "xyz"[i]);
    if (!read_xml_array(f, array, extent->points[i], &axes[i]))
      return false;
  }
  return make_rectilinear_points(f->r, axes, p);
}

static bool read_grid_points(const xml_file *f, const xml_element *piece, const grid_extent *extent,
                             vtk_piece *p) {
  const xml_element *grid = piece->parent;
  if (strcmp(grid->name, "StructuredGrid") == 0)
    return read_points(f, piece, p);
  if (strcmp(grid->name, "RectilinearGrid") == 0)
    return read_axes(f, piece, extent, p);
  uniform_grid uniform;
  return read_xml_numbers(f->r, grid, "Origin", 3, &uniform.origin) &&
         read_xml_numbers(f->r, grid, "Spacing", 3, &uniform.spacing) &&
         read_xml_numbers(f->r, grid, "Direction", 9, &uniform.direction) &&
         make_uniform_points(f->r, extent, &uniform, p);
}

/* ---- Pieces ---- */

/* Arrays of strings or bits are passed over. */
static bool read_arrays(const xml_file *f, const xml_element *data, vtk_location location,
                        vtk_piece *p) {
  const size_t rows = location == VTK_AT_POINTS ? p->point_count : p->cell_count;
  for (const xml_element *e = xml_child(data, "DataArray"); e; e = xml_sibling(e, "DataArray")) {
    const char *type = xml_attribute(e, "type", "");
    if (strcmp(type, "String") == 0 || strcmp(type, "Bit") == 0)
      continue;
    size_t components = 0;
    if (!read_xml_count(f->r, e, "NumberOfComponents", "1", &components))
      return false;
    if (xml_attribute(e, "TimeStep", NULL))
      return REFUSE(f->r, "the file holds several times; write one file for each, with a .pvd");
    /* As in VTK, 0 components mean 1.  */
    vtk_array array = {xml_attribute(e, "Name", ""), location, components ? (int)components : 1};
    number_list list = {0};
    if (is_needed_array(f->r, &array) && !read_xml_array(f, e, rows * array.components, &list))
      return false;
    array.values = list.at;
    array.rounding = list.rounding;
    if (!add_piece_array(f->r, p, array))
      return false;
  }
  return true;
}

static bool read_data(const xml_file *f, const xml_element *piece, vtk_piece *p) {
  return read_arrays(f, xml_child(piece, "PointData"), VTK_AT_POINTS, p) &&
         read_arrays(f, xml_child(piece, "CellData"), VTK_AT_CELLS, p);
}

static bool read_unstructured(const xml_file *f, const xml_element *piece, vtk_piece *p) {
  return read_xml_count(f->r, piece, "NumberOfPoints", NULL, &p->point_count) &&
         read_xml_count(f->r, piece, "NumberOfCells", NULL, &p->cell_count) &&
         (p->cell_count == 0 ||
          (read_cells(f, piece, p) && read_points(f, piece, p) && read_data(f, piece, p)));
}

/* The arrays come first, so that an extent which they do not back costs nothing. */
static bool read_structured(const xml_file *f, const xml_element *piece, vtk_piece *p) {
  number_list bounds;
  grid_extent extent;
  if (!read_xml_numbers(f->r, piece, "Extent", 6, &bounds))
    return false;
  if (!bounds.at)
    return REFUSE(f->r, "the Piece has no Extent");
  return set_grid_extent(f->r, bounds.at, &extent, p) &&
         (p->cell_count == 0 || (read_data(f, piece, p) && read_grid_points(f, piece, &extent, p) &&
                                 make_grid_cells(f->r, &extent, p)));
}

bool read_xml_grid(const xml_file *f, const xml_element *grid) {
  const bool is_structured = strcmp(grid->name, "UnstructuredGrid") != 0;
  const double version = strtod(xml_attribute(f->tree.root, "version", "0"), NULL);
  double time = NAN;
  if (!read_xml_time(f, grid, &time))
    return false;
  for (const xml_element *e = xml_child(grid, "Piece"); e; e = xml_sibling(e, "Piece")) {
    vtk_piece piece = {.has_vtk_8_hexahedra = version < 2.1, .time = time};
    if (!(is_structured ? read_structured : read_unstructured)(f, e, &piece) ||
        !read_xml_time(f, e, &piece.time))
      return false;
    f->r->where.line = e->line;
    if (!add_vtk_piece(f->r, &piece))
      return false;
  }
  return true;
}
