#include "cli/generate/generate.h"

#include "verify/base/failure.h"

#include <jansson.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char *argv[]) {
  json_set_alloc_funcs(allocate, free);
  arena pool = {0};
  if (argc == 4 && strcmp(argv[1], "manual") == 0) {
    print_manual(&pool, argv[2], argv[3]);
  } else if (argc == 2 && strcmp(argv[1], "completion") == 0) {
    print_completion(&pool);
  } else if (argc == 2 && strcmp(argv[1], "schema") == 0) {
    print_schema(&pool);
  } else {
    fputs("Usage: generate manual DATA_FOLDER MANUAL_FOLDER | completion | schema\n", stderr);
    return EXIT_BAD_INPUT;
  }
  arena_release(&pool);
  if (fflush(stdout) == 0 && !ferror(stdout))
    return EXIT_OK;
  perror("generate: cannot write to standard output");
  return EXIT_SYSTEM;
}
