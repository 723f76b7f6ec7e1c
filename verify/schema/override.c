/* --set KEY=VALUE: an edit of the case file's tree, made before the tree is checked. */
#include "verify/schema/keys.h"

#include <string.h>

static bool set(arena *pool, const key *section, node *map, const char *path, node *value,
                failure *why) {
  expand_shorthand(pool, section, map);
  if (map->kind != NODE_MAP) {
    map->kind = NODE_MAP;
    map->first = NULL;
  }
  if (!respell_keys(section, map, why))
    return false;
  const path_step step = first_step(pool, section, map, path);
  const char *name = step.name;
  node *child = node_child(map, name);
  if (is_null(value) && !child)
    return FAIL_INPUT(why, value->where, "the case has no '%s' to remove", name);
  if (!child)
    child = node_append(pool, map, (node){.where = value->where, .name = name});
  if (step.rest && step.key && step.key->type != KEY_SECTION)
    return FAIL_INPUT(why, value->where, "'%s' has no keys of its own; set it as a whole", name);
  if (step.rest && step.key)
    return set(pool, step.key, child, step.rest, value, why);
  if (is_null(value)) {
    node_remove(map, child);
  } else { /* if the key is unknown, resolve_keys will say so */
    value->name = name;
    value->next = child->next;
    *child = *value;
  }
  return true;
}

static bool takes_text(arena *pool, const char *path) {
  path_step step = {.key = case_keys(), .rest = path};
  while (step.key && step.rest)
    step = first_step(pool, step.key, NULL, step.rest);
  return step.key && step.key->type == KEY_TEXT;
}

const char *overridden_path(arena *pool, const char *assignment) {
  return canonical_path(pool,
                        make_printable(arena_copy(pool, assignment, strcspn(assignment, "="))));
}

bool override_key(arena *pool, node *root, const char *option, const char *assignment,
                  failure *why) {
  const place where = {arena_format(pool, "%s %s", option, assignment), 0};
  const char *equals = strchr(assignment, '=');
  if (!equals || equals == assignment || !equals[1 + strspn(equals + 1, " \t")])
    return FAIL_INPUT(why, where, "expected KEY=VALUE");
  const char *path = overridden_path(pool, assignment);
  const char *text = arena_format(pool, "%s", equals + 1);

  /* A title or a file name is taken as it stands, whatever it would mean in YAML. */
  node *value = &(node){.kind = NODE_TEXT, .where = where, .text = text};
  if (!takes_text(pool, path) &&
      !document_parse(pool, &(file_content){where.file, text, strlen(text)}, SETTING_DOCUMENT,
                      &value, why))
    return false;
  return set(pool, case_keys(), root, path, value, why);
}
