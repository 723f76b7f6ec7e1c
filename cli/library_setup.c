#include "cli/library_setup.h"

#include "verify/base/arena.h"
#include "verify/base/json.h"

#include <gsl/gsl_cblas.h>
#include <gsl/gsl_errno.h>
#include <stdlib.h>
#ifdef HAVE_MALLOPT
#include <malloc.h>
#endif

/* OpenBLAS maps a workspace for each of its threads, and if a limit on memory forbids that, it
 * tries again for ever. */
#if defined HAVE_OPENBLAS_SET_NUM_THREADS && defined __GLIBC__
#include <sys/auxv.h>
#include <sys/resource.h>
#include <unistd.h>

static bool is_limited(int resource) {
  struct rlimit limit;
  return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

static bool has_memory_limit(void) { return is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA); }

/* Its threads start before main, and only the environment that the program began with stops them.
 */
static void restart_without_blas_threads(int argc, char *argv[], char *environment[]) {
  enum { MOST_VARIABLES = 4096 };
  static char one_thread[] = "OPENBLAS_NUM_THREADS=1";
  static char *changed[MOST_VARIABLES + 2] = {one_thread};
  (void)argc;
  if (!has_memory_limit() || (*environment && strcmp(*environment, one_thread) == 0))
    return;
  for (int k = 0; k < MOST_VARIABLES && environment[k]; k++)
    changed[k + 1] = environment[k];
  execve((const char *)getauxval(AT_EXECFN), argv, changed); /* NOLINT(performance-no-int-to-ptr) */
}

__attribute__((section(".preinit_array"), used)) static void (*const before_libraries)(
    int, char *[], char *[]) = restart_without_blas_threads;

/* The first call maps the workspace, which OpenBLAS then keeps, and workers inherit. */
void reserve_blas_workspace(void) {
  const size_t workspace = (size_t)129 << 20; /* 128 MiB and a page, on x86-64 */
  if (!has_memory_limit())
    return;
  void *volatile trial = allocate(workspace);
  free(trial);
  malloc_trim(0);
  cblas_dtrsv(CblasRowMajor, CblasUpper, CblasNoTrans, CblasNonUnit, 1, &(double){1}, 1,
              &(double){1}, 1);
}

#else
void reserve_blas_workspace(void) {}
#endif

void set_up_libraries(void) {
  gsl_set_error_handler_off(); /* the default one aborts */
  json_set_alloc_funcs(allocate, free);
#ifdef HAVE_OPENBLAS_SET_NUM_THREADS
  /* Its threads would compete with the jobs and with OpenMP's, and change the round-off. */
  void openblas_set_num_threads(int count);
  openblas_set_num_threads(1);
#ifdef HAVE_BLAS_THREAD_SHUTDOWN_
  /* They have started already, and would spin for 0.1 s. OpenBLAS calls this before every fork. */
  int blas_thread_shutdown_(void);
  blas_thread_shutdown_();
#endif
#endif
#ifdef HAVE_MALLOPT
  /* Each factorisation frees the last one's memory. Fetching it from the system again, page by
   * page, can take longer than the arithmetic. */
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, 512 << 20);
#endif
}
