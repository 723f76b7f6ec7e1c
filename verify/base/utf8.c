#include "verify/base/utf8.h"

#include <string.h>
#include <utf8proc.h>

character first_character(const char *text) {
  enum { MOST_BYTES = 4, REPLACEMENT_CHARACTER = 0xFFFD };
  int32_t code = 0;
  const utf8proc_ssize_t bytes =
      utf8proc_iterate((const uint8_t *)text, (utf8proc_ssize_t)strnlen(text, MOST_BYTES), &code);
  if (bytes < 0)
    return (character){REPLACEMENT_CHARACTER, 1, false};
  return (character){bytes ? code : 0, (int)bytes, true};
}

const char *character_from(const char *text, size_t offset) {
  const char *c = text;
  while (*c && (size_t)(c - text) < offset)
    c += first_character(c).bytes;
  return c;
}

int columns_of(character c) { return utf8proc_charwidth(c.code); }

int width_of(const char *text) {
  int width = 0;
  while (*text) {
    const character c = first_character(text);
    width += columns_of(c);
    text += c.bytes;
  }
  return width;
}
