/* A value in each cell of another solver's mesh, at the pixels of a picture. */
#ifndef VERIFY_FOREIGN_PICTURE_H
#define VERIFY_FOREIGN_PICTURE_H

#include "verify/foreign/sample.h"

/* Row by row from the bottom: the value of the cell that holds each pixel's centre, or NaN. */
const double *foreign_raster(arena *pool, const field_sampler *on, const double by_cell[],
                             const wf_raster *grid);

#endif
