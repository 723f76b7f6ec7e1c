/* A mesh with arrays of values, as another solver wrote it to a VTK file. */
#ifndef VERIFY_VTK_DATASET_H
#define VERIFY_VTK_DATASET_H

#include "solver/weakflow.h"
#include "verify/base/failure.h"

#include <math.h>
#include <stdint.h>

/* Those of VTK's cell types that are treated apart. */
enum {
  VTK_POLYGON_TYPE = 7,
  VTK_QUAD_TYPE = 9,
  VTK_HEXAHEDRON_TYPE = 12,
  VTK_POLYHEDRON_TYPE = 42
};

/* How far the file rounds the numbers of an array. Each is within relative·|value| + absolute of
 * the solver's own. */
typedef struct {
  double relative, absolute;
  int digits;     /* significant decimal ones if it was rounded as text, and otherwise 0 */
  bool is_single; /* whether its numbers are of single precision */
  bool is_short;  /* fewer than 6 digits and no trailing zeros, so it may be exact after all */
} vtk_rounding;

/* How far that may have moved this value. */
static inline double rounding_at(vtk_rounding r, double value) {
  return r.relative * fabs(value) + r.absolute;
}

typedef enum { VTK_AT_POINTS, VTK_AT_CELLS } vtk_location;

typedef struct {
  const char *name;
  vtk_location location;
  int components;
  const double *values; /* point by point, or cell by cell; they need not be finite */
  vtk_rounding rounding;
} vtk_array;

/* The pieces of a file are joined, without ghost cells and without cells of less than the highest
 * dimension. Points may repeat, and some may belong to no cell. Every index is in range, but a
 * cell's number of points has not been checked against its type. */
typedef struct {
  const char *path;
  int dim; /* of the cells: 2 or 3 */
  int point_count, cell_count;
  const wf_vector *x; /* finite */
  vtk_rounding x_rounding;
  const uint8_t *types; /* VTK's numbers */
  const int64_t
      *offsets; /* the points of cell c are points[offsets[c]] … points[offsets[c + 1] − 1] */
  const int *points; /* in the order of VTK 9, whatever version wrote the file */
  /* NULL if there is no polyhedron. Otherwise faces + face_offsets[c] is a polyhedron's number of
   * faces, and then for each face its number of points and those points. */
  const int64_t *face_offsets;
  const int *faces;
  int array_count;
  const vtk_array *arrays; /* those that every piece has */
  double time;             /* NaN if the file gives none */
  int unread_count;
  const vtk_array *unread; /* the arrays that were not asked for, without values or rounding */
} vtk_dataset;

#endif
