/* The stress along the walls: the boundaries that have a force. */
#ifndef VERIFY_MEASURE_WALL_STRESS_H
#define VERIFY_MEASURE_WALL_STRESS_H

#include "verify/case/case.h"
#include "verify/results/saved_walls.h"

/* Each wall of the refined mesh, with its own numbers for its nodes. In two dimensions too. */
wall_list collect_walls(arena *pool, const flow_case *c, const wf_solution *solution);

/* Those of a wall in two dimensions, for the results. A shear below `noise` has no sign. */
typedef struct {
  json_t *surface, *reversals;
} wall_distribution;

wall_distribution describe_distribution(const wall_mesh *wall, double noise);

#endif
