/* An inflow: v = vD. Its weak terms are a wall's. */
#ifndef WF_PHYSICS_BOUNDARY_INFLOW_H
#define WF_PHYSICS_BOUNDARY_INFLOW_H

#include "solver/physics/velocity_terms.h"

static const wf_boundary wf_inflow = {.traits = {.name = "inflow", .takes_velocity = true},
                                      .terms = wf_velocity_terms,
                                      .power = wf_velocity_power};

#endif
