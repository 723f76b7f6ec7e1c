/* Where an error lies, or a difference between two flows. */
#ifndef VERIFY_JUDGE_ERROR_MAPS_H
#define VERIFY_JUDGE_ERROR_MAPS_H

#include "verify/foreign/integrals.h"
#include "verify/foreign/sample.h"
#include "verify/pictures/value_map.h"

typedef struct {
  vector worst; /* the centroid of the cell with the largest root mean square */
  int count;    /* in three dimensions, the slices through that point */
  value_map at[WF_PLANES];
} field_maps;

typedef struct {
  field_maps velocity, pressure;
} error_maps;

/* Without a sampler of the flow, only the worst cells are found. */
error_maps map_errors(arena *pool, const foreign_flow *flow, const foreign_sampler *sampler,
                      const foreign_errors *errors);

/* Adds the figures. The colour is ERROR_SIZE or DIFFERENCE_SIZE. */
void picture_errors(study_record *record, const error_maps *maps, flow_colour colour,
                    const char *file);

#endif
