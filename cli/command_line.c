#include "cli/command_line.h"

#include "build_info.h"
#include "cli/expect_option.h"
#include "cli/help.h"
#include "cli/junit_file.h"

#include <errno.h>
#include <string.h>

static exit_status print_version(void) {
  printf("weakflow %s (%s)\n", BUILD_VERSION, BUILD_COMMIT);
  return EXIT_OK;
}

static exit_status carry_out(arguments *a, failure *why) {
  return may_save_junit(a, why) && parse_expected_orders(a, why) ? a->command->run(a, why)
                                                                 : why->status;
}

static exit_status dispatch(int count, char *const words[], arguments *a, failure *why) {
  if (strcmp(words[0], "--version") == 0)
    return print_version();
  if (strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0 ||
      strcmp(words[0], "help") == 0) {
    print_help(stdout);
    return EXIT_OK;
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
    return EXIT_OK;
  }
  return a->given[OPTION_VERSION] ? print_version() : carry_out(a, why);
}

exit_status run_command_line(int argc, char *const argv[]) {
  if (argc < 2) {
    print_help(stderr);
    return EXIT_BAD_INPUT;
  }
  arguments a = {.program = argv[0]};
  failure why = {0};
  exit_status status = dispatch(argc - 1, argv + 1, &a, &why);
  if (why.status && !a.has_saved_junit)
    save_junit(&a, NULL, &why);
  const bool has_cause = fflush(stdout) != 0; /* that of an earlier write is forgotten */
  if (ferror(stdout) && !why.status) {
    describe_failure(&why, EXIT_SYSTEM, (place){0}, "cannot write to standard output%s%s",
                     has_cause ? ": " : "", has_cause ? strerror(errno) : "");
    status = why.status;
  }
  if (why.status)
    fprintf(stderr, "weakflow: %s\n", why.message);
  arena_release(&a.pool);
  return status;
}
