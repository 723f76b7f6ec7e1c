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

json_t *json_of_words(const char *text) {
  json_t *words = json_array();
  for (text += strspn(text, " "); *text; text += strspn(text, " ")) {
    const size_t length = strcspn(text, " ");
    json_array_append_new(words, json_stringn(text, length));
    text += length;
  }
  return words;
}

const char *joined_strings(arena *pool, const json_t *array, const char *separator) {
  size_t size = 1;
  FOR_ITEMS(item, array)
    size += strlen(separator) + strlen(string_of(item));
  char *text = arena_allocate(pool, size, 1), *end = text;
  FOR_ITEMS(item, array)
    end = stpcpy(stpcpy(end, item_index ? separator : ""), string_of(item));
  return text;
}

double number_of(const json_t *value) {
  return json_is_number(value) ? json_number_value(value) : NAN;
}

const char *string_of(const json_t *value) {
  return json_is_string(value) ? json_string_value(value) : "";
}

json_t *append_to(json_t *object, const char *key, json_t *value) {
  if (!json_is_array(json_object_get(object, key)))
    json_object_set_new(object, key, json_array());
  json_array_append_new(json_object_get(object, key), value);
  return value;
}

/* Jansson iterates only over mutable objects. */
const char *first_name(const json_t *object) {
  return json_object_iter_key(json_object_iter((json_t *)object));
}

const char *next_name(const json_t *object, const char *name) {
  return json_object_iter_key(
      json_object_iter_next((json_t *)object, json_object_key_to_iter(name)));
}

json_t *next_entry(entry_list *list) {
  while (list->next < json_array_size(list->array)) {
    json_t *entry = json_array_get(list->array, list->next++);
    if (!list->text || strcmp(string_of(json_object_get(entry, list->key)), list->text) == 0)
      return entry;
  }
  return NULL;
}
