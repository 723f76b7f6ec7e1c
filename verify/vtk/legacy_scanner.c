#include "verify/vtk/legacy_scanner.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* ---- Words ---- */

static void skip_white_space(legacy_scanner *s) {
  while (is_white_space(*s->at))
    s->at++;
}

static void mark_place(legacy_scanner *s) {
  if (s->is_binary)
    s->r->byte = s->at - s->start;
  else
    for (; s->counted < s->at; s->counted++)
      s->r->where.line += *s->counted == '\n';
}

legacy_word next_legacy_word(legacy_scanner *s) {
  legacy_word word = {0};
  skip_white_space(s);
  mark_place(s);
  for (size_t k = 0; s->at < s->end && !is_white_space(*s->at); s->at++)
    if (k + 1 < sizeof word.text)
      word.text[k++] = (char)(*s->at ? *s->at : '?');
  return word;
}

bool take_legacy_word(legacy_scanner *s, const char *word) {
  legacy_scanner ahead = *s;
  skip_white_space(&ahead);
  const size_t length = strlen(word);
  if (strncasecmp(ahead.at, word, length) != 0 || !is_white_space(ahead.at[length]))
    return false;
  s->at = ahead.at + length;
  return true;
}

bool is_at_line_end(legacy_scanner *s) {
  s->at += strspn(s->at, " \t\r");
  return *s->at == '\n' || s->at == s->end;
}

void skip_legacy_line(legacy_scanner *s) {
  const char *line_end = memchr(s->at, '\n', s->end - s->at);
  s->at = line_end ? line_end + 1 : s->end;
}

bool read_legacy_count(legacy_scanner *s, const char *what, size_t *count) {
  const legacy_word word = next_legacy_word(s);
  if (!*word.text)
    return REFUSE(s->r, "the file ends before %s; it is truncated", what);
  char *rest = NULL;
  const long number = strtol(word.text, &rest, 10);
  *count = number;
  return (!*rest && number >= 0 && number < INT_MAX) ||
         REFUSE(s->r, "%s is '%.40s', but must be a whole number up to %d", what, word.text,
                INT_MAX - 1);
}

bool read_legacy_triple(legacy_scanner *s, const char *what, number_list *list) {
  *list = (number_list){what, {REAL_NUMBER, sizeof(double)}, 3};
  return numbers_from_text(s->r, &s->at, s->end, list);
}

/* ---- Arrays ---- */

static bool ends_early(const legacy_scanner *s, const char *what) {
  return REFUSE(s->r, "the file ends within %s; it is truncated", what);
}

static bool skip_bytes(legacy_scanner *s, uint64_t count, size_t size, const char *what) {
  if (count > (size_t)(s->end - s->at) / size)
    return ends_early(s, what);
  s->at += count * size;
  return true;
}

/* A binary string follows its length, whose first two bits say how many bytes that takes. */
static bool skip_string(legacy_scanner *s, const char *what) {
  if (s->at == s->end)
    return ends_early(s, what);
  if (!s->is_binary) {
    skip_legacy_line(s);
    return true;
  }
  const uint8_t *length = (const uint8_t *)s->at;
  const size_t bytes = 8U >> (*length >> 6);
  return skip_bytes(s, bytes, 1, what) &&
         skip_bytes(s, unsigned_from_bytes(length, bytes, true) & UINT64_MAX >> (66 - 8 * bytes), 1,
                    what);
}

static bool skip_word(legacy_scanner *s, const char *what) {
  skip_white_space(s);
  if (s->at == s->end)
    return ends_early(s, what);
  while (s->at < s->end && !is_white_space(*s->at))
    s->at++;
  return true;
}

static bool skip_values(legacy_scanner *s, legacy_array a) {
  const size_t count = a.rows * a.components;
  const number_type *type = number_type_named(a.type);
  const bool has_strings = !strcasecmp(a.type, "string") || !strcasecmp(a.type, "utf8_string");
  if (!type && !has_strings && strcasecmp(a.type, "bit") != 0)
    return s->at == s->end ? ends_early(s, a.what)
                           : REFUSE(s->r, "%s has the unknown type '%.40s'", a.what, a.type);
  if (s->is_binary || has_strings)
    skip_legacy_line(s);
  if (s->is_binary && !has_strings)
    return type ? skip_bytes(s, count, type->bytes, a.what)
                : skip_bytes(s, (count + 7) / 8, 1, a.what);
  for (size_t k = 0; k < count; k++)
    if (!(has_strings ? skip_string : skip_word)(s, a.what))
      return false;
  return true;
}

static bool read_values(legacy_scanner *s, legacy_array a, number_list *list) {
  const number_type *type = number_type_named(a.type);
  if (!type)
    return s->at == s->end ? ends_early(s, a.what)
                           : REFUSE(s->r, "%s has the type '%.40s', which is not one of numbers",
                                    a.what, a.type);
  *list = (number_list){a.what, *type, a.rows * a.components};
  mark_place(s);
  if (!s->is_binary)
    return numbers_from_text(s->r, &s->at, s->end, list);
  skip_legacy_line(s);
  const char *bytes = s->at;
  if (!skip_bytes(s, list->count, type->bytes, a.what) || !make_room_for_numbers(s->r, list))
    return false;
  numbers_from_bytes(bytes, true, list);
  return true;
}

/* It ends with a blank line, but a component without a name has one too. */
static void skip_metadata(legacy_scanner *s, size_t components) {
  for (skip_legacy_line(s); !is_at_line_end(s); skip_legacy_line(s))
    if (take_legacy_word(s, "COMPONENT_NAMES"))
      for (size_t i = 0; i < components && s->at < s->end; i++)
        skip_legacy_line(s);
}

bool read_legacy_array(legacy_scanner *s, legacy_array array, number_list *list) {
  if (!(list ? read_values(s, array, list) : skip_values(s, array)))
    return false;
  if (take_legacy_word(s, "METADATA"))
    skip_metadata(s, array.components);
  return true;
}
