/* Each target gives any bytes to one reader, and uses what it accepts as the program would. It
 * opens no file that the bytes name, writes none, and aborts if a promise is broken. */
#ifndef FUZZ_TARGETS_H
#define FUZZ_TARGETS_H

#include "verify/base/files.h"

/* False if the input is refused. */
typedef bool fuzz_target(arena *pool, const file_content *input, FILE *out, failure *why);

fuzz_target fuzz_formula, fuzz_mesh, fuzz_su2, fuzz_table, fuzz_case, fuzz_baseline, fuzz_results,
    fuzz_field, fuzz_samples, fuzz_vtk;

/* Runs the target of that name, and requires a refusal to be bad input and to name the file. */
bool fuzz(const char *target, const void *bytes, size_t size, failure *why);

void require(bool holds, const char *promise);

/* Cuts the input in two at `at`, where the second part starts. Both keep its path. */
void split_input(arena *pool, const file_content *input, size_t at, file_content parts[static 2]);

/* For libFuzzer. The variable FUZZ_TARGET names the target. */
int LLVMFuzzerTestOneInput(const unsigned char *bytes, size_t size);

#endif
