#include "verify/base/typography.h"

#include "verify/base/arena.h"

#include <string.h>

static const char quotes[] = "; replace the curly quotes by straight ones";
static const char dash[] = "; replace the long dash by a hyphen";

/* A table keeps the signs of multiplication, which belong to headings such as Pa·s. */
static const typographic_character characters[] = {
    {"\u00A0", " ", ' ', "; replace the non-breaking space by a plain one"},
    {"\u2007", " "}, /* figure space */
    {"\u2009", " "}, /* thin space */
    {"\u202F", " "}, /* narrow non-breaking space */
    {"\u200B", "", .hint = "; delete the invisible zero-width space"},
    {"\uFEFF", ""}, /* byte order mark */
    {"²", .hint = "; write a square as ^2"},
    {"‘", .hint = quotes},
    {"’", "'", .hint = quotes},
    {"“", "\"", .hint = quotes},
    {"”", "\"", .hint = quotes},
    {"\u2212", "-", '-'},          /* minus sign */
    {"\u2013", "-", '-', dash},    /* en dash */
    {"\u2014", "-", .hint = dash}, /* em dash */
    {"×", .in_formula = '*'},
    {"\u00B7", .in_formula = '*'}, /* middle dot */
    {"\u22C5", .in_formula = '*'}, /* dot operator */
};

const typographic_character *typographic_at(const char *text) {
  if ((unsigned char)*text < 0x80) /* ASCII, as nearly all is */
    return NULL;
  for (int k = 0; k < COUNT(characters); k++)
    if (strncmp(text, characters[k].typeset, strlen(characters[k].typeset)) == 0)
      return &characters[k];
  return NULL;
}

const char *typography_hint(const char *text) {
  for (int k = 0; k < COUNT(characters); k++)
    if (characters[k].hint && strstr(text, characters[k].typeset))
      return characters[k].hint;
  return "";
}
