/* A picture of a size, such as an error, whose pixels the results hold themselves. */
#ifndef VERIFY_PICTURES_VALUE_MAP_H
#define VERIFY_PICTURES_VALUE_MAP_H

#include "verify/results/figures.h"

typedef struct {
  wf_raster grid;
  bool is_slice;
  const double *values; /* row by row from the bottom; not negative, or NaN for a blank */
} value_map;

/* Each value is kept to within a sixtieth of the largest, and a small one more closely. */
void map_add(study_record *record, heading h, flow_colour colour, const value_map *map);

/* Of a MAP_FIGURE. It has no rows if the figure is damaged. */
value_map map_of_figure(arena *pool, const figure_view *figure);

#endif
