/* Jansson's values to and from the harness's. JSON has no NaN: it is written as null. */
#ifndef VERIFY_BASE_JSON_H
#define VERIFY_BASE_JSON_H

#include "verify/base/text.h"

#include <jansson.h>

json_t *json_of_number(double value);

/* A string made printable; NULL gives an empty one. */
json_t *json_of_text(const char *text);

/* NaN for anything that is not a number. */
double number_of(const json_t *value);
double number_at(const json_t *object, const char *key);

/* Empty for anything that is not a string. */
const char *string_of(const json_t *value);
const char *text_at(const json_t *object, const char *key);
bool text_is(const json_t *object, const char *key, const char *text);

/* The first object of the array whose `key` is this text, or NULL. */
json_t *find_by(const json_t *array, const char *key, const char *text);

/* Appends a new value to the array object[key], which is created if there is no array.
 * Returns the value, which the array now owns. */
json_t *append_to(json_t *object, const char *key, json_t *value);

/* Runs `item` through an array, which may be NULL. */
#define FOR_ITEMS(item, array)                                                                     \
  for (size_t item##_index = 0, item##_once = 1; item##_once; item##_once = 0)                     \
    for (const json_t *(item); ((item) = json_array_get(array, item##_index)); item##_index++)

#endif
