/* Datasets of every kind of cell on the unit square and cube, with flows that are known. */
#ifndef VERIFY_FOREIGN_TESTS_SAMPLES_H
#define VERIFY_FOREIGN_TESTS_SAMPLES_H

#include "solver/tests/testing.h"
#include "verify/foreign/norms.h"

/* `degree` is that of the complete polynomials which the cell holds. */
typedef struct {
  int type, points, dim, degree;
} sample_kind;

/* The polygon and the polyhedron come after the elements, and take only cell data. */
enum { LINEAR_KINDS = 8, ELEMENT_KINDS = 32, SAMPLE_KINDS = 34 };
extern const sample_kind sample_kinds[SAMPLE_KINDS];

enum { TRIANGLE = 0, QUAD = 1, TETRAHEDRON = 3, HEXAHEDRON = 4, POLYGON = 32, POLYHEDRON = 33 };

typedef struct {
  vtk_dataset data;
  wf_vector *x; /* the dataset's own, to be changed */
  uint8_t *types;
  int *points, *faces;
  vtk_array *arrays;
} sample;

/* Has n boxes along each axis, and every cell has its own copies of its points. `bend` moves the
 * inside smoothly, and leaves the boundary. */
sample *sample_mesh(arena *pool, sample_kind kind, int n, double bend);

/* Each of v and p is (a·x + b)^degree, or for degree 0 is sin(a·x + b), with random a and b. */
typedef struct {
  wf_field field;
  int dim, degree;
  jet phases[WF_MAX_DIM + 1];
} known_flow;

known_flow random_flow(int dim, int degree, uint64_t seed);

/* Adds an array of zeros. */
double *add_array(arena *pool, sample *s, const char *name, vtk_location at, int components);

/* Adds the arrays U and p, with the values at the points or at the centroids. */
void add_flow(arena *pool, sample *s, const known_flow *known, vtk_location at);

/* These fail the test if the call does. */
foreign_flow flow_of(arena *pool, const sample *s, foreign_options options);
foreign_errors errors_of(arena *pool, const sample *s, const known_flow *known);

#endif
