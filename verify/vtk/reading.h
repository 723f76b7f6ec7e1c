/* What the readers share while one dataset is read, perhaps from many files. */
#ifndef VERIFY_VTK_READING_H
#define VERIFY_VTK_READING_H

#include "verify/vtk/request.h"

typedef struct {
  vtk_request request;
  failure *why;
  place where;
  size_t byte;   /* if positive, the place in a file that has no lines */
  arena scratch; /* lasts for one piece */
  arena kept;    /* lasts until the parts are joined */
  int part_count;
  vtk_dataset *parts;
  double bytes_read, numbers_made, most_numbers;
} vtk_reading;

void vtk_describe_refusal(vtk_reading *r, const char *format, ...) PRINTF_LIKE(2, 3);

/* Blames the current place, and is false. */
#define REFUSE(r, ...) (vtk_describe_refusal(r, __VA_ARGS__), false)

/* To be called before so many numbers are made for `what`. It refuses more than the bytes read so
 * far can plausibly hold, which keeps time and memory in proportion to the files. */
bool vtk_afford(vtk_reading *r, double numbers, const char *what);

#endif
