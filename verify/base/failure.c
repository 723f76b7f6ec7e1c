#include "verify/base/failure.h"

#include "verify/base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void describe_failure(failure *why, exit_status status, place where, const char *format, ...) {
  char *message = why->message;
  why->status = status;
  why->write_error = 0;
  message[0] = '\0';
  if (where.file && where.line > 0)
    snprintf(message, sizeof why->message, "%.500s:%d: ", where.file, where.line);
  else if (where.file)
    snprintf(message, sizeof why->message, "%.500s: ", where.file);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message + strlen(message), sizeof why->message - strlen(message), format, arguments);
  va_end(arguments);
  make_printable(message);
}

bool format_is_readable(double format, int newest, place where, failure *why) {
  return !(format > newest) ||
         FAIL_INPUT(why, where, "format %g is newer than this weakflow, which reads %d", format,
                    newest);
}
