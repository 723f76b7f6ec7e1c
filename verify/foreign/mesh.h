/* Another solver's mesh, checked, and with each cell's kind and measures. */
#ifndef VERIFY_FOREIGN_MESH_H
#define VERIFY_FOREIGN_MESH_H

#include "verify/foreign/cell_kind.h"
#include "verify/foreign/cell_map.h"
#include "verify/pictures/bounds.h"

/* What the flow is known to be. */
typedef struct {
  int dim; /* 0 leaves it to the mesh, which then is plane if it is one cell thick */
  wf_coordinates coordinates;
} foreign_space;

typedef struct {
  vector centroid;
  double volume;    /* per unit thickness in a plane; of the whole ring if it is axisymmetric */
  double thickness; /* about 1/√Σ hᵢ⁻² for a box with sides hᵢ */
  int kind;         /* among the mesh's, or NO_KIND for a polygon or a polyhedron */
} foreign_cell;

enum { NO_KIND = -1 };

typedef struct {
  const vtk_dataset *data; /* of a mesh one cell thick, its back */
  wf_coordinates coordinates;
  bool is_slab;
  int kind_count;
  const cell_kind **kinds;
  foreign_cell *cells;
  int degree; /* the lowest of any cell */
  double volume;
  double compactness; /* the geometric mean of the cells' thickness / volume^(1/d) */
  bounds box;         /* of the cells' points */
} foreign_mesh;

/* NULL after a failure. The dataset must outlive the mesh. */
const foreign_mesh *foreign_mesh_create(arena *pool, const vtk_dataset *data, foreign_space space,
                                        failure *why);

/* Such as "cell 12, near (0.5, 0.25),", for a message. Cells count from 0, as in VTK. */
typedef struct {
  char text[96];
} written_cell;

written_cell write_cell(const vtk_dataset *data, int cell);

/* The loops over cells have threads if there are more than this. */
enum { MANY_FOREIGN_CELLS = 2048 };

#endif
