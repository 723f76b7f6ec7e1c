/* The Jacobian against differences of the residual. */
#include "solver/assembly/check_problem.h"
#include "solver/assembly/system.h"

#include <gsl/gsl_rng.h>
#include <stdlib.h>

/* One-sided differences of order 2. Each row takes the step that suits it best, and is then good to
 * about 1e-9: the kink of m⁻ may spoil one side of u, inviscid flows need the short steps, and the
 * round-off of second derivatives across thin cells needs the long ones. */
static const double steps[] = {1e-6, -1e-6, 1e-4, -1e-4};

/* Vectors laid out as the unknowns. R[k] is the residual at u + k h du. `change` is the Jacobian's
 * action on du without the matrix, as GMRES takes it, and `miss` its distance from the differences.
 */
typedef struct {
  double *scale, *u, *past, *du, *moved, *change, *miss, *R[3];
} vectors;

enum { VECTORS = sizeof(vectors) / sizeof(double *) };

static vectors split_storage(double storage[], size_t size) {
  vectors x = {storage,
               storage + size,
               storage + 2 * size,
               storage + 3 * size,
               storage + 4 * size,
               storage + 5 * size,
               storage + 6 * size};
  for (int k = 0; k < 3; k++)
    x.R[k] = storage + (7 + k) * size;
  return x;
}

static void draw_entry(gsl_rng *generator, size_t at, double scale, const vectors *x) {
  x->scale[at] = scale;
  x->u[at] = scale * (2 * gsl_rng_uniform(generator) - 1);
  x->past[at] = scale * (2 * gsl_rng_uniform(generator) - 1);
  x->du[at] = scale * (2 * gsl_rng_uniform(generator) - 1);
}

static wf_error draw_state(const wf_system *system, wf_scales scales, const vectors *x) {
  const wf_mesh *mesh = system->problem.mesh;
  gsl_rng *generator = gsl_rng_alloc(gsl_rng_mt19937);
  if (!generator)
    return WF_NO_MEMORY;
  gsl_rng_set(generator, 0); /* or it would have the seed that the program has chosen for its own */
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i <= mesh->dim; i++)
      draw_entry(generator, wf_unknown(mesh, node, i),
                 i < mesh->dim ? scales.velocity : scales.pressure, x);
  for (int k = 0; k < system->lumped.count; k++)
    draw_entry(generator, system->lumped.at[k].unknown, scales.pressure, x);
  gsl_rng_free(generator);
  wf_copy_to_images(mesh, x->u);
  wf_copy_to_images(mesh, x->past);
  return WF_OK;
}

static void residual_along_du(const wf_system *system, const vectors *x, double h, double R[]) {
  for (size_t at = 0; at < wf_unknown_count(system->problem.mesh); at++)
    x->moved[at] = x->u[at] + h * x->du[at];
  wf_assemble_residual(system, x->moved, R);
  wf_constrain_residual(&system->constraints, R);
}

static void compare_with_differences(const wf_system *system, const vectors *x) {
  residual_along_du(system, x, 0, x->R[0]);
  for (size_t s = 0; s < sizeof steps / sizeof *steps; s++) {
    const double h = steps[s];
    residual_along_du(system, x, h, x->R[1]);
    residual_along_du(system, x, 2 * h, x->R[2]);
    for (size_t row = 0; row < wf_unknown_count(system->problem.mesh); row++) {
      const double difference = (4 * x->R[1][row] - 3 * x->R[0][row] - x->R[2][row]) / (2 * h);
      const double miss = fabs(difference - x->change[row]);
      x->miss[row] = s == 0 ? miss : fmin(miss, x->miss[row]);
    }
  }
}

/* The matrix must agree with the action without it, and that with the differences. */
static double miss_of_row(const wf_matrix *jacobian, const vectors *x, int node, int i) {
  const size_t width = jacobian->width, row = node * width + i;
  double action = 0, size = 0;
  for (int k = 0; k < wf_matrix_row_length(jacobian, node); k++) {
    const wf_block block = wf_matrix_get(jacobian, node, k);
    for (size_t j = 0; j < width; j++) {
      action += block.entry[i][j] * x->du[block.column * width + j];
      size += fabs(block.entry[i][j]) * x->scale[block.column * width + j];
    }
  }
  return (fabs(action - x->change[row]) + x->miss[row]) / size;
}

static void find_change(const wf_system *system, const vectors *x) {
  wf_assemble_change(system, x->u, WF_EXACT, x->du, x->change);
  wf_constrain_residual(&system->constraints, x->change);
}

static double larger_miss(double a, double b) { return b > a || isnan(b) ? b : a; }

static double largest_miss(const wf_system *system, wf_matrix *jacobian, const vectors *x) {
  const wf_mesh *mesh = system->problem.mesh;
  const wf_lumped *lumped = &system->lumped;
  wf_constrain_residual(&system->constraints, x->du);
  wf_copy_to_images(mesh, x->du);
  find_change(system, x);
  compare_with_differences(system, x);
  double largest = 0;
  for (const wf_lumped_pressure *of = lumped->at; of < lumped->at + lumped->count; of++) {
    const double size = of->is_outlet ? x->scale[of->unknown] : of->area * x->scale[0];
    largest = larger_miss(largest, x->miss[of->unknown] / size);
    x->du[of->unknown] = 0; /* the matrix has no such column */
  }
  if (lumped->count > 0)
    find_change(system, x);
  wf_assemble_jacobian(system, x->u, WF_EXACT, jacobian);
  wf_constrain_jacobian(&system->constraints, jacobian);
  for (int node = 0; node < wf_original_count(mesh); node++)
    for (int i = 0; i <= mesh->dim; i++)
      largest = larger_miss(largest, miss_of_row(jacobian, x, node, i));
  return largest;
}

static wf_instant last_instant(wf_time time, const double past[]) {
  const double step = time.end / time.steps;
  return (wf_instant){time.end, step, 1.5 / step, past};
}

wf_error wf_check_jacobian(const wf_problem *problem, wf_time time, wf_scales scales, double *miss,
                           wf_fault *fault) {
  if (wf_check_problem(problem, time, fault))
    return WF_INVALID_ARGUMENT;
  const size_t size = wf_unknown_count(problem->mesh);
  double *storage = calloc(size, VECTORS * sizeof *storage);
  if (!storage)
    return WF_NO_MEMORY;
  const vectors x = split_storage(storage, size);
  wf_system system;
  wf_matrix jacobian = {0};
  wf_error error = wf_system_init(&system, problem);
  if (!error)
    error = wf_matrix_init(&jacobian, problem->mesh, WF_DOUBLE);
  if (!error)
    error = draw_state(&system, scales, &x);
  if (!error)
    error =
        wf_system_set_instant(&system, time.steps ? last_instant(time, x.past) : wf_steady, fault);
  if (!error)
    *miss = largest_miss(&system, &jacobian, &x);
  wf_matrix_release(&jacobian);
  wf_system_release(&system);
  free(storage);
  return error;
}
