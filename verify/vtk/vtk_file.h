/* Reads VTK files: docs/vtk-files.md says which, and what is refused. */
#ifndef VERIFY_VTK_VTK_FILE_H
#define VERIFY_VTK_VTK_FILE_H

#include "verify/base/files.h"
#include "verify/vtk/dataset.h"

/* A zeroed request is for every array, at the last time. */
typedef struct {
  /* Sees an array's name, location and components, and may be asked several times. */
  bool (*is_wanted)(const vtk_array *array, const void *context);
  const void *context;
  bool has_time; /* it chooses from a collection in time, and any other file ignores it */
  double time;
  const file_content *bundle; /* if there is one, no file on the disk is opened */
} vtk_request;

/* By the ending of its name, or else by a legacy file's first line. */
bool is_vtk_file(const char *path);

/* Tells the format by the content. The request may be NULL. A failure is bad input. */
bool read_vtk_file(arena *pool, const char *path, const vtk_request *request, vtk_dataset *dataset,
                   failure *why);

typedef struct {
  int count;
  const double *times; /* increasing */
} vtk_times;

/* The times of a .pvd or .series file, whose datasets are not opened. Other files have none. */
bool list_vtk_times(arena *pool, const char *path, vtk_times *times, failure *why);

#endif
