/* OpenBLAS maps a workspace at its first call, and one more for each thread of its own. If a limit
 * on memory forbids that, it tries again for ever (blas_memory_alloc, in releases before June
 * 2025), and no call of its interface asks for the size or reports the failure. */
#include "cli/library_setup.h"

#include "verify/base/json.h"
#include "verify/process/process.h"

#include <gsl/gsl_cblas.h>
#include <gsl/gsl_errno.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>
#if defined HAVE_MALLOPT || defined HAVE_MALLOC_TRIM
#include <malloc.h>
#endif

static bool has_memory_limit(void) { return isfinite(process_memory_limit()); }

static void call_blas(void) {
  cblas_dtrsv(CblasRowMajor, CblasUpper, CblasNoTrans, CblasNonUnit, 1, &(double){1}, 1,
              &(double){1}, 1);
}

/* A child has the same memory and limits, and can be killed. The call takes microseconds, so one
 * that uses up a second of processor time will never return. */
static bool blas_call_fails_in_child(void) {
  const pid_t child = fork_with_pipes(0, NULL);
  if (child == 0) {
    setrlimit(RLIMIT_CPU, &(struct rlimit){.rlim_cur = 1, .rlim_max = 1});
    call_blas();
    _exit(EXIT_SUCCESS);
  }
  return child > 0 && !exited_with(wait_for_child(child), EXIT_SUCCESS);
}

/* OpenBLAS keeps the workspace, and the workers inherit it. */
void reserve_blas_workspace(void) {
  if (!has_memory_limit())
    return;
  if (blas_call_fails_in_child()) {
    set_memory_purpose("the workspace of the BLAS");
    out_of_memory(0);
  }
  call_blas();
}

#ifdef HAVE_OPENBLAS_GET_PARALLEL
/* As OpenBLAS's cblas.h has them, which clashes with GSL's. */
enum { OPENBLAS_THREAD = 1 };
int openblas_get_parallel(void);
int openblas_get_num_threads(void);
void openblas_set_num_threads(int count);

/* configure chooses the serial OpenBLAS where there is one, and then this does nothing. The threads
 * of another would compete with the jobs and with OpenMP's, and change the round-off.
 *
 * They start before main. Under a limit on memory they may already be waiting for their workspaces,
 * and then fork and exit, which wait for them, would hang. No public call ends them, so the program
 * must start again without them. */
static void keep_blas_to_one_thread(char *const argv[]) {
  const bool has_threads =
      openblas_get_parallel() == OPENBLAS_THREAD && openblas_get_num_threads() > 1;
  char program[PATH_MAX];
  if (has_threads && has_memory_limit() && realpath("/proc/self/exe", program)) {
    setenv("OPENBLAS_NUM_THREADS", "1", 1);
    execv(program, argv);
  }
  openblas_set_num_threads(1);
}
#else
static void keep_blas_to_one_thread(char *const argv[]) { (void)argv; }
#endif

void set_up_libraries(char *const argv[]) {
  keep_blas_to_one_thread(argv);
  gsl_set_error_handler_off(); /* the default one aborts */
  json_set_alloc_funcs(allocate, free);
#ifdef HAVE_MALLOPT
  /* Each factorisation frees the last one's memory. Fetching it from the system again, page by
   * page, can take longer than the arithmetic. */
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, 512 << 20);
#endif
}

void return_free_memory(void) {
#ifdef HAVE_MALLOC_TRIM
  malloc_trim(0);
#endif
}
