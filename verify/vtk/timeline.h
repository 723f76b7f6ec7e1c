/* The lists of a collection in time: ParaView's .pvd, and the .series that OpenFOAM writes too. */
#ifndef VERIFY_VTK_TIMELINE_H
#define VERIFY_VTK_TIMELINE_H

#include "verify/vtk/xml_arrays.h"

typedef struct {
  const char *file;
  const char *part; /* NULL if the entry does not say which part of the domain it is */
  double time;      /* NaN if it has none, and then it belongs to every time */
  int line;
} timeline_entry;

typedef struct {
  int count;
  timeline_entry *entries;
} timeline;

bool read_pvd(vtk_reading *r, arena *pool, const xml_element *collection, timeline *list);

bool is_series(const file_content *content);
bool read_series(vtk_reading *r, arena *pool, const file_content *content, timeline *list);

vtk_times times_of(arena *pool, const timeline *list);

/* The listed time that the request means; NaN if none is listed. */
bool choose_time(vtk_reading *r, vtk_times listed, double *time);

#endif
