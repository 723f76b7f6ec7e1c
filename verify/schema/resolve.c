/* Gives each node of a case file its meaning, as the table of keys declares it. */
#include "verify/schema/keys.h"

#include <limits.h>
#include <math.h>
#include <string.h>

typedef struct {
  arena *pool;
  name_list *constants, coordinates;
  definition_list definitions;
  case_tables *tables;
  node *root;
  int terms_read;
  case_purpose purpose;
  bool is_steady;
  failure *why;
} resolver;

static const char *hint_for(resolver *r, const name_list *known, const char *unknown) {
  const char *hint = layout_hint(unknown);
  return *hint ? hint : name_list_hint(r->pool, known, unknown);
}

static bool resolve_choice(resolver *r, const key *k, node *n, const char *text) {
  name_list choices = {0};
  for (n->choice = 0; k->choices[n->choice]; n->choice++) {
    if (spells(text, k->choices[n->choice])) {
      n->text = k->choices[n->choice];
      return true;
    }
    name_list_add(r->pool, &choices, k->choices[n->choice], 0);
  }
  return FAIL_INPUT(r->why, n->where, "%s cannot be '%.80s'%s", n->path, text,
                    hint_for(r, &choices, text));
}

static bool resolve_formula(resolver *r, node *n, const char *text, const name_list *variables) {
  const formula_scope scope = {r->constants, variables, variables ? &r->definitions : NULL,
                               &r->terms_read, &r->tables->functions};
  n->formula = formula_parse(r->pool, text, scope, n->where, n->path, r->why);
  if (n->formula && r->is_steady && formula_uses(n->formula, VARIABLE_T))
    return FAIL_INPUT(r->why, n->where, "%s depends on t, but the case has no time section",
                      n->path);
  if (!n->formula || !formula_is_constant(n->formula))
    return n->formula != NULL;
  n->number = formula_evaluate(n->formula, NULL);
  return isfinite(n->number) ||
         FAIL_INPUT(r->why, n->where, "%s: '%.80s' is not a finite number", n->path, text);
}

/* A formula has the choice that follows the key's words. */
static bool resolve_field(resolver *r, const key *k, node *n) {
  for (n->choice = 0; k->choices && k->choices[n->choice]; n->choice++)
    if (spells(n->text, k->choices[n->choice]))
      return resolve_choice(r, k, n, n->text);
  if (resolve_formula(r, n, n->text, &r->coordinates))
    return true;
  if (k->choices && formula_name_is_free(n->text)) /* a single word was more likely meant as one */
    resolve_choice(r, k, n, n->text);
  return false;
}

static bool resolve_number(resolver *r, const key *k, node *n, const char *text) {
  if (!resolve_formula(r, n, text, NULL))
    return false;
  if (k->range == POSITIVE && n->number <= 0)
    return FAIL_INPUT(r->why, n->where, "%s must be positive, not %g", n->path, n->number);
  if (k->range == NOT_NEGATIVE && n->number < 0)
    return FAIL_INPUT(r->why, n->where, "%s must not be negative, and is %g", n->path, n->number);
  return true;
}

static bool resolve_integer(resolver *r, const key *k, node *n) {
  if (!resolve_number(r, k, n, n->text))
    return false;
  if (n->number != floor(n->number) || fabs(n->number) > INT_MAX)
    return FAIL_INPUT(r->why, n->where, "%s must be a whole number up to %d, not %g", n->path,
                      INT_MAX, n->number);
  return !k->choices || resolve_choice(r, k, n, arena_format(r->pool, "%d", (int)n->number));
}

static bool has_free_name(resolver *r, const node *n, const char *what) {
  if (name_list_find(r->constants, n->name) >= 0)
    return FAIL_INPUT(r->why, n->where, "%s: a constant has that name already", n->path);
  if (name_list_find(&r->tables->functions.names, n->name) >= 0)
    return FAIL_INPUT(r->why, n->where, "%s: a table has that name already", n->path);
  return formula_name_is_free(n->name) ||
         FAIL_INPUT(r->why, n->where,
                    "'%s' cannot name a %s: use letters, digits and _, and none of x, y, z, t, pi "
                    "and the functions",
                    n->name, what);
}

static bool resolve(resolver *r, const key *k, node *n);
static bool resolve_child(resolver *r, const key *k, node *map, const char *name);

static const key *table_key(void) { return key_child(key_child(case_keys(), "tables"), "NAME"); }

/* With its digest among the keys, a changed table is a changed case. */
static bool resolve_table(resolver *r, node *n) {
  static const key digest_key = {"tables.NAME.digest", KEY_TEXT};
  if (n->key) /* a constant has needed it */
    return true;
  n->path = arena_format(r->pool, "tables.%s", n->name);
  if (!has_free_name(r, n, "table") || !resolve(r, table_key(), n))
    return false;
  const loaded_table *table = load_table(r->pool, r->tables, n, r->why);
  if (!table)
    return false;
  node_append(r->pool, n,
              (node){NODE_TEXT, n->where, "digest",
                     arena_format(r->pool, "%s", write_digest(table->rows).text),
                     .key = &digest_key, .path = arena_format(r->pool, "%s.digest", n->path)});
  if (table->period == 0 || node_child(n, "period"))
    return true;
  node_append(r->pool, n,
              (node){NODE_TEXT, n->where, "period", arena_format(r->pool, "%.17g", table->period)});
  return resolve_child(r, key_child(table_key(), "period"), n, "period");
}

/* A constant may call a table, and a table's period may use the constants before that one. */
static bool resolve_tables_in(resolver *r, const char *text) {
  const node *tables = node_child(r->root, "tables");
  if (!tables || tables->kind != NODE_MAP || !strchr(text, '('))
    return true;
  arena pool = {0};
  name_list names = {0};
  for (const node *n = tables->first; n && names.count <= MOST_TABLES; n = n->next)
    name_list_add(&pool, &names, n->name, 0);
  bool is_mentioned[MOST_TABLES + 1] = {0}, ok = true;
  formula_mark_names(text, &names, is_mentioned);
  for (int k = 0; ok && k < names.count; k++)
    ok = !is_mentioned[k] || resolve_table(r, node_child(tables, names.names[k]));
  arena_release(&pool);
  return ok;
}

static bool resolve_constant(resolver *r, const key *k, node *n) {
  if (!resolve_tables_in(r, n->text) || !has_free_name(r, n, "constant") ||
      !resolve_number(r, k, n, n->text))
    return false;
  name_list_add(r->pool, r->constants, n->name, n->number);
  return true;
}

static bool resolve_definition(resolver *r, node *n) {
  if (!has_free_name(r, n, "definition") || !resolve_formula(r, n, n->text, &r->coordinates))
    return false;
  int count = r->definitions.names.count;
  *APPEND(r->pool, r->definitions.formulas, count) = n->formula;
  name_list_add(r->pool, &r->definitions.names, n->name, 0);
  return true;
}

/* Its formula is parsed once the names of the values are known. */
static bool resolve_output(resolver *r, const node *n) {
  return !starts_with(n->name, "newton.") ||
         FAIL_INPUT(r->why, n->where,
                    "%s: names that start with 'newton.' are kept for a baseline's counts",
                    n->path);
}

/* `choice` tells whether the tolerance is a percentage. */
static bool resolve_tolerance(resolver *r, const key *k, node *n) {
  const size_t length = strlen(n->text);
  n->choice = length > 0 && n->text[length - 1] == '%';
  return resolve_number(r, k, n, arena_copy(r->pool, n->text, length - n->choice));
}

static bool is_single(resolver *r, const node *n) {
  if (n->kind == NODE_EMPTY)
    return FAIL_INPUT(r->why, n->where, "%s needs a value%s", n->path,
                      n->name ? layout_hint(n->name) : "");
  return n->kind == NODE_TEXT || FAIL_INPUT(r->why, n->where, "%s must be a single value, not a %s",
                                            n->path, n->kind == NODE_LIST ? "list" : "section");
}

static bool resolve_items(resolver *r, const key *k, node *n) {
  if (n->kind != NODE_LIST)
    return FAIL_INPUT(r->why, n->where, "%s must be a list, such as [0, 1]", n->path);
  const node *previous = NULL;
  for (node *item = n->first; item; previous = item, item = item->next) {
    item->path = n->path;
    if (!is_single(r, item) ||
        !resolve_formula(r, item, item->text, k->type == KEY_VECTOR_FIELD ? &r->coordinates : NULL))
      return false;
    if ((k->type == KEY_LINES || k->type == KEY_TIMES) && previous &&
        item->number <= previous->number)
      return FAIL_INPUT(r->why, item->where, "%s must ascend, but %g follows %g", n->path,
                        item->number, previous->number);
  }
  return k->type != KEY_LINES || node_count(n) >= 2 ||
         FAIL_INPUT(r->why, n->where, "%s needs two lines or more", n->path);
}

/* A single name is short for a list of one. */
static bool resolve_names(resolver *r, node *n) {
  if (n->kind == NODE_TEXT) {
    n->kind = NODE_LIST;
    node_append(r->pool, n, (node){.kind = NODE_TEXT, .where = n->where, .text = n->text});
  }
  if (n->kind != NODE_LIST || !n->first)
    return FAIL_INPUT(r->why, n->where, "%s must be a list of one name or more, such as [fluid]",
                      n->path);
  for (node *item = n->first; item; item = item->next) {
    item->path = n->path;
    if (!is_single(r, item))
      return false;
  }
  return true;
}

static const char *path_of(resolver *r, const node *parent, const char *name) {
  return arena_format(r->pool, "%s%s%s", parent->path, *parent->path ? "." : "", name);
}

static bool has_only_known_keys(resolver *r, const key *section, const node *map) {
  FOR_CHILDREN(child, map) {
    if (key_child(section, child->name))
      continue;
    const key *meant = key_elsewhere(child->name); /* as after a slip in the indentation */
    if (meant)
      return FAIL_INPUT(r->why, child->where, "unknown key '%.200s'; did you mean '%s'?",
                        path_of(r, map, child->name), meant->path);
    name_list known = {0};
    for (const key *k = case_keys(); k->path; k++)
      if (key_name_under(k, section))
        name_list_add(r->pool, &known, key_name_under(k, section), 0);
    return FAIL_INPUT(r->why, child->where, "unknown key '%.200s'%s", path_of(r, map, child->name),
                      hint_for(r, &known, child->name));
  }
  return true;
}

static bool resolve_child(resolver *r, const key *k, node *map, const char *name) {
  node *child = node_child(map, name);
  if (!child && k->required && (r->purpose == TO_SOLVE || !k->only_to_solve))
    return FAIL_INPUT(r->why, map->where, "the key '%s' is missing", path_of(r, map, name));
  if (!child && k->fallback)
    child = node_append(r->pool, map,
                        (node){.kind = *k->fallback ? NODE_TEXT : NODE_MAP,
                               .where = map->where,
                               .name = name,
                               .text = k->fallback});
  if (!child)
    return true;
  child->path = path_of(r, map, name);
  return resolve(r, k, child);
}

static bool resolve_section(resolver *r, const key *section, node *n) {
  if (is_null(n))
    n->kind = NODE_EMPTY;
  expand_shorthand(r->pool, section, n);
  if (n->kind == NODE_TEXT && section->choices)
    return resolve_choice(r, section, n, n->text);
  if (n->kind != NODE_MAP && n->kind != NODE_EMPTY)
    return FAIL_INPUT(r->why, n->where, "%s must hold keys with values, as in 'key: value'%s",
                      n->path, n->kind == NODE_TEXT ? layout_hint(n->text) : "");
  n->kind = NODE_MAP;
  const key *named = key_child(section, "NAME");
  if (named) {
    const bool are_tables = named == table_key();
    for (node *child = n->first; child; child = child->next) {
      child->path = path_of(r, n, child->name);
      if (!(are_tables ? resolve_table(r, child) : resolve(r, named, child)))
        return false;
    }
    return true;
  }
  if (!respell_keys(section, n, r->why) || !has_only_known_keys(r, section, n))
    return false;
  for (const key *k = case_keys(); k->path; k++)
    if (key_name_under(k, section) && !resolve_child(r, k, n, key_name_under(k, section)))
      return false;
  return true;
}

static bool resolve(resolver *r, const key *k, node *n) {
  n->key = k;
  switch (k->type) {
  case KEY_SECTION:
    return resolve_section(r, k, n);
  case KEY_TEXT:
    return is_single(r, n);
  case KEY_OUTPUT:
    return is_single(r, n) && resolve_output(r, n);
  case KEY_CHOICE:
  case KEY_FLAG:
    return is_single(r, n) && resolve_choice(r, k, n, n->text);
  case KEY_INTEGER:
    return is_single(r, n) && resolve_integer(r, k, n);
  case KEY_NUMBER:
    return is_single(r, n) && resolve_number(r, k, n, n->text);
  case KEY_CONSTANT:
    return is_single(r, n) && resolve_constant(r, k, n);
  case KEY_DEFINITION:
    return is_single(r, n) && resolve_definition(r, n);
  case KEY_TOLERANCE:
    return is_single(r, n) && resolve_tolerance(r, k, n);
  case KEY_FIELD:
    return is_single(r, n) && resolve_field(r, k, n);
  case KEY_NAMES:
    return resolve_names(r, n);
  case KEY_POINT:
  case KEY_LINES:
  case KEY_TIMES:
  case KEY_VECTOR_FIELD:
    break;
  }
  return resolve_items(r, k, n) || suspect_commas(r->pool, n, r->why);
}

/* Each point of a profile is searched for in the mesh, and kept. */
static bool profiles_are_few_enough(const node *profiles, failure *why) {
  const double most = 100000;
  double intervals = 0;
  FOR_CHILDREN(profile, profiles)
    intervals += node_child(profile, "intervals")->number;
  return node_count(profiles) < 2 || intervals <= most ||
         FAIL_INPUT(why, profiles->where, "profiles: more than %.0f intervals in all", most);
}

name_list field_variables(arena *pool) {
  name_list names = {0};
  for (int i = 0; i < VARIABLE_T; i++)
    name_list_add(pool, &names, axis_names[i], 0);
  name_list_add(pool, &names, "t", 0);
  return names;
}

bool resolve_keys(arena *pool, node *root, case_purpose purpose, name_list *constants,
                  case_tables *tables, failure *why) {
  if (!respell_keys(case_keys(), root, why))
    return false;
  resolver r = {.pool = pool,
                .constants = constants,
                .coordinates = field_variables(pool),
                .tables = tables,
                .root = root,
                .purpose = purpose,
                .is_steady = purpose == TO_SOLVE && !node_child(root, "time"),
                .why = why};
  root->path = "";
  /* document_parse has judged a format that the file gives as a number, but not one from --set. */
  if (!resolve_child(&r, key_child(case_keys(), "format"), root, "format"))
    return false;
  const node *format = node_child(root, "format");
  return format_is_readable(format->number, CASE_FORMAT, format->where, why) &&
         resolve(&r, case_keys(), root) &&
         profiles_are_few_enough(node_child(root, "profiles"), why);
}
