#include "verify/base/json.h"

#include <math.h>
#include <string.h>

json_t *json_of_number(double value) { return isfinite(value) ? json_real(value) : json_null(); }

json_t *json_of_text(const char *text) {
  arena pool = {0};
  json_t *string = json_string(make_printable(arena_format(&pool, "%s", text ? text : "")));
  arena_release(&pool);
  return string;
}

double number_of(const json_t *value) {
  return json_is_number(value) ? json_number_value(value) : NAN;
}

double number_at(const json_t *object, const char *key) {
  return number_of(json_object_get(object, key));
}

const char *string_of(const json_t *value) {
  return json_is_string(value) ? json_string_value(value) : "";
}

const char *text_at(const json_t *object, const char *key) {
  return string_of(json_object_get(object, key));
}

bool text_is(const json_t *object, const char *key, const char *text) {
  return strcmp(text_at(object, key), text) == 0;
}

json_t *find_by(const json_t *array, const char *key, const char *text) {
  for (size_t i = 0; i < json_array_size(array); i++)
    if (text_is(json_array_get(array, i), key, text))
      return json_array_get(array, i);
  return NULL;
}

json_t *append_to(json_t *object, const char *key, json_t *value) {
  if (!json_is_array(json_object_get(object, key)))
    json_object_set_new(object, key, json_array());
  json_array_append_new(json_object_get(object, key), value);
  return value;
}
