/* The basis of a pyramid, as its descriptor takes it. */
#ifndef WF_ELEMENT_PYRAMID_BASIS_H
#define WF_ELEMENT_PYRAMID_BASIS_H

#include "solver/element/shape.h"

wf_basis_function wf_pyramid_basis;

#endif
