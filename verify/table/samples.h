/* Two columns of a table of measurements, as docs/measured-data.md describes it. */
#ifndef VERIFY_TABLE_SAMPLES_H
#define VERIFY_TABLE_SAMPLES_H

#include "verify/base/files.h"

/* Each column is a name or a number from 1, or NULL if it is left to the reader. */
typedef struct {
  const char *name; /* of the function, which a column may have too */
  const char *argument, *column;
} sample_choice;

/* At least two, all finite, with x strictly ascending. */
typedef struct {
  int count;
  double *x, *y;
  place last_row;
} samples;

/* Takes the file's raw bytes. */
bool read_samples(arena *pool, const file_content *content, sample_choice choice, samples *result,
                  failure *why);

#endif
