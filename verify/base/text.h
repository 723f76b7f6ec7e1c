/* Users' text, and lists of names. */
#ifndef VERIFY_BASE_TEXT_H
#define VERIFY_BASE_TEXT_H

#include "verify/base/arena.h"

#include <stdbool.h>
#include <string.h>

static inline bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static inline bool ends_with(const char *text, const char *suffix) {
  return strlen(text) >= strlen(suffix) &&
         strcmp(text + strlen(text) - strlen(suffix), suffix) == 0;
}

/* The pattern is a valid extended regular expression. */
bool has_match(const char *text, const char *pattern);

/* Replaces control characters by spaces and bytes that are not UTF-8 by question marks. */
char *make_printable(char *text);

/* The text with only letters, digits and hyphens, and short enough for a file's name. */
char *file_name_for(arena *pool, const char *text);

/* What to say of a text that was meant as `key: value` but is not; otherwise typography_hint. */
const char *layout_hint(const char *text);

extern const char decimal_comma_hint[];

extern const char *const axis_names[];

/* The pressure, and then the velocity's components. */
extern const char *const component_names[];

/* "(x, y)" or "(x, y, z)", for a message. */
typedef struct {
  char text[64];
} written_point;

written_point write_point(int dim, const double x[]);

/* ---- Lists of names ---- */

/* Names, each with a number. A zeroed list is empty, and only name_list_add may lengthen it. */
typedef struct {
  int count;
  const char **names;
  double *values;
  int *sorted; /* the indices in the order of strcmp, and for equal names in their own */
} name_list;

void name_list_add(arena *pool, name_list *list, const char *name, double value);

/* The name's index, or −1. */
int name_list_find(const name_list *list, const char *name);

/* The index of the longest name that the text starts with and that `may_end` before the rest of
 * the text, or −1. */
int name_list_match(const name_list *list, const char *text, bool (*may_end)(const char *rest));

/* The first few names with commas between them, and how many more there are. */
const char *name_list_in_words(arena *pool, const name_list *list, int most);

/* What to say after an unknown name: "; did you mean 'x'?" if a name is close, or else the list. */
const char *name_list_hint(arena *pool, const name_list *list, const char *unknown);

#endif
