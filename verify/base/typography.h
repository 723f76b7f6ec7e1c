/* The characters that a word processor, a paper or a web page has in place of ASCII. */
#ifndef VERIFY_BASE_TYPOGRAPHY_H
#define VERIFY_BASE_TYPOGRAPHY_H

/* A member is NULL or 0 where the character has no special meaning. */
typedef struct {
  const char *typeset;  /* the character, in UTF-8 */
  const char *in_table; /* what a table of numbers means by it; never longer than `typeset` */
  char in_formula;      /* what a formula means by it */
  const char *hint;     /* what to say where it was not understood */
} typographic_character;

/* The one that the text starts with, or NULL. */
const typographic_character *typographic_at(const char *text);

/* What to say of a text that was not understood, if it has such a character; otherwise "". */
const char *typography_hint(const char *text);

#endif
