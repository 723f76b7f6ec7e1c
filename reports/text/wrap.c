#include "reports/text/wrap.h"

#include "verify/base/utf8.h"

/* The bytes of the longest start that fits, which has one character at least. */
static int fitting_bytes(const char *text, int columns) {
  int bytes = 0;
  while (text[bytes]) {
    const character next = first_character(text + bytes);
    columns -= columns_of(next);
    if (columns < 0 && bytes > 0)
      break;
    bytes += next.bytes;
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
