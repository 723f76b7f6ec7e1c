/* Evenly spaced streamlines of a sampled flow. */
#ifndef REPORTS_STREAMLINES_H
#define REPORTS_STREAMLINES_H

#include "verify/field.h"

#include <stdio.h>

/* Writes rows "x y", with a blank line after each streamline. `spacing` is in pixels. Returns the
 * number of streamlines. */
int write_streamlines(FILE *out, const field *f, int spacing);

#endif
