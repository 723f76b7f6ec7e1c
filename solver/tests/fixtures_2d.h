/* Meshes, fields and problems for the solver's tests. */
#ifndef WF_TESTS_FIXTURES_2D_H
#define WF_TESTS_FIXTURES_2D_H

#include "solver/tests/testing.h"
#include "solver/weakflow.h"

enum { LEFT, RIGHT, BOTTOM, TOP, SIDES };
enum { MOST_DIVISIONS = 16 };

/* The unit square in n × n cells, in a form that a test can change before it makes the mesh. */
typedef struct {
  wf_vector x[(MOST_DIVISIONS + 1) * (MOST_DIVISIONS + 1)];
  wf_cell cells[MOST_DIVISIONS * MOST_DIVISIONS];
  wf_face_tag tags[SIDES * MOST_DIVISIONS + 1];
  wf_circle circles[SIDES];
  int node_count, cell_count, tag_count;
} square;

/* Nodes move at random by up to `distortion` of a cell; those of the sides slide along them. */
square make_square(int n, double distortion, uint64_t seed);

wf_error try_mesh(const square *s, wf_mesh **mesh, wf_fault *fault);
wf_mesh *make_mesh(const square *s, int refinements);

/* values[i] = c[i][0] + c[i][1] x + c[i][2] y + c[i][3] t */
typedef struct {
  wf_field field;
  int count;
  double c[4][4];
} affine;

void evaluate_affine(const wf_field *self, const wf_vector x, double t, double values[]);
#define AFFINE(count, ...) ((affine){{evaluate_affine}, count, {__VA_ARGS__}})
#define AFFINE_FIELD(count, ...) ((const wf_field *)&AFFINE(count, __VA_ARGS__))

/* With the paper's constants. */
wf_problem make_problem(const wf_mesh *mesh, double density, double viscosity,
                        const wf_condition conditions[]);

extern const wf_options default_options;

/* Asserts that the solve converges. */
wf_solution solve(const wf_problem *problem, const wf_options *options);

/* Both take steps, and assert that each converges and that its budgets close. */
void march_to(wf_stepper *stepper, int steps, double tolerance);
wf_stepper *march(const wf_problem *problem, wf_time time, const wf_options *options);

/* Asserts that the point is in the mesh. */
wf_sample probe(const wf_mesh *mesh, const double u[], const wf_vector x);

/* Cancels a solve after so many of its steps. */
typedef struct {
  wf_cancellation cancellation;
  int steps_left;
} countdown;

bool has_run_out(wf_cancellation *self);

#endif
