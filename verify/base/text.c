#include "verify/base/text.h"

#include "verify/base/typography.h"
#include "verify/base/utf8.h"

#include <ctype.h>
#include <math.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool has_match(const char *text, const char *pattern) {
  regex_t expression;
  if (regcomp(&expression, pattern, REG_EXTENDED | REG_NOSUB) != 0)
    out_of_memory(0);
  const bool matches = regexec(&expression, text, 0, NULL, 0) == 0;
  regfree(&expression);
  return matches;
}

char *make_printable(char *text) {
  for (char *at = text; *at;) {
    const character c = first_character(at);
    if (!c.is_valid)
      *at = '?';
    else if (iscntrl((unsigned char)*at))
      *at = ' ';
    at += c.bytes;
  }
  return text;
}

char *file_name_for(arena *pool, const char *text) {
  enum { LONGEST = 120 }; /* ids differ at their ends, so the end is kept */
  const size_t length = strlen(text);
  char *name = arena_format(pool, "%s", text + (length > LONGEST ? length - LONGEST : 0));
  for (char *c = name; *c; c++)
    if (!isalnum((unsigned char)*c))
      *c = c == name ? '_' : '-'; /* a leading hyphen would read as an option */
  return name;
}

const char decimal_comma_hint[] = "; write decimals with a point, not a comma";

const char *layout_hint(const char *text) {
  const char *colon = strchr(text, ':');
  if (*typography_hint(text))
    return typography_hint(text);
  if (colon && colon[1] && !isspace((unsigned char)colon[1]))
    return "; put a space after the colon";
  return !colon && strchr(text, '=') ? "; write a colon, not '='" : "";
}

const char *const axis_names[] = {"x", "y", "z"};
const char *const component_names[] = {"p", "vx", "vy", "vz"};

written_point write_point(int dim, const double x[]) {
  int digits[3] = {0};
  for (int i = 0; i < dim; i++) /* map coordinates need their last metres and millimetres */
    digits[i] = fabs(x[i]) < 1000 ? 6 : 10;
  written_point point;
  if (dim == 2)
    snprintf(point.text, sizeof point.text, "(%.*g, %.*g)", digits[0], x[0], digits[1], x[1]);
  else
    snprintf(point.text, sizeof point.text, "(%.*g, %.*g, %.*g)", digits[0], x[0], digits[1], x[1],
             digits[2], x[2]);
  return point;
}
