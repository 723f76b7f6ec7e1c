/* Which tables, constants and definitions a case depends on. */
#include "verify/schema/keys.h"

typedef struct {
  name_list names;    /* the tables, the constants, and then the definitions */
  const node **nodes; /* of each name */
  bool *is_used;
} search;

static bool gives_names(const key *k) {
  const key *named = key_child(k, "NAME");
  return named && (named->type == KEY_CONSTANT || named->type == KEY_DEFINITION);
}

static void list_names(arena *pool, search *s, const node *root, const char *section) {
  FOR_CHILDREN(map, root)
    if (spells(map->name, section) && map->kind == NODE_MAP)
      FOR_CHILDREN(n, map) {
        int count = s->names.count;
        *APPEND(pool, s->nodes, count) = n;
        name_list_add(pool, &s->names, n->name, 0);
      }
}

static void mark_formula(search *s, const node *n) {
  if (n->kind == NODE_TEXT)
    formula_mark_names(n->text, &s->names, s->is_used);
}

static void mark_under(search *s, const key *k, const node *n) {
  const bool holds_words =
      k->type == KEY_TEXT || k->type == KEY_CHOICE || k->type == KEY_FLAG || k->type == KEY_NAMES;
  if (k->type != KEY_SECTION && !holds_words) {
    mark_formula(s, n);
    FOR_CHILDREN(item, n)
      mark_formula(s, item);
  } else if (k->type == KEY_SECTION && n->kind == NODE_MAP && !gives_names(k)) {
    FOR_CHILDREN(child, n) {
      const key *own = key_child(k, canonical_name(k, child->name));
      if (own)
        mark_under(s, own, child);
    }
  }
}

name_list names_in_use(arena *pool, const node *root) {
  search s = {0};
  list_names(pool, &s, root, "tables");
  const int tables = s.names.count;
  list_names(pool, &s, root, "constants");
  list_names(pool, &s, root, "definitions");
  name_list used = {0};
  if (!s.nodes)
    return used;
  s.is_used = arena_allocate(pool, s.names.count, sizeof *s.is_used);
  mark_under(&s, case_keys(), root);
  for (int k = s.names.count - 1; k >= tables; k--) /* each may use only those before it */
    if (s.is_used[k])
      mark_formula(&s, s.nodes[k]);
  for (int k = 0; k < s.names.count; k++)
    if (s.is_used[k])
      name_list_add(pool, &used, s.names.names[k], 0);
  return used;
}
