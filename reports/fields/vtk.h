/* VTK's XML files, which ParaView opens. */
#ifndef REPORTS_FIELDS_VTK_H
#define REPORTS_FIELDS_VTK_H

#include "verify/base/text.h"
#include "verify/results/saved_field.h"

/* A .vtu with the point data `velocity` and `pressure`. The time is NaN for a steady flow. */
void vtk_write_grid(FILE *out, const field *f, double time);

/* The same for a wall, with `wall_shear_stress` and `pressure`. */
void vtk_write_wall(FILE *out, const wall_mesh *wall, double time);

/* A .pvd that lists grids beside it, each with its time as its value. */
void vtk_write_series(FILE *out, const name_list *grids);

#endif
