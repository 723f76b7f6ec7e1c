/* Keywords may be written in any letter case; users' own names may not. */
#include "verify/schema/keys.h"

#include <string.h>
#include <strings.h>

static const struct { const char *variant, *keyword; } variants[] = {{"center", "centre"}};

bool spells(const char *text, const char *keyword) {
  for (int i = 0; i < COUNT(variants); i++)
    if (strcasecmp(text, variants[i].variant) == 0 && strcmp(keyword, variants[i].keyword) == 0)
      return true;
  return strcasecmp(text, keyword) == 0;
}

bool is_null(const node *n) {
  return n->kind == NODE_EMPTY || (n->kind == NODE_TEXT && spells(n->text, "null"));
}

const char *canonical_name(const key *section, const char *name) {
  if (key_child(section, "NAME"))
    return name;
  for (const key *k = case_keys(); k->path; k++) {
    const char *keyword = key_name_under(k, section);
    if (keyword && spells(name, keyword))
      return keyword;
  }
  return name;
}

const key *key_elsewhere(const char *name) {
  const key *found = NULL;
  int count = 0;
  for (const key *k = case_keys(); k->path; k++) {
    const char *dot = strrchr(k->path, '.'), *last = dot ? dot + 1 : k->path;
    if (*last && strcmp(last, "NAME") != 0 && spells(name, last) && count++ == 0)
      found = k;
  }
  return count == 1 ? found : NULL;
}

bool respell_keys(const key *section, node *map, failure *why) {
  if (key_child(section, "NAME"))
    return true;
  for (node *child = map->first; child; child = child->next) {
    const char *given = child->name;
    child->name = canonical_name(section, given);
    const node *twin = node_child(map, child->name);
    if (twin != child && twin->where.line == 0)
      return FAIL_INPUT(why, child->where, "the key '%s' is repeated, in another spelling", given);
    if (twin != child)
      return FAIL_INPUT(why, child->where,
                        "the key '%s' is repeated; it is first on line %d, in another spelling",
                        given, twin->where.line);
  }
  return true;
}

/* A user's own names may hold dots, as `expect.flux.outlet.below` shows, so there the name is all
 * but the last part, if that is a key of its section or if the rest names a section that the map
 * has. */
path_step first_step(arena *pool, const key *section, const node *map, const char *path) {
  const key *named = key_child(section, "NAME");
  const char *dot = named ? strrchr(path, '.') : strchr(path, '.');
  const char *head = dot ? arena_copy(pool, path, dot - path) : path;
  const bool ends_at_dot =
      dot && (!named || key_child(named, canonical_name(named, dot + 1)) ||
              (named->type == KEY_SECTION && node_child(map, head) && !node_child(map, path)));
  const char *name = canonical_name(section, ends_at_dot ? head : path);
  return (path_step){name, key_child(section, name), ends_at_dot ? dot + 1 : NULL};
}

static const char *canonical_under(arena *pool, const key *section, const char *path) {
  const path_step step = first_step(pool, section, NULL, path);
  if (!step.rest)
    return step.name;
  return arena_format(pool, "%s.%s", step.name,
                      step.key ? canonical_under(pool, step.key, step.rest) : step.rest);
}

const char *canonical_path(arena *pool, const char *path) {
  return canonical_under(pool, case_keys(), path);
}
