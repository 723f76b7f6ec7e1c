/* An object's members by their keys. A misspelt key is taken for a missing member, so this is only
 * for the modules that own a format and fill its views; scripts/check-keys lists them. */
#ifndef VERIFY_BASE_JSON_KEYS_H
#define VERIFY_BASE_JSON_KEYS_H

#include "verify/base/json.h"

/* NaN, or empty, if the member is missing or of another type. */
double number_at(const json_t *object, const char *key);
const char *text_at(const json_t *object, const char *key);
bool text_is(const json_t *object, const char *key, const char *text);

/* The index of the member's text among the names, some of which may be NULL; or else `otherwise`.
 */
int choice_at(const json_t *object, const char *key, const char *const names[], int count,
              int otherwise);

/* The first `count` numbers of the member's array, with NaN for each that is missing. */
void numbers_at(const json_t *object, const char *key, double numbers[], int count);

#endif
