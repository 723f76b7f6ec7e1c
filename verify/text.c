#include "verify/text.h"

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

/* Places in a list's sorted order. */
typedef struct {
  int first, end;
} stretch;

/* The first place in the stretch whose name has this byte or a larger one at `depth`. */
static int first_from(const name_list *list, stretch s, size_t depth, int byte) {
  while (s.first < s.end) {
    const int middle = s.first + (s.end - s.first) / 2;
    if ((unsigned char)list->names[list->sorted[middle]][depth] < byte)
      s.first = middle + 1;
    else
      s.end = middle;
  }
  return s.first;
}

/* Of names that agree before `depth`, those that go on with c. */
static stretch narrow(const name_list *list, stretch s, size_t depth, unsigned char c) {
  return (stretch){first_from(list, s, depth, c), first_from(list, s, depth, c + 1)};
}

/* The places of a name; if there are none, where it belongs. */
static stretch places_of(const name_list *list, const char *name) {
  stretch s = {0, list->count};
  for (size_t depth = 0, length = strlen(name); depth <= length && s.first < s.end; depth++)
    s = narrow(list, s, depth, name[depth]);
  return s;
}

void name_list_add(arena *pool, name_list *list, const char *name, double value) {
  const int at = places_of(list, name).end, index = list->count;
  list->sorted = arena_grow(pool, list->sorted, index, sizeof *list->sorted);
  memmove(&list->sorted[at + 1], &list->sorted[at], (index - at) * sizeof *list->sorted);
  list->sorted[at] = index;
  int count = list->count;
  *APPEND(pool, list->names, count) = name;
  *APPEND(pool, list->values, list->count) = value;
}

int name_list_find(const name_list *list, const char *name) {
  const stretch s = places_of(list, name);
  return s.first < s.end ? list->sorted[s.first] : -1;
}

int name_list_match(const name_list *list, const char *text, bool (*may_end)(const char *rest)) {
  int found = -1;
  stretch s = {0, list->count};
  for (size_t depth = 0; text[depth] && s.first < s.end; depth++) {
    s = narrow(list, s, depth, text[depth]);
    if (s.first < s.end && !list->names[list->sorted[s.first]][depth + 1] &&
        may_end(text + depth + 1))
      found = list->sorted[s.first];
  }
  return found;
}

enum { LONGEST_COMPARED = 63 };

static int least(int a, int b) { return a < b ? a : b; }

/* Levenshtein's distance, blind to letter case. */
static int edit_distance(const char *a, const char *b) {
  int row[LONGEST_COMPARED + 1];
  const int length = (int)strnlen(b, LONGEST_COMPARED);
  for (int j = 0; j <= length; j++)
    row[j] = j;
  for (int i = 0; a[i] && i < LONGEST_COMPARED; i++) {
    int diagonal = row[0]++;
    for (int j = 0; j < length; j++) {
      const int replaced =
          diagonal + (tolower((unsigned char)a[i]) != tolower((unsigned char)b[j]));
      diagonal = row[j + 1];
      row[j + 1] = least(replaced, least(row[j], row[j + 1]) + 1);
    }
  }
  return row[length];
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

const char *name_list_hint(arena *pool, const name_list *list, const char *unknown) {
  enum { MOST_LISTED = 16 };
  if (*typography_hint(unknown))
    return typography_hint(unknown);
  const char *closest = NULL, *all = "";
  int shortest = least(3, ((int)strnlen(unknown, LONGEST_COMPARED) + 2) / 2);
  for (int i = 0; i < list->count; i++) {
    const int distance = edit_distance(unknown, list->names[i]);
    if (distance < shortest) {
      shortest = distance;
      closest = list->names[i];
    }
    if (i < MOST_LISTED)
      all = arena_format(pool, "%s%s%.60s", all, i ? ", " : "; expected one of: ", list->names[i]);
  }
  if (closest)
    return arena_format(pool, "; did you mean '%s'?", closest);
  return list->count > MOST_LISTED ? arena_format(pool, "%s, ...", all) : all;
}

written_point write_point(int dim, const double x[]) {
  written_point point;
  if (dim == 2)
    snprintf(point.text, sizeof point.text, "(%g, %g)", x[0], x[1]);
  else
    snprintf(point.text, sizeof point.text, "(%g, %g, %g)", x[0], x[1], x[2]);
  return point;
}
