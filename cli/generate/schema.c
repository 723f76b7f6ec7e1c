/* JSON Schema, draft 7, which is what editors know best. It offers each keyword in its canonical
 * spelling, and accepts the others that the parser does. */
#include "cli/generate/generate.h"
#include "verify/schema/keys.h"

#include <ctype.h>
#include <string.h>

/* Within braces an editor cuts max(a, 0) at the comma, and sees a key "0)" without a value. */
static const char piece_of_formula[] = "^(?![A-Za-z_][A-Za-z_0-9]*$)";

/* A regular expression for all spellings of the keyword. */
static const char *spellings(arena *pool, const char *keyword) {
  const char *pattern = "";
  for (const char *c = spells("center", keyword) ? "(centre|center)" : keyword; *c; c++)
    pattern = islower((unsigned char)*c)
                  ? arena_format(pool, "%s[%c%c]", pattern, *c, toupper((unsigned char)*c))
                  : arena_format(pool, "%s%c", pattern, *c);
  return pattern;
}

/* The text as YAML types it. */
static json_t *scalar(const char *text) {
  json_t *value = json_loads(text, JSON_DECODE_ANY, NULL);
  return value ? value : json_string(text);
}

static json_t *either(json_t *first, json_t *second) {
  return json_pack("{s[oo]}", "anyOf", first, second);
}

static json_t *of_choices(arena *pool, const key *k) {
  json_t *words = json_array();
  const char *pattern = "";
  for (const char *const *choice = k->choices; *choice; choice++) {
    json_array_append_new(words, scalar(*choice));
    pattern = arena_format(pool, "%s%s%s", pattern, *pattern ? "|" : "", spellings(pool, *choice));
  }
  json_t *text = json_pack("{ss}", "type", "string");
  if (k->type != KEY_INTEGER) /* which may be any formula */
    json_object_set_new(text, "pattern", json_sprintf("^(%s)$", pattern));
  return either(json_pack("{so}", "enum", words), text);
}

/* A number or a formula. */
static json_t *of_number(const key *k) {
  json_t *schema =
      json_pack("{s[ss]}", "type", k->type == KEY_INTEGER ? "integer" : "number", "string");
  if (k->range != ANY_SIGN)
    json_object_set_new(schema, k->range == POSITIVE ? "exclusiveMinimum" : "minimum",
                        json_integer(0));
  if (k == key_child(case_keys(), "format"))
    json_object_set_new(schema, "maximum", json_integer(CASE_FORMAT));
  return schema;
}

static json_t *of_key(arena *pool, const key *k, const char *pointer);

/* Demands the keyword in some spelling. A plain `required` knows only one. */
static json_t *demand(arena *pool, const char *keyword) {
  return json_pack("{s{s{s{so}}} s{s[s]}}", "if", "propertyNames", "not", "pattern",
                   json_sprintf("^%s$", spellings(pool, keyword)), "then", "required", keyword);
}

static json_t *of_keywords(arena *pool, const key *section, const char *pointer) {
  json_t *properties = json_object(), *demands = json_array();
  json_t *patterns = json_pack("{s{ss}}", piece_of_formula, "type", "null");
  for (const key *k = case_keys(); k->path; k++) {
    const char *name = key_name_under(k, section);
    if (!name)
      continue;
    const char *own = arena_format(pool, "%s/properties/%s", pointer, name);
    json_object_set_new(properties, name, of_key(pool, k, own));
    json_object_set_new(patterns, arena_format(pool, "^(?!%s$)%s$", name, spellings(pool, name)),
                        json_pack("{ss}", "$ref", own));
    if (k->required && !k->only_to_solve)
      json_array_append_new(demands, demand(pool, name));
  }
  json_t *schema = json_pack("{ss so so sb}", "type", "object", "properties", properties,
                             "patternProperties", patterns, "additionalProperties", false);
  if (json_array_size(demands) > 0)
    json_object_set(schema, "allOf", demands);
  json_decref(demands);
  return schema;
}

static json_t *of_names(arena *pool, const key *named, const char *pointer) {
  json_t *entry = of_key(pool, named, arena_format(pool, "%s/additionalProperties", pointer));
  json_t *types = json_object_get(entry, "type");
  if (named->type != KEY_SECTION && json_is_array(types)) /* for a piece of a formula */
    json_array_append_new(types, json_string("null"));
  return json_pack("{ss so}", "type", "object", "additionalProperties", entry);
}

static json_t *of_section(arena *pool, const key *k, const char *pointer) {
  const key *named = key_child(k, "NAME");
  const key *word = k->shorthand ? key_child(k, k->shorthand) : k->choices ? k : NULL;
  const char *own = word ? arena_format(pool, "%s/anyOf/1", pointer) : pointer;
  json_t *map = named ? of_names(pool, named, own) : of_keywords(pool, k, own);
  if (!k->required && !json_object_get(map, "allOf"))
    json_object_set_new(map, "type", json_pack("[ss]", "object", "null"));
  return word ? either(word->choices ? of_choices(pool, word) : of_key(pool, word, pointer), map)
              : map;
}

static json_t *of_value(arena *pool, const key *k, const char *pointer) {
  switch (k->type) {
  case KEY_SECTION:
    return of_section(pool, k, pointer);
  case KEY_TEXT:
    return json_pack("{s[sss]}", "type", "string", "number", "boolean");
  case KEY_NAMES:
    return json_pack("{s[sss] s{s[ss]} si}", "type", "array", "string", "number", "items", "type",
                     "string", "number", "minItems", 1);
  case KEY_POINT:
  case KEY_LINES:
  case KEY_TIMES:
  case KEY_VECTOR_FIELD: /* without a greatest length, since an editor cuts formulas at commas */
    return json_pack("{ss so si}", "type", "array", "items", of_number(k), "minItems",
                     k->type == KEY_TIMES ? 0 : 2);
  case KEY_CHOICE:
  case KEY_FLAG:
  case KEY_INTEGER:
  case KEY_NUMBER:
  case KEY_CONSTANT:
  case KEY_DEFINITION:
  case KEY_TOLERANCE:
  case KEY_FIELD:
  case KEY_OUTPUT:
    break;
  }
  return k->choices && k->type != KEY_FIELD ? of_choices(pool, k) : of_number(k);
}

/* `pointer` says where in the whole schema this part goes. */
static json_t *of_key(arena *pool, const key *k, const char *pointer) {
  json_t *schema = of_value(pool, k, pointer);
  if (k->help)
    json_object_set_new(schema, "description", json_string(key_description(pool, k)));
  if (k->fallback && *k->fallback)
    json_object_set_new(schema, "default", scalar(k->fallback));
  return schema;
}

void print_schema(arena *pool) {
  json_t *schema = json_pack("{ss ss}", "$schema", "http://json-schema.org/draft-07/schema#",
                             "title", "weakflow case file");
  json_object_update_new(schema, of_key(pool, case_keys(), "#"));
  json_dumpf(schema, stdout, JSON_INDENT(2) | JSON_REAL_PRECISION(15));
  putchar('\n');
  json_decref(schema);
}
