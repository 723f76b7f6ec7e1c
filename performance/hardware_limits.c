/* Usage: limits CASE [KEY=VALUE...]
 * Prints as JSON how far a steady solve is from two limits: the time of one residual, and the speed
 * at which memory can be read. */
#include "solver/assembly/system.h"
#include "solver/base/memory.h"
#include "solver/linear/ilu.h"
#include "verify/base/machine.h"
#include "verify/run/prepare.h"

#include <string.h>

enum { REPEATS = 5, STEPS = 10 };

static void require(bool is_well, const char *otherwise) {
  if (is_well)
    return;
  fprintf(stderr, "limits: %s\n", otherwise);
  exit(EXIT_FAILURE);
}

static double seconds_for_residual(const wf_system *system, const double u[]) {
  double *residual = wf_allocate(wf_unknown_count(system->problem.mesh), sizeof *residual);
  require(residual, "out of memory");
  double least = INFINITY;
  for (int k = 0; k < REPEATS; k++) {
    const double start = seconds_now();
    wf_assemble_residual(system, u, residual);
    least = fmin(least, seconds_now() - start);
  }
  free(residual);
  return least;
}

/* A step reads each block and its column once. It reads b and the shift, reads x twice and writes
 * it, and writes the change twice and reads it. */
static size_t bytes_in_a_step(const wf_smoother *s) {
  const int nodes = s->matrix.rows.node_count, width = s->matrix.width;
  const size_t factors = (size_t)s->matrix.triangle[WF_LOWER].pattern.start[nodes] +
                         s->matrix.triangle[WF_UPPER].pattern.start[nodes];
  const size_t blocks =
      factors + (s->keeps == WF_KEEP_DROPPED ? (size_t)s->dropped.pattern.start[nodes] : factors);
  return blocks * (sizeof(float) * width * width + sizeof(int)) +
         nodes * (3 * sizeof(int) + 8 * sizeof(wf_nodal));
}

static double seconds_for_step(const wf_smoother *s) {
  double least = INFINITY;
  for (int k = 0; k < REPEATS; k++) {
    const double start = seconds_now();
    wf_smooth(s, STEPS);
    least = fmin(least, (seconds_now() - start) / STEPS);
  }
  return least;
}

/* One byte of each cache line fetches all of it. Some processors need several streams to reach
 * their best. */
static double seconds_to_read(size_t size) {
  enum { LINE = 64, MOST_STREAMS = 16 };
  const size_t lines = (size / LINE / MOST_STREAMS + 1) * MOST_STREAMS;
  unsigned char *bytes = wf_allocate(lines, LINE);
  require(bytes, "out of memory");
  memset(bytes, 1, lines * LINE);
  double least = INFINITY;
  for (int k = 0; k < REPEATS; k++)
    for (size_t streams = 1; streams <= MOST_STREAMS; streams *= 2) {
      const size_t length = lines / streams;
      const double start = seconds_now();
      size_t sum = 0;
      for (size_t line = 0; line < length; line++)
        for (size_t s = 0; s < streams; s++)
          sum += bytes[(s * length + line) * LINE];
      least = fmin(least, seconds_now() - start);
      require(sum == lines, "a line was not read");
    }
  free(bytes);
  return least;
}

static void print_limits(const wf_problem *problem, const double u[], double solve_seconds) {
  wf_system system;
  wf_smoother smoother = {0};
  require(!wf_system_init(&system, problem) &&
              !wf_system_set_instant(&system, wf_steady, &(wf_fault){0}) &&
              !wf_matrix_init(&smoother.matrix, problem->mesh, WF_SINGLE) &&
              !wf_smoother_init(&smoother, WF_KEEP_DROPPED, problem->instructions),
          "out of memory");
  smoother.damping = 2; /* any that is stable takes the same time */
  wf_assemble_jacobian(&system, u, WF_WITHOUT_E, &smoother.matrix);
  wf_smoother_factor(&smoother);
  for (int row = 0; row < problem->mesh->node_count; row++)
    smoother.b[row].at[0] = 1;
  const size_t bytes = bytes_in_a_step(&smoother);
  printf("{\"cells\": %d, \"solve_seconds\": %g, \"residual_seconds\": %g,\n"
         " \"smoother_bytes_per_second\": %g, \"memory_bytes_per_second\": %g}\n",
         problem->mesh->cell_count, solve_seconds, seconds_for_residual(&system, u),
         (double)bytes / seconds_for_step(&smoother), (double)bytes / seconds_to_read(bytes));
  wf_smoother_release(&smoother);
  wf_system_release(&system);
}

int main(int argc, char *argv[]) {
  require(argc > 1, "usage: limits CASE [KEY=VALUE...]");
  const case_source source = {argv[1],
                              .overrides = {.items = (const char **)&argv[2], .count = argc - 2}};
  flow_case c;
  failure why = {0};
  require(case_load(&source, &c, &why) && case_refine(&c, &why), why.message);
  wf_solution solution;
  const double start = seconds_now();
  const wf_error error = wf_solve_steady(&c.problem, &c.options, &solution, &(wf_fault){0});
  const double seconds = seconds_now() - start;
  require(!error && solution.status == WF_CONVERGED, "the case has no steady solution");
  print_limits(&c.problem, solution.u, seconds);
  wf_solution_release(&solution);
  case_release(&c);
  return EXIT_SUCCESS;
}
