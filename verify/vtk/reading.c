#include "verify/vtk/reading.h"

#include <math.h>

void vtk_describe_refusal(vtk_reading *r, const char *format, ...) {
  char cause[sizeof r->why->message];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  if (r->byte > 0)
    describe_failure(r->why, EXIT_BAD_INPUT, (place){r->where.file}, "at byte %zu: %s", r->byte,
                     cause);
  else
    describe_failure(r->why, EXIT_BAD_INPUT, r->where, "%s", cause);
}

/* A compressed mesh has about one number to a byte. A simple flow on a uniform grid may have
 * thousands, which is allowed up to 128³ cells. */
static double numbers_backed_by(double bytes) { return fmin(4096 * bytes, 4e7 + 8 * bytes); }

bool vtk_afford(vtk_reading *r, double numbers, const char *what) {
  r->numbers_made += numbers;
  if (r->numbers_made > numbers_backed_by(r->bytes_read))
    return REFUSE(r,
                  "with %s, %s would unpack to %s, which is out of all proportion. If the file is "
                  "sound, write it without compression",
                  what, write_size(r->bytes_read).text,
                  write_size(r->numbers_made * sizeof(double)).text);
  return r->numbers_made <= r->most_numbers ||
         REFUSE(r, "with %s, the dataset is too large for the memory", what);
}
