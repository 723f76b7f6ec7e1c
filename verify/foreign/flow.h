/* Another solver's flow: the velocity, and perhaps the pressure, that its files hold. */
#ifndef VERIFY_FOREIGN_FLOW_H
#define VERIFY_FOREIGN_FLOW_H

#include "verify/foreign/field.h"

/* Zeros are the defaults. */
typedef struct {
  foreign_space space;
  const char *velocity, *pressure; /* their arrays' names: see array_choice.h */
  bool prefers_points;             /* to cells, for a field that is at both */
  bool ignores_pressure;
  double pressure_factor; /* such as the density, for a kinematic pressure; 0 is 1 */
} foreign_options;

/* The velocity has as many components as its mesh has dimensions, so a plane flow's third is
 * ignored. The pressure has no mesh if there is none. */
typedef struct {
  foreign_field velocity, pressure;
  double third_component; /* the largest that is ignored, over the largest of the others */
} foreign_flow;

static inline int foreign_dim(const foreign_flow *flow) { return flow->velocity.components; }

/* `pressure_data` is NULL unless the pressure has a file of its own. The datasets must outlive the
 * flow. All values on the cells are then finite. */
bool foreign_flow_create(arena *pool, const vtk_dataset *data, const vtk_dataset *pressure_data,
                         foreign_options options, foreign_flow *flow, failure *why);

#endif
