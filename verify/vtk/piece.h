/* A piece of a dataset as either format lists it. A reader checks the lengths of the lists, and
 * add_vtk_piece what is in them. */
#ifndef VERIFY_VTK_PIECE_H
#define VERIFY_VTK_PIECE_H

#include "verify/vtk/number_list.h"

/* All of it is in the scratch arena. */
typedef struct {
  size_t point_count, cell_count; /* below INT_MAX */
  number_list x;                  /* three for each point */
  number_list types, ends;        /* one for each cell, whose points end there in `points` */
  number_list points;
  /* Without polyhedra these may be empty. `faces` is as in vtk_dataset, and `face_ends` has one
   * number for each cell, which is negative if the cell has nothing there. */
  number_list faces, face_ends;
  bool has_vtk_8_hexahedra;
  int array_count;
  vtk_array *arrays; /* one that is not needed has no values */
  double time;
} vtk_piece;

/* Whether the array must be read: it is wanted, or marks ghosts. */
bool is_needed_array(const vtk_reading *r, const vtk_array *array);

bool add_piece_array(vtk_reading *r, vtk_piece *piece, vtk_array array);

/* Whether field data of this name are the time. */
bool is_time_name(const char *name);

/* The time that was meant by the list's one number, or NaN. */
double time_in(const number_list *list);

/* Adds the cells that count to the parts, if there are any, and releases the scratch arena. */
bool add_vtk_piece(vtk_reading *r, const vtk_piece *piece);

#endif
