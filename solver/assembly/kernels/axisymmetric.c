/* All elements of an axisymmetric flow. */
#define WF_FAMILY(name) wf_axisymmetric_##name
#define WF_DIM 2
#define WF_NODE_CAPACITY 9
#define WF_REVOLVES

#include "solver/assembly/kernels/instantiate.h"
