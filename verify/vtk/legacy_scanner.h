/* The words and arrays of a legacy file. Its keywords are lines of text in either case, and its
 * arrays are text or big-endian bytes. */
#ifndef VERIFY_VTK_LEGACY_SCANNER_H
#define VERIFY_VTK_LEGACY_SCANNER_H

#include "verify/vtk/number_list.h"

typedef struct {
  vtk_reading *r;
  const char *start, *at, *end;
  const char *counted; /* up to here the lines are in r->where */
  bool is_binary;
} legacy_scanner;

typedef struct {
  char text[257];
} legacy_word;

/* Makes the next word the place of a refusal. It is empty at the end of the file. */
legacy_word next_legacy_word(legacy_scanner *s);

/* Moves past the next word only if it is this one. */
bool take_legacy_word(legacy_scanner *s, const char *word);

bool is_at_line_end(legacy_scanner *s);
void skip_legacy_line(legacy_scanner *s);

/* A whole number below INT_MAX. */
bool read_legacy_count(legacy_scanner *s, const char *what, size_t *count);

/* Numbers in a line of keywords, which are text in any file. */
bool read_legacy_triple(legacy_scanner *s, const char *what, number_list *list);

typedef struct {
  const char *what, *type;
  size_t rows, components;
} legacy_array;

/* Reads the array that follows this line, and passes over its METADATA. If the list is NULL, the
 * array is passed over too, and may hold strings or bits. */
bool read_legacy_array(legacy_scanner *s, legacy_array array, number_list *list);

#endif
