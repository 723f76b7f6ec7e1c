/* The elements of the study: cubes and simplices, and the two degrees of a mesh that mixes
 * triangles with quadrilaterals. */
#ifndef BENCHMARKS_ELEMENTS_FAMILY_H
#define BENCHMARKS_ELEMENTS_FAMILY_H

#include "verify/study/study.h"

typedef enum { BOXES, SIMPLICES, BOTH } cell_kinds;

typedef struct {
  const char *name, *label;
  int dim, degree;
  cell_kinds cells;
  const char *mesh; /* a Gmsh file of distorted cells, or NULL for the grid */
} member;

enum { PLANAR_MEMBERS = 6, MEMBERS = 10 }; /* the planar ones come first */

extern const member family[MEMBERS];

const char *member_case_file(const member *m);

/* Gives a job of that file the member's mesh and degree. */
void member_set(plan *p, job *j, const member *m);

/* Makes the job's flow grow linearly in time, which both schemes follow exactly. */
void make_growing(plan *p, job *j, const char *scheme);

#endif
