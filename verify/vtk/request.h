/* What is to be read of a VTK file. */
#ifndef VERIFY_VTK_REQUEST_H
#define VERIFY_VTK_REQUEST_H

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

/* The times that can be asked for. */
typedef struct {
  int count;
  const double *times; /* increasing */
} vtk_times;

#endif
