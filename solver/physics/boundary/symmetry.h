/* A plane of symmetry, or a curved wall at rest that is free of shear: v·n = 0 and s(v) = 0. */
#ifndef WF_PHYSICS_BOUNDARY_SYMMETRY_H
#define WF_PHYSICS_BOUNDARY_SYMMETRY_H

#include "solver/physics/slip_terms.h"

static const wf_boundary wf_symmetry = {
    .traits = {.name = "symmetry", .is_solid = true, .slips = true},
    .terms = wf_free_slip_terms,
    .power = wf_free_slip_power,
    .manufacture = wf_free_slip_manufacture};

#endif
