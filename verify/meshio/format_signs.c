#include "verify/meshio/format_signs.h"

#include "verify/base/text.h"

#include <strings.h>

/* Without NULs and other bytes beyond ASCII, text in any encoding looks the same. */
static bool opens_with(const file_content *content, const char *pattern) {
  enum { LONGEST = 4096 };
  char opening[LONGEST + 1];
  size_t length = 0;
  for (const char *c = content->bytes; c < content->bytes + content->size && length < LONGEST; c++)
    if (*c && !(*c & 0x80))
      opening[length++] = (char)(*c == '\r' ? '\n' : *c);
  opening[length] = '\0';
  return has_match(opening, pattern);
}

static bool has_word(const file_content *content, const char *word) {
  enum { FURTHEST = 1 << 20 };
  for (size_t k = 0; k < content->size && k < FURTHEST; k++)
    if (starts_with(content->bytes + k, word))
      return true;
  return false;
}

bool content_shows(const file_content *content, const format_signs *signs) {
  return (signs->magic || signs->opening || signs->word) &&
         (!signs->magic || starts_with(content->bytes, signs->magic)) &&
         (!signs->opening || opens_with(content, signs->opening)) &&
         (!signs->word || has_word(content, signs->word));
}

bool name_shows(const char *path, const format_signs *signs) {
  for (const char *suffix = signs->suffixes; suffix && *suffix; suffix += strspn(suffix, " ")) {
    const size_t length = strcspn(suffix, " ");
    if (strlen(path) >= length && strncasecmp(path + strlen(path) - length, suffix, length) == 0)
      return true;
    suffix += length;
  }
  return false;
}
