/* --set KEY=VALUE: an edit of the case file's tree, made before the tree is checked. */
#include "verify/keys.h"

#include <string.h>

/* The first name of a dotted path. A user's own names may hold dots, as `expect.flux.outlet.below`
 * shows, so there the name is all but the last part, if that is a key of its section or if the
 * rest names a section that the map has. */
static const char *first_name(arena *pool, const key *section, const node *map, const char *path) {
  const key *named = key_child(section, "NAME");
  const char *dot = named ? strrchr(path, '.') : strchr(path, '.');
  if (!dot)
    return path;
  const char *name = arena_copy(pool, path, dot - path);
  const bool ends_at_dot =
      !named || key_child(named, dot + 1) ||
      (named->type == KEY_SECTION && node_child(map, name) && !node_child(map, path));
  return ends_at_dot ? name : path;
}

static bool set(arena *pool, const key *section, node *map, const char *path, node *value,
                failure *why) {
  expand_shorthand(pool, section, map);
  if (map->kind != NODE_MAP) {
    map->kind = NODE_MAP;
    map->first = NULL;
  }
  const char *name = first_name(pool, section, map, path), *rest = path + strlen(name);
  const key *k = key_child(section, name);
  node *child = node_child(map, name);
  if (value->kind == NODE_EMPTY && !child)
    return FAIL_INPUT(why, value->where, "the case has no '%s' to remove", name);
  if (!child)
    child = node_append(pool, map, (node){.where = value->where, .name = name});
  if (*rest && k && k->type != KEY_SECTION)
    return FAIL_INPUT(why, value->where, "'%s' has no keys of its own; set it as a whole", name);
  if (*rest && k)
    return set(pool, k, child, rest + 1, value, why);
  if (value->kind == NODE_EMPTY) {
    node_remove(map, child);
  } else { /* if the key is unknown, resolve_keys will say so */
    value->name = name;
    value->next = child->next;
    *child = *value;
  }
  return true;
}

static bool takes_text(arena *pool, const char *path) {
  for (const key *k = case_keys; k;) {
    const char *name = first_name(pool, k, NULL, path);
    k = key_child(k, name);
    path += strlen(name);
    if (!*path++)
      return k && k->type == KEY_TEXT;
  }
  return false;
}

bool override_key(arena *pool, node *root, const char *assignment, failure *why) {
  const place where = {arena_format(pool, "--set %s", assignment), 0};
  const char *equals = strchr(assignment, '=');
  if (!equals || equals == assignment || !equals[1 + strspn(equals + 1, " \t")])
    return FAIL_INPUT(why, where, "expected KEY=VALUE");
  const char *path = make_printable(arena_copy(pool, assignment, equals - assignment));
  const char *text = arena_format(pool, "%s", equals + 1);

  /* A title or a file name is taken as it stands, whatever it would mean in YAML. */
  node *value = &(node){.kind = NODE_TEXT, .where = where, .text = text};
  if ((!takes_text(pool, path) || strcmp(text, "null") == 0) &&
      !document_parse(pool, &(file_content){where.file, text, strlen(text)}, SETTING_DOCUMENT,
                      &value, why))
    return false;
  return set(pool, case_keys, root, path, value, why);
}
