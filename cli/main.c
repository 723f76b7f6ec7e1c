#include "build_info.h"
#include "cli/help.h"

#include <errno.h>
#include <gsl/gsl_errno.h>
#include <stdlib.h>
#include <string.h>
#ifdef HAVE_MALLOPT
#include <malloc.h>
#endif

static exit_status print_version(void) {
  printf("weakflow %s (%s)\n", BUILD_VERSION, BUILD_COMMIT);
  return EXIT_WELL;
}

static exit_status dispatch(int count, char *const words[], arguments *a, failure *why) {
  if (strcmp(words[0], "--version") == 0)
    return print_version();
  if (strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0 ||
      strcmp(words[0], "help") == 0) {
    print_help(stdout);
    return EXIT_WELL;
  }
  name_list names = {0};
  for (int i = 0; commands[i]; i++)
    name_list_add(&a->pool, &names, commands[i]->name, 0);
  const int found = name_list_find(&names, words[0]);
  if (found < 0) {
    describe_failure(why, EXIT_BAD_INPUT, (place){0}, "unknown command '%s'%s", words[0],
                     name_list_hint(&a->pool, &names, words[0]));
    return why->status;
  }
  if (!parse_arguments(commands[found], count, words, a, why))
    return why->status;
  if (a->given[OPTION_HELP]) {
    print_command_help(commands[found]);
    return EXIT_WELL;
  }
  return a->given[OPTION_VERSION] ? print_version() : commands[found]->run(a, why);
}

static void set_up_libraries(void) {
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

int main(int argc, char *argv[]) {
  set_up_libraries();
  if (argc < 2) {
    print_help(stderr);
    return EXIT_BAD_INPUT;
  }
  arguments a = {.program = argv[0]};
  failure why = {0};
  exit_status status = dispatch(argc - 1, argv + 1, &a, &why);
  if ((fflush(stdout) != 0 || ferror(stdout)) && !why.status) {
    describe_failure(&why, EXIT_SYSTEM, (place){0}, "cannot write to standard output: %s",
                     strerror(errno));
    status = why.status;
  }
  if (why.status)
    fprintf(stderr, "weakflow: %s\n", why.message);
  arena_release(&a.pool);
  return (int)status;
}
