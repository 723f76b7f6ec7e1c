#include "cli/help.h"

const char program_summary[] =
    "Verifies a finite element method for incompressible flow with weak boundary conditions.";

const char *const exit_meanings[EXIT_SYSTEM + 1] = {
    "all is well", "a check failed or a solve did not converge", "bad input or usage",
    "the system failed (memory, disk, no gnuplot)"};

const char *option_usage(arena *pool, option_id id) {
  const option_kind *o = &options[id];
  return arena_format(pool, "--%s%s%s", o->name, o->value ? " " : "", o->value ? o->value : "");
}

void print_help(FILE *out) {
  fprintf(out, "Usage: weakflow COMMAND [OPTION...]\n%s\n\nCommands:\n", program_summary);
  for (const command *const *c = commands; *c; c++)
    fprintf(out, "  %-9s%-16s %s\n", (*c)->name, (*c)->operands, (*c)->summary);
  fputs("\n'weakflow COMMAND --help' lists a command's options; --version prints the version.\n"
        "\nExit status:\n",
        out);
  for (exit_status status = EXIT_OK; status <= EXIT_SYSTEM; status++)
    fprintf(out, "  %d  %s\n", (int)status, exit_meanings[status]);
}

void print_command_help(const command *c) {
  arena pool = {0};
  printf("Usage: weakflow %s [OPTION...] %s\n%s\n\nOptions:\n", c->name, c->operands, c->summary);
  for (option_id id = 0; id < OPTIONS; id++)
    if (takes(c, id))
      printf("  %-17s %s\n", option_usage(&pool, id), options[id].help);
  if (takes(c, OPTION_SET)) {
    printf("\nCase keys:\n");
    for (const key *k = case_keys(); k->path; k++)
      if (k->help)
        printf("  %-25s %s\n", k->path, key_description(&pool, k));
  }
  arena_release(&pool);
}
