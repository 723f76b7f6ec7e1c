/* Developed flow has −Δw = 1 on the section. On its rim w + ℓ ∂n w = 0, where ℓ is the slip length
 * of the neighbouring boundary: infinite for an axis, a period or a plane of symmetry, and zero for
 * a wall. */
#ifndef WF_ASSEMBLY_DEVELOPED_FLOW_H
#define WF_ASSEMBLY_DEVELOPED_FLOW_H

#include "solver/assembly/inlet_section.h"

/* Sets the section's friction, and w by row. */
wf_error wf_find_developed_flow(wf_section *s, double w[], wf_fault *fault);

#endif
