/* A plane mesh that a solver of three dimensions, such as OpenFOAM, has made one cell thick. */
#ifndef VERIFY_FOREIGN_SLAB_H
#define VERIFY_FOREIGN_SLAB_H

#include "verify/vtk/dataset.h"

/* It lies between two planes z = constant, or between the two planes z = ±c y. */
typedef enum { PARALLEL_SLAB, WEDGE_SLAB } slab_form;

/* The same dataset with each cell's back face in its place, so that all arrays still apply. NULL
 * unless every cell is linear and reaches from the back to the front. */
const vtk_dataset *flatten_slab(arena *pool, const vtk_dataset *data, slab_form form);

#endif
