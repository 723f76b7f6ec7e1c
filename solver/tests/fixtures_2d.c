#include "solver/tests/fixtures_2d.h"

const wf_options default_options = {.tolerance = 1e-12, .max_iterations = 400};

square make_square(int n, double distortion, uint64_t seed) {
  const int row = n + 1;
  square s = {.node_count = row * row};
  for (int j = 0; j <= n; j++)
    for (int i = 0; i <= n; i++) {
      const int k = j * row + i;
      s.x[k][0] = (i + (i % n ? distortion * random_signed(&seed) : 0)) / n;
      s.x[k][1] = (j + (j % n ? distortion * random_signed(&seed) : 0)) / n;
      if (i < n && j < n)
        s.cells[s.cell_count++] = (wf_cell){WF_QUADRILATERAL, {k, k + 1, k + 1 + row, k + row}};
    }
  const int first[SIDES] = {0, n, 0, n * row}, stride[SIDES] = {row, row, 1, 1};
  for (int side = 0; side < SIDES; side++)
    for (int k = 0, node = first[side]; k < n; k++, node += stride[side])
      s.tags[s.tag_count++] = (wf_face_tag){side, {node, node + stride[side]}};
  return s;
}

wf_error try_mesh(const square *s, wf_mesh **mesh, wf_fault *fault) {
  const wf_mesh_source source = {.dim = 2,
                                 .node_count = s->node_count,
                                 .cell_count = s->cell_count,
                                 .tag_count = s->tag_count,
                                 .boundary_count = SIDES,
                                 .coordinates = (const double *)s->x,
                                 .cells = s->cells,
                                 .tags = s->tags,
                                 .circles = s->circles};
  return wf_mesh_create(&source, mesh, fault);
}

wf_mesh *make_mesh(const square *s, int refinements) {
  wf_mesh *mesh = NULL;
  wf_fault fault;
  ck_assert_int_eq(try_mesh(s, &mesh, &fault), WF_OK);
  for (int level = 0; level < refinements; level++)
    ck_assert_int_eq(wf_mesh_refine(&mesh, &fault), WF_OK);
  return mesh;
}

void evaluate_affine(const wf_field *self, const wf_vector x, double t, double values[]) {
  const affine *a = (const affine *)self;
  for (int i = 0; i < a->count; i++)
    values[i] = a->c[i][0] + a->c[i][1] * x[0] + a->c[i][2] * x[1] + a->c[i][3] * t;
}

wf_problem make_problem(const wf_mesh *mesh, double density, double viscosity,
                        const wf_condition conditions[]) {
  return (wf_problem){.mesh = mesh,
                      .density = density,
                      .viscosity = viscosity,
                      .method = wf_default_method(),
                      .conditions = conditions};
}

wf_solution solve(const wf_problem *problem, const wf_options *options) {
  wf_solution solution;
  wf_fault fault;
  ck_assert_int_eq(wf_solve_steady(problem, options, &solution, &fault), WF_OK);
  ck_assert_str_eq(wf_status_name(solution.status), "converged");
  assert_close(solution.energy.imbalance, 0, options->tolerance);
  assert_close(solution.momentum.imbalance, 0, options->tolerance);
  return solution;
}

void march_to(wf_stepper *stepper, int steps, double tolerance) {
  const wf_solution *s = wf_stepper_solution(stepper);
  while (s->steps < steps) {
    ck_assert_int_eq(wf_stepper_advance(stepper, NULL), WF_OK);
    ck_assert_str_eq(wf_status_name(s->status), "converged");
    /* A cycle's estimate may end a step, and the error may be twice that. */
    assert_close(s->energy.imbalance, 0, 2 * tolerance);
    assert_close(s->momentum.imbalance, 0, 2 * tolerance);
  }
}

wf_stepper *march(const wf_problem *problem, wf_time time, const wf_options *options) {
  wf_stepper *stepper = NULL;
  ck_assert_int_eq(wf_stepper_create(problem, time, options, NULL, &stepper, NULL), WF_OK);
  march_to(stepper, time.steps, options->tolerance);
  assert_close(wf_stepper_solution(stepper)->time, time.end, 0);
  return stepper;
}

bool has_run_out(wf_cancellation *self) { return --((countdown *)self)->steps_left == 0; }

wf_sample probe(const wf_mesh *mesh, const double u[], const wf_vector x) {
  wf_location location = {0};
  ck_assert(wf_mesh_locate(mesh, x, &location));
  return wf_probe(mesh, u, &location);
}
