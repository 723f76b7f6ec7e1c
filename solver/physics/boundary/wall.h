/* A wall without slip: v = vD. Without viscosity only v·n = vD·n is left. */
#ifndef WF_PHYSICS_BOUNDARY_WALL_H
#define WF_PHYSICS_BOUNDARY_WALL_H

#include "solver/physics/velocity_terms.h"

static const wf_boundary wf_wall = {
    .traits = {.name = "wall", .is_solid = true, .has_force = true, .takes_velocity = true},
    .terms = wf_velocity_terms,
    .power = wf_velocity_power};

#endif
