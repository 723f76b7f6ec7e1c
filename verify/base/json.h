/* Jansson's values to and from the harness's. JSON has no NaN: it is written as null. */
#ifndef VERIFY_BASE_JSON_H
#define VERIFY_BASE_JSON_H

#include "verify/base/text.h"

#include <jansson.h>

json_t *json_of_number(double value);

/* A string made printable; NULL gives an empty one. */
json_t *json_of_text(const char *text);

/* A new array of the text's words, which spaces separate. The text must be valid UTF-8. */
json_t *json_of_words(const char *text);

/* The strings of an array, which may be NULL, with the separator between them. */
const char *joined_strings(arena *pool, const json_t *array, const char *separator);

/* NaN for anything that is not a number. */
double number_of(const json_t *value);

/* Empty for anything that is not a string. */
const char *string_of(const json_t *value);

/* Appends a new value to the array object[key], which is created if there is no array.
 * Returns the value, which the array now owns. */
json_t *append_to(json_t *object, const char *key, json_t *value);

/* Runs `item` through an array, which may be NULL. */
#define FOR_ITEMS(item, array)                                                                     \
  for (size_t item##_index = 0, item##_once = 1; item##_once; item##_once = 0)                     \
    for (const json_t *(item); ((item) = json_array_get(array, item##_index)); item##_index++)

/* The keys of an object, which may be NULL, in their order; NULL after the last. */
const char *first_name(const json_t *object);
const char *next_name(const json_t *object, const char *name);

#define FOR_NAMES(name, object)                                                                    \
  for (const char *(name) = first_name(object); (name); (name) = next_name(object, name))

/* The entries of an array, which may be NULL; or if `text` is given, those whose `key` has it. */
typedef struct {
  const json_t *array;
  const char *key, *text;
  size_t next;
} entry_list;

/* Takes the first entry off the list. NULL if there is none. */
json_t *next_entry(entry_list *list);

static inline bool has_entries(entry_list list) { return next_entry(&list) != NULL; }

/* Runs `view` through what `read` makes of a list's entries. The type has the entry as `json`. */
#define FOR_VIEWS(type, view, read, list)                                                          \
  for (entry_list view##_rest = (list), *view##_once = &view##_rest; view##_once;                  \
       view##_once = NULL)                                                                         \
    for (type view; ((view) = read(next_entry(&view##_rest))).json;)

#endif
