#include "verify/base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* The length of the UTF-8 character that starts here, or 0 (Unicode's table 3-7). */
static int character_length(const unsigned char *c) {
  if (c[0] < 0x80)
    return 1;
  if (c[0] < 0xC2 || c[0] > 0xF4)
    return 0;
  const int length = 2 + (c[0] >= 0xE0) + (c[0] >= 0xF0);
  const int least = c[0] == 0xE0 ? 0xA0 : c[0] == 0xF0 ? 0x90 : 0x80;
  const int most = c[0] == 0xED ? 0x9F : c[0] == 0xF4 ? 0x8F : 0xBF;
  if (c[1] < least || c[1] > most)
    return 0;
  for (int k = 2; k < length; k++)
    if ((c[k] & 0xC0) != 0x80)
      return 0;
  return length;
}

char *make_printable(char *text) {
  for (unsigned char *c = (unsigned char *)text; *c;) {
    const int length = character_length(c);
    if (length == 0)
      *c = '?';
    else if (iscntrl(*c))
      *c = ' ';
    c += length ? length : 1;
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

const char *typography_hint(const char *text) {
  static const char quotes[] = "; replace the curly quotes by straight ones";
  static const char dash[] = "; replace the long dash by a hyphen";
  static const char *const hints[][2] = {
      {"\u00A0", "; replace the non-breaking space by a plain one"},
      {"\u200B", "; delete the invisible zero-width space"},
      {"\u00B2", "; write a square as ^2"},
      {"\u2018", quotes},
      {"\u2019", quotes},
      {"\u201C", quotes},
      {"\u201D", quotes},
      {"\u2013", dash},
      {"\u2014", dash}};
  for (int i = 0; i < COUNT(hints); i++)
    if (strstr(text, hints[i][0]))
      return hints[i][1];
  return "";
}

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
  written_point point;
  if (dim == 2)
    snprintf(point.text, sizeof point.text, "(%g, %g)", x[0], x[1]);
  else
    snprintf(point.text, sizeof point.text, "(%g, %g, %g)", x[0], x[1], x[2]);
  return point;
}
