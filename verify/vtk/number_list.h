/* The numbers of an array, from text or from bytes. Whatever their type they become doubles, which
 * hold every index exactly. */
#ifndef VERIFY_VTK_NUMBER_LIST_H
#define VERIFY_VTK_NUMBER_LIST_H

#include "verify/vtk/reading.h"

typedef struct {
  enum { SIGNED_NUMBER, UNSIGNED_NUMBER, REAL_NUMBER } kind;
  size_t bytes;
} number_type;

typedef struct {
  const char *what; /* for messages, such as "the array 'u'" */
  number_type type;
  size_t count;
  double *at; /* NULL until there is room */
  vtk_rounding rounding;
} number_list;

/* By its name in either format, such as Float32 or float. NULL if it is not a type of number. */
const number_type *number_type_named(const char *name);

/* Gives the list room in the scratch arena, if the files can afford it. */
bool make_room_for_numbers(vtk_reading *r, number_list *list);

/* Fills the list from a text that starts on the current line and has a NUL at `end`, and moves past
 * its numbers. */
bool numbers_from_text(vtk_reading *r, const char **text, const char *end, number_list *list);

/* The same for a text that must hold nothing more. */
bool numbers_from_whole_text(vtk_reading *r, const char *text, number_list *list);

/* Fills a list that has room. The bytes may lie at the start of that room. */
void numbers_from_bytes(const void *bytes, bool is_big_endian, number_list *list);

uint64_t unsigned_from_bytes(const uint8_t bytes[], size_t count, bool is_big_endian);

static inline bool is_white_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

/* Whether x is one of 0, 1, …, limit − 1. */
static inline bool is_index_below(double x, double limit) {
  return x >= 0 && x < limit && x == (double)(int64_t)x;
}

#endif
