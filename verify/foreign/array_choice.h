/* Which of a dataset's arrays hold the velocity and the pressure. */
#ifndef VERIFY_FOREIGN_ARRAY_CHOICE_H
#define VERIFY_FOREIGN_ARRAY_CHOICE_H

#include "verify/vtk/dataset.h"

/* One array, or a scalar one for each component, all at one location; or none. */
typedef struct {
  int count;
  const vtk_array *arrays[WF_MAX_DIM];
} array_choice;

typedef struct {
  const vtk_dataset *data;
  const char *name;       /* NULL for the usual ones; a velocity's may be a list, as "u,v" */
  vtk_location preferred; /* where arrays at both locations have the name */
} array_request;

/* Names are matched without regard to case, unless that would match several. Without a name it is
 * a vector with a usual one, or else scalars with usual ones, or else the only vector. */
bool choose_velocity(array_request request, int dim, array_choice *choice, failure *why);

/* There may be none, unless it is named or the file is there for it. In such a file, the only
 * scalar will do. */
bool choose_pressure(array_request request, bool has_own_file, array_choice *choice, failure *why);

#endif
