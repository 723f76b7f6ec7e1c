/* One of two boundaries that the mesh joins. The term m/2 v·φ cancels between them. */
#ifndef WF_PHYSICS_BOUNDARY_PERIODIC_H
#define WF_PHYSICS_BOUNDARY_PERIODIC_H

#include "solver/physics/face_symbols.h"

static const wf_boundary wf_periodic = {
    .traits = {.name = "periodic", .is_interior = true, .takes_flow_rate = true}};

#endif
