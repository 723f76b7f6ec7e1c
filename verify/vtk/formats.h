/* The readers of files that hold a mesh. Each adds the file's pieces to the parts. */
#ifndef VERIFY_VTK_FORMATS_H
#define VERIFY_VTK_FORMATS_H

#include "verify/vtk/xml_arrays.h"

/* The element is an UnstructuredGrid, StructuredGrid, RectilinearGrid or ImageData. */
bool read_xml_grid(const xml_file *file, const xml_element *grid);

bool is_legacy_vtk(const file_content *content);
bool read_legacy_vtk(vtk_reading *r, const file_content *content);

#endif
