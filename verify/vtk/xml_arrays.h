/* The numbers in the attributes and arrays of an XML file. Each function moves the place of a
 * refusal to its element. */
#ifndef VERIFY_VTK_XML_ARRAYS_H
#define VERIFY_VTK_XML_ARRAYS_H

#include "verify/vtk/packed_array.h"
#include "verify/vtk/xml_tree.h"

typedef struct {
  vtk_reading *r;
  xml_tree tree;
  array_packing packing; /* of the appended data */
  const char *compressor;
} xml_file;

bool open_xml_file(vtk_reading *r, arena *pool, const file_content *content, xml_file *file);

/* Leaves the list without numbers if there is no such attribute. */
bool read_xml_numbers(vtk_reading *r, const xml_element *element, const char *attribute,
                      size_t count, number_list *list);

/* A whole number below INT_MAX. `otherwise` is NULL if the attribute is required. */
bool read_xml_count(vtk_reading *r, const xml_element *element, const char *attribute,
                    const char *otherwise, size_t *count);

/* A DataArray, which must have just so many numbers. */
bool read_xml_array(const xml_file *file, const xml_element *array, size_t count,
                    number_list *list);

/* Changes the time only if the element has FieldData that give one. */
bool read_xml_time(const xml_file *file, const xml_element *element, double *time);

#endif
