#include "fuzz/targets.h"

#include <gsl/gsl_errno.h>
#include <stdlib.h>
#include <string.h>

static const struct {
  const char *name;
  fuzz_target *run;
} targets[] = {{"formula", fuzz_formula}, {"mesh", fuzz_mesh},         {"table", fuzz_table},
               {"case", fuzz_case},       {"results", fuzz_results},   {"field", fuzz_field},
               {"su2", fuzz_su2},         {"baseline", fuzz_baseline}, {"samples", fuzz_samples},
               {"vtk", fuzz_vtk}};

void require(bool holds, const char *promise) {
  if (holds)
    return;
  fprintf(stderr, "broken promise: %s\n", promise);
  abort();
}

static fuzz_target *target_named(const char *name) {
  fuzz_target *found = NULL;
  for (int i = 0; name && i < COUNT(targets); i++)
    if (strcmp(targets[i].name, name) == 0)
      found = targets[i].run;
  if (!found) {
    fputs("there is no such target\n", stderr);
    exit(EXIT_BAD_INPUT);
  }
  return found;
}

void split_input(arena *pool, const file_content *input, size_t at, file_content parts[static 2]) {
  const size_t rest = input->size - at;
  parts[0] = (file_content){input->path, arena_copy(pool, input->bytes, at), at};
  parts[1] = (file_content){input->path, arena_copy(pool, input->bytes + at, rest), rest};
}

bool fuzz(const char *target, const void *bytes, size_t size, failure *why) {
  arena pool = {0};
  const file_content input = {"fuzzed.in", arena_copy(&pool, bytes, size), size};
  char *written = NULL;
  size_t length = 0;
  FILE *out = open_memstream(&written, &length);
  if (!out)
    out_of_memory(0);
  *why = (failure){0};
  const bool is_accepted = target_named(target)(&pool, &input, out, why);
  if (!is_accepted) {
    require(why->status == EXIT_BAD_INPUT, "a refusal is bad input");
    require(strstr(why->message, "fuzzed.in:") == why->message, "a refusal names the file");
  }
  fclose(out);
  free(written);
  arena_release(&pool);
  return is_accepted;
}

int LLVMFuzzerTestOneInput(const unsigned char *bytes, size_t size) {
  gsl_set_error_handler_off();
  fuzz(getenv("FUZZ_TARGET"), bytes, size, &(failure){0});
  return 0;
}
