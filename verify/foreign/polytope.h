/* Polygons and polyhedra, cut as finite volume codes cut them: into simplices that join each edge
 * to the mean of its face's points, and to the mean of the cell's. */
#ifndef VERIFY_FOREIGN_POLYTOPE_H
#define VERIFY_FOREIGN_POLYTOPE_H

#include "verify/foreign/cell_map.h"

typedef struct {
  double volume;
  vector first, radial; /* ∫ x, and in a plane ∫ y x */
} cell_moments;

typedef struct {
  cell_moments moments; /* about the cell's first point, and all of the wrong sign or none */
  double surface;
  bool is_sound; /* a polyhedron's faces close; a polygon turns round once */
} polytope_measure;

/* A polyhedron's faces may point either way, if it is star-shaped or they all agree. */
polytope_measure measure_polytope(const vtk_dataset *data, int cell);

/* 0 inside; and otherwise the distance to a point of the cell that is close to the nearest. */
double gap_to_polytope(const vtk_dataset *data, int cell, vector x);

/* A polyhedron's faces in turn; a polygon is its own. Start with {0}, and stop at false. */
typedef struct {
  point_list face;
  int taken;
} face_walk;

bool next_face(const vtk_dataset *data, int cell, face_walk *walk);

#endif
