/* Reads VTK files: docs/vtk-files.md says which, and what is refused. */
#ifndef VERIFY_VTK_VTK_FILE_H
#define VERIFY_VTK_VTK_FILE_H

#include "verify/vtk/request.h"

/* By the ending of its name, or else by a legacy file's first line. */
bool is_vtk_file(const char *path);

/* Tells the format by the content. The request may be NULL. A failure is bad input. */
bool read_vtk_file(arena *pool, const char *path, const vtk_request *request, vtk_dataset *dataset,
                   failure *why);

/* The times of a .pvd or .series file, whose datasets are not opened. Other files have none. */
bool list_vtk_times(arena *pool, const char *path, vtk_times *times, failure *why);

#endif
