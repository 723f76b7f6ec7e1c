/* UTF-8 text, character by character and in a terminal's columns. No locale has a say. */
#ifndef VERIFY_BASE_UTF8_H
#define VERIFY_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
  int32_t code; /* its code point */
  int bytes;
  bool is_valid;
} character;

/* A byte that starts no valid character counts as one of its own, with the code U+FFFD. */
character first_character(const char *text);

/* The start of the first character that begins at this offset or later, or the end of the text. */
const char *character_from(const char *text, size_t offset);

/* 0 for an accent or a control character, 2 for an East Asian character or an emoji. */
int columns_of(character c);
int width_of(const char *text);

#endif
