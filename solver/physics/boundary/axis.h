/* The axis of an axisymmetric flow. It has no area. The radial velocity is zero there in every
 * function of finite energy, so the constraints fix that whatever the enforcement. */
#ifndef WF_PHYSICS_BOUNDARY_AXIS_H
#define WF_PHYSICS_BOUNDARY_AXIS_H

#include "solver/physics/face_symbols.h"

static const wf_boundary wf_axis = {.traits = {.name = "axis", .is_interior = true}};

#endif
