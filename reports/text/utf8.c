#include "reports/text/utf8.h"

#include <stdbool.h>
#include <string.h>

letter first_letter(const char *text) {
  const unsigned char *byte = (const unsigned char *)text;
  const int expected = 1 + (*byte >= 0xC0) + (*byte >= 0xE0) + (*byte >= 0xF0);
  letter l = {expected == 1 ? *byte : *byte & 0x7F >> expected, 1};
  while (l.bytes < expected && (byte[l.bytes] & 0xC0) == 0x80)
    l.code = l.code << 6 | (byte[l.bytes++] & 0x3F);
  return l;
}

/* Near enough to wcwidth, which would depend on the locales that are installed. */
static int columns_of(letter l) {
  const bool is_accent = l.code >= 0x300 && l.code < 0x370;
  const bool is_east_asian = l.code >= 0x2E80 && l.code < 0xD7A4, is_emoji = l.code >= 0x1F300;
  return is_accent ? 0 : is_east_asian || is_emoji ? 2 : 1;
}

int width_of(const char *text) {
  int width = 0;
  for (; *text; text += first_letter(text).bytes)
    width += columns_of(first_letter(text));
  return width;
}

/* The bytes of the longest start that fits, which has one letter at least. */
static int fitting_bytes(const char *text, int columns) {
  int bytes = 0;
  for (; text[bytes]; bytes += first_letter(text + bytes).bytes) {
    columns -= columns_of(first_letter(text + bytes));
    if (columns < 0 && bytes > 0)
      break;
  }
  return bytes;
}

const char *label_for(arena *pool, const char *text) {
  enum { LONGEST = 160 };
  const int bytes = fitting_bytes(text, LONGEST);
  return text[bytes] ? arena_format(pool, "%.*s…", bytes, text) : text;
}

const char *wrapped(arena *pool, const char *text, int columns) {
  const char *lines = "";
  for (int bytes; text[bytes = fitting_bytes(text, columns)];) {
    int end = bytes;
    while (end > 0 && text[end] != ' ')
      end--;
    lines = arena_format(pool, "%s%.*s\n", lines, end ? end : bytes, text);
    text += end ? end + 1 : bytes;
  }
  return arena_format(pool, "%s%s", lines, text);
}
