/* Poiseuille's flow in a channel, which elements of degree 2 find exactly.
 *
 *     cc channel.c $(pkg-config --cflags --libs weakflow) && ./a.out
 */
#include <math.h>
#include <stdio.h>
#include <weakflow.h>

static const double length = 4, viscosity = 0.01; /* the height and the top speed are 1 */

static void parabola(const wf_field *self, const wf_vector x, double t, double v[]) {
  (void)self, (void)t;
  v[0] = 4 * x[1] * (1 - x[1]);
  v[1] = 0;
}

static bool agrees(const char *name, double value, double exact) {
  printf("%-14s %.6f  exact %.6f\n", name, value, exact);
  return fabs(value - exact) < 1e-7;
}

static bool report(const wf_mesh *mesh, const wf_solution *solution) {
  wf_location inlet = {0};
  bool ok = wf_mesh_locate(mesh, (wf_vector){0, 0.5}, &inlet);
  ok &=
      agrees("pressure drop", wf_probe(mesh, solution->u, &inlet).pressure, 8 * viscosity * length);
  ok &= agrees("flux", solution->boundaries[WF_RIGHT].flux, 2.0 / 3);
  ok &= agrees("wall's drag", solution->boundaries[WF_TOP].force[0], 4 * viscosity * length);
  return ok;
}

int main(void) {
  const double x[] = {0, length / 2, length}, y[] = {0, 1};
  const wf_grid grid = {.shape = WF_QUADRILATERAL, .line_count = {3, 2}, .lines = {x, y}};
  const wf_field inflow = {.evaluate = parabola};
  const wf_condition conditions[] = {[WF_LEFT] = {.type = WF_INFLOW, .velocity = &inflow},
                                     [WF_RIGHT] = {.type = WF_OUTFLOW},
                                     [WF_BOTTOM] = {.type = WF_WALL},
                                     [WF_TOP] = {.type = WF_WALL}};
  const int refinements = 3, degree = 2;
  wf_mesh *coarse = NULL, *mesh = NULL;
  wf_error error = wf_mesh_create_grid(&grid, &coarse, NULL);
  if (!error)
    error = wf_mesh_create_refined(coarse, refinements, degree, &mesh, NULL);
  wf_mesh_destroy(coarse);
  wf_problem problem = {
      .mesh = mesh, .density = 1, .viscosity = viscosity, .conditions = conditions};
  problem.method = wf_default_method();
  wf_solution solution = {0};
  if (!error)
    error = wf_solve_steady_or_fail(&problem, NULL, &solution, NULL);
  puts(error ? wf_error_message(error) : wf_status_name(solution.status));
  const bool ok = !error && report(mesh, &solution);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
  return ok ? 0 : 1;
}
