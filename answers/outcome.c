#include "answers/outcome.h"

#include "verify/formula/formula.h"

#include <stdlib.h>

const char *value_in_words(arena *pool, const json_t *part) {
  if (!part || json_is_string(part))
    return part ? string_of(part) : "missing";
  char *text = json_dumps(part, JSON_ENCODE_ANY | JSON_COMPACT);
  const char *copy = arena_format(pool, "%s", text);
  free(text);
  return copy;
}

static const json_t *entry_at(arena *pool, const json_t *array, const char *step) {
  const char *sign = strpbrk(step, "=~");
  FOR_ITEMS(entry, sign ? array : NULL) {
    const char *text = string_of(json_object_get(entry, arena_copy(pool, step, sign - step)));
    if (*sign == '=' ? strcmp(text, sign + 1) == 0 : has_match(text, sign + 1))
      return entry;
  }
  char *end = NULL;
  const long index = strtol(step, &end, 10);
  return *end ? NULL : json_array_get(array, index + (index < 0 ? json_array_size(array) : 0));
}

const json_t *part_at(arena *pool, const json_t *part, const char *path) {
  while (*path) {
    const size_t length = strcspn(path, "/");
    const char *step = arena_copy(pool, path, length);
    part = json_is_array(part) ? entry_at(pool, part, step) : json_object_get(part, step);
    path += length + (path[length] == '/');
  }
  return part;
}

bool has_phrase(const json_t *part, const char *phrase) {
  bool found = json_is_string(part) && strstr(string_of(part), phrase);
  FOR_ITEMS(item, part)
    found |= has_phrase(item, phrase);
  FOR_NAMES(name, part)
    found |= has_phrase(json_object_get(part, name), phrase);
  return found;
}

static double number_at(const json_t *part, int k) {
  return number_of(json_is_array(part) ? json_array_get(part, k) : part);
}

sequence numbers_of(arena *pool, const json_t *part) {
  sequence s = {json_is_array(part) ? (int)json_array_size(part) : 1};
  s.at = arena_allocate(pool, s.count, sizeof *s.at);
  for (int k = 0; k < s.count; k++)
    s.at[k] = number_at(part, k);
  return s;
}

/* Variable 0 is the index. */
static const formula *parse_among(arena *pool, const char *text, const json_t *object,
                                  name_list *variables, failure *why) {
  name_list_add(pool, variables, "k", 0);
  FOR_NAMES(name, object)
    if (strstr(text, name))
      name_list_add(pool, variables, name, 0);
  return formula_parse(pool, text, (formula_scope){.variables = variables}, (place){0},
                       "the expectation", why);
}

sequence evaluate_among(arena *pool, const char *text, const json_t *object, int count,
                        failure *why) {
  name_list variables = {0};
  const formula *f = parse_among(pool, text, object, &variables, why);
  sequence s = {f ? count : 0, arena_allocate(pool, count, sizeof *s.at)};
  for (int k = 0; k < s.count; k++) {
    variables.values[0] = k;
    for (int i = 1; i < variables.count; i++)
      variables.values[i] = number_at(json_object_get(object, variables.names[i]), k);
    s.at[k] = formula_evaluate(f, variables.values);
  }
  return s;
}

json_t *derived_part(arena *pool, const json_t *object, const char *text) {
  name_list variables = {0};
  const formula *f = parse_among(pool, text, object, &variables, &(failure){0});
  size_t count = 1;
  for (int i = 1; f && i < variables.count; i++) {
    const size_t size = json_array_size(json_object_get(object, variables.names[i]));
    count = formula_uses(f, i) && size > count ? size : count;
  }
  const sequence s = evaluate_among(pool, text, object, (int)count, &(failure){0});
  json_t *array = json_array();
  for (int k = 0; k < s.count; k++)
    json_array_append_new(array, json_of_number(s.at[k]));
  return array;
}

static double size_of(mismatch m) {
  return fabs(m.measured - m.expected) / fmax(fabs(m.expected), 1);
}

static void keep_larger(arena *pool, mismatch *largest, const char *step, mismatch m) {
  if (!isnan(size_of(*largest)) && !(size_of(m) <= size_of(*largest)))
    *largest = (mismatch){arena_format(pool, "/%s%s", step, m.path), m.measured, m.expected};
}

mismatch largest_mismatch(arena *pool, const json_t *measured, const json_t *expected,
                          const char *except) {
  if (json_is_number(measured) && json_is_number(expected))
    return (mismatch){"", number_of(measured), number_of(expected)};
  if (!measured || !expected || json_typeof(measured) != json_typeof(expected) ||
      json_array_size(measured) != json_array_size(expected) ||
      strcmp(string_of(measured), string_of(expected)) != 0)
    return (mismatch){"", NAN, NAN};
  mismatch largest = {""};
  for (size_t k = 0; k < json_array_size(expected); k++)
    keep_larger(
        pool, &largest, arena_format(pool, "%zu", k),
        largest_mismatch(pool, json_array_get(measured, k), json_array_get(expected, k), except));
  json_t *either = json_is_object(expected) ? json_copy((json_t *)expected) : NULL;
  json_object_update(either, (json_t *)measured);
  FOR_NAMES(name, either)
    if (!except || !has_match(name, except))
      keep_larger(pool, &largest, name,
                  largest_mismatch(pool, json_object_get(measured, name),
                                   json_object_get(expected, name), except));
  json_decref(either);
  return largest;
}
