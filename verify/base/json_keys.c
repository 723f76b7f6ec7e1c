#include "verify/base/json_keys.h"

double number_at(const json_t *object, const char *key) {
  return number_of(json_object_get(object, key));
}

const char *text_at(const json_t *object, const char *key) {
  return string_of(json_object_get(object, key));
}

bool text_is(const json_t *object, const char *key, const char *text) {
  return strcmp(text_at(object, key), text) == 0;
}

int choice_at(const json_t *object, const char *key, const char *const names[], int count,
              int otherwise) {
  const char *text = text_at(object, key);
  for (int k = 0; k < count; k++)
    if (names[k] && strcmp(names[k], text) == 0)
      return k;
  return otherwise;
}

void numbers_at(const json_t *object, const char *key, double numbers[], int count) {
  const json_t *array = json_object_get(object, key);
  for (int k = 0; k < count; k++)
    numbers[k] = number_of(json_array_get(array, k));
}
