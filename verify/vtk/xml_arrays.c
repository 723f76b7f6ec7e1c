#include "verify/vtk/xml_arrays.h"

#include "verify/vtk/piece.h"

#include <limits.h>
#include <string.h>

/* For an attribute with two values, of which the first is the default. */
static bool is_second(vtk_reading *r, const xml_element *element, const char *attribute,
                      const char *first, const char *second, bool *answer) {
  const char *value = xml_attribute(element, attribute, first);
  *answer = strcmp(value, second) == 0;
  r->where.line = element->line;
  return *answer || strcmp(value, first) == 0 ||
         REFUSE(r, "%s is '%.40s', but must be %s or %s", attribute, value, first, second);
}

bool open_xml_file(vtk_reading *r, arena *pool, const file_content *content, xml_file *file) {
  *file = (xml_file){r};
  if (!read_xml_tree(pool, content, &file->tree, r->why))
    return false;
  const xml_element *root = file->tree.root;
  array_packing *packing = &file->packing;
  bool is_wide = false;
  if (!is_second(r, root, "byte_order", "LittleEndian", "BigEndian", &packing->is_big_endian) ||
      !is_second(r, root, "header_type", "UInt32", "UInt64", &is_wide))
    return false;
  packing->header_bytes = is_wide ? 8 : 4;
  file->compressor = xml_attribute(root, "compressor", "");
  packing->is_compressed = *file->compressor;
  return !file->tree.appended ||
         is_second(r, root->last_child, "encoding", "raw", "base64", &packing->is_base64);
}

bool read_xml_numbers(vtk_reading *r, const xml_element *element, const char *attribute,
                      size_t count, number_list *list) {
  const char *text = xml_attribute(element, attribute, NULL);
  r->where.line = element->line;
  *list = (number_list){attribute, {REAL_NUMBER, sizeof(double)}, count};
  return !text || numbers_from_whole_text(r, text, list);
}

static bool read_whole_number(vtk_reading *r, const xml_element *element, const char *attribute,
                              const char *otherwise, size_t limit, size_t *number) {
  const char *text = xml_attribute(element, attribute, otherwise);
  r->where.line = element->line;
  if (!text)
    return REFUSE(r, "the %s has no %s", element->name, attribute);
  const char *c = text + strspn(text, " "), *first = c;
  for (*number = 0; *c >= '0' && *c <= '9' && *number <= limit; c++)
    *number = 10 * *number + (*c - '0');
  return (c > first && !c[strspn(c, " ")] && *number <= limit) ||
         REFUSE(r, "%s is '%.40s', but must be a whole number up to %zu", attribute, text, limit);
}

bool read_xml_count(vtk_reading *r, const xml_element *element, const char *attribute,
                    const char *otherwise, size_t *count) {
  return read_whole_number(r, element, attribute, otherwise, INT_MAX - 1, count);
}

bool read_xml_array(const xml_file *file, const xml_element *array, size_t count,
                    number_list *list) {
  vtk_reading *r = file->r;
  const char *type = xml_attribute(array, "type", ""), *format = xml_attribute(array, "format", "");
  const char *name = xml_attribute(array, "Name", array->parent->name);
  *list = (number_list){arena_format(&r->scratch, "the array '%.80s'", name), .count = count};
  r->where.line = array->line;
  if (!number_type_named(type))
    return REFUSE(r, "%s has the type '%.40s', which is not one of numbers", list->what, type);
  list->type = *number_type_named(type);
  if (strcmp(format, "ascii") == 0)
    return numbers_from_whole_text(r, array->text, list);
  if (count == 0 || count > SIZE_MAX / sizeof(double))
    return make_room_for_numbers(r, list);
  if (*file->compressor && strcmp(file->compressor, "vtkZLibDataCompressor") != 0)
    return REFUSE(r,
                  "the data are compressed by %.40s, but only zlib is read. Write the file with "
                  "zlib or without compression, or save it so from ParaView",
                  file->compressor);
  array_packing packing = file->packing;
  if (strcmp(format, "binary") == 0) {
    packing.is_base64 = true;
    return unpack_array(r, packing, array->text, array->text + strlen(array->text), list);
  }
  if (strcmp(format, "appended") != 0)
    return REFUSE(r, "%s has the format '%.40s', not ascii, binary or appended", list->what,
                  format);
  const char *start = file->tree.appended, *end = file->tree.appended_end;
  if (!start)
    return REFUSE(r, "%s is appended, but the file has no AppendedData", list->what);
  size_t offset = 0;
  return read_whole_number(r, array, "offset", NULL, end - start, &offset) &&
         unpack_array(r, packing, start + offset, end, list);
}

bool read_xml_time(const xml_file *file, const xml_element *element, double *time) {
  for (const xml_element *array = xml_child(xml_child(element, "FieldData"), "DataArray"); array;
       array = xml_sibling(array, "DataArray")) {
    if (!is_time_name(xml_attribute(array, "Name", "")) ||
        !number_type_named(xml_attribute(array, "type", "")))
      continue;
    size_t tuples = 0;
    number_list list;
    if (!read_xml_count(file->r, array, "NumberOfTuples", "1", &tuples) ||
        (tuples == 1 && !read_xml_array(file, array, 1, &list)))
      return false;
    if (tuples == 1)
      *time = time_in(&list);
  }
  return true;
}
