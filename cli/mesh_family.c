#include "cli/mesh_family.h"

#include "store/file_tree.h"

#include <stdlib.h>

static void add_items(arena *pool, const char *text, name_list *list) {
  do {
    text += strspn(text, " ");
    name_list_add(pool, list, arena_copy(pool, text, strcspn(text, ",")), 0);
    text += strcspn(text, ",");
  } while (*text++);
}

/* A shell expands ~ only in the first name of a list. */
static const char *find_file(arguments *a, const char *name) {
  const char *home = getenv("HOME");
  const char *other = home && starts_with(name, "~/")
                          ? path_within(&a->pool, home, name + strlen("~/"))
                          : path_beside(&a->pool, a->operands[0], name);
  return !exists(name) && exists(other) ? other : name;
}

static bool list_files(arguments *a, mesh_family *family, failure *why) {
  const place option = {"--meshes", 0};
  name_list names = {0};
  for (int k = 0; k < a->meshes.count; k++)
    if (exists(find_file(a, a->meshes.items[k]))) /* its commas are then part of its name */
      name_list_add(&a->pool, &names, a->meshes.items[k], 0);
    else
      add_items(&a->pool, a->meshes.items[k], &names);
  if (names.count > MAX_LEVELS)
    return FAIL_INPUT(why, option, "%d meshes are more than the limit of %d", names.count,
                      MAX_LEVELS);
  family->count = names.count;
  for (int k = 0; k < names.count; k++) {
    if (!*names.names[k])
      return FAIL_INPUT(why, option, "a name is empty; write the list as a.msh,b.msh,c.msh");
    const char *path = find_file(a, names.names[k]);
    if (!is_regular_file(path))
      return FAIL_INPUT(why, option, exists(path) ? "'%s' is not a file" : "there is no file '%s'",
                        path);
    for (int i = 0; i < k; i++)
      if (is_same_file(path, family->meshes[i].name))
        return FAIL_INPUT(why, option, "%s is listed twice", path);
    family->meshes[k] = (given_mesh){path, {path}};
  }
  return true;
}

/* Whether the option leaves alone the keys that --meshes replaces. */
static bool spares_mesh(arena *pool, const char *option, override_list list, failure *why) {
  for (int k = 0; k < list.count; k++) {
    const char *path = overridden_path(pool, list.items[k]);
    if (strcmp(path, "mesh") == 0 || strcmp(path, "mesh.file") == 0 ||
        strcmp(path, "mesh.simplices") == 0 || starts_with(path, "mesh.grid"))
      return FAIL_INPUT(why, (place){0},
                        "--meshes replaces the case's mesh, so it cannot be used with %s %s",
                        option, path);
  }
  return true;
}

bool parse_mesh_family(arguments *a, int usual, mesh_family *family, failure *why) {
  *family = (mesh_family){a->given[OPTION_LEVELS] ? a->levels : usual};
  if (a->size_factors)
    return FAIL_INPUT(why, (place){0}, "--size-factors needs --meshes with one .geo file");
  if (!a->given[OPTION_MESHES])
    return true;
  if (a->direction == IN_TIME)
    return FAIL_INPUT(why, (place){0},
                      "--in time keeps one mesh, so it cannot be used with --meshes; choose that "
                      "mesh with --set mesh.file=FILE");
  if (!spares_mesh(&a->pool, "--set", a->overrides, why) ||
      !spares_mesh(&a->pool, "--vary", a->variations, why) || !list_files(a, family, why))
    return false;
  return !a->given[OPTION_LEVELS] ||
         FAIL_INPUT(why, (place){0}, "each of --meshes is a level, so leave out --levels");
}
