#include "cli/mesh_family.h"

#include "store/file_tree.h"
#include "store/results_folder.h"
#include "verify/accuracy/user_case.h"
#include "verify/meshio/format_signs.h"
#include "verify/meshio/mesh_file.h"
#include "verify/process/gmsh.h"

#include <math.h>
#include <stdlib.h>

/* ---- The options ---- */

static bool count_levels(const name_list *list, place option, mesh_family *family, failure *why) {
  family->count = list->count;
  return list->count <= MAX_LEVELS ||
         FAIL_INPUT(why, option, "%d meshes are more than the limit of %d", list->count,
                    MAX_LEVELS);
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
      split_list(&a->pool, a->meshes.items[k], &names);
  if (!count_levels(&names, option, family, why))
    return false;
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
    if (name_shows(path, &(format_signs){.suffixes = ".geo"}))
      family->geometry = path;
    family->meshes[k] = (given_mesh){path, {path}};
  }
  return !family->geometry || family->count == 1 ||
         FAIL_INPUT(why, option, "%s must be the only file; --size-factors gives its levels",
                    family->geometry);
}

static given_mesh planned_mesh(arena *pool, const char *geometry, double factor) {
  const char *stem = file_name_for(pool, user_case_name(pool, geometry));
  return (given_mesh){arena_format(pool, "%s%s-%g.msh", meshes_folder, stem, factor),
                      {arena_format(pool, "%s (size factor %g)", geometry, factor)},
                      factor};
}

static int coarser_first(const void *one, const void *other) {
  const given_mesh *p = one, *q = other;
  return (p->size_factor < q->size_factor) - (p->size_factor > q->size_factor);
}

static bool list_factors(arguments *a, mesh_family *family, failure *why) {
  const place option = {"--size-factors", 0};
  name_list words = {0};
  split_list(&a->pool, a->size_factors, &words);
  if (!count_levels(&words, option, family, why))
    return false;
  for (int k = 0; k < words.count; k++) {
    char *end = NULL;
    const double factor = strtod(words.names[k], &end);
    if (*end || !isnormal(factor) || factor < 0)
      return FAIL_INPUT(why, option, "'%s' is not a positive number; write the list as 1,0.7,0.5",
                        words.names[k]);
    family->meshes[k] = planned_mesh(&a->pool, family->geometry, factor);
    for (int i = 0; i < k; i++)
      if (strcmp(family->meshes[i].name, family->meshes[k].name) == 0)
        return FAIL_INPUT(why, option, "%g is listed twice", factor);
  }
  qsort(family->meshes, family->count, sizeof *family->meshes, coarser_first);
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

static bool suits_meshes(arguments *a, failure *why) {
  if (a->direction == IN_TIME)
    return FAIL_INPUT(why, (place){0},
                      "--in time keeps one mesh, so it cannot be used with --meshes; choose that "
                      "mesh with --set mesh.file=FILE");
  return spares_mesh(&a->pool, "--set", a->overrides, why) &&
         spares_mesh(&a->pool, "--vary", a->variations, why);
}

bool parse_mesh_family(arguments *a, int usual, mesh_family *family, failure *why) {
  const int levels = a->given[OPTION_LEVELS] ? a->levels : usual;
  *family = (mesh_family){levels};
  if (a->given[OPTION_MESHES] && !(suits_meshes(a, why) && list_files(a, family, why)))
    return false;
  if (a->size_factors && !family->geometry)
    return FAIL_INPUT(why, (place){0}, "--size-factors needs --meshes with one .geo file");
  if (family->geometry && !a->size_factors) { /* each has about 2^(dim/2) times the cells */
    family->count = a->given[OPTION_LEVELS] ? levels : RICHARDSON_LEVELS;
    for (int k = 0; k < family->count; k++)
      family->meshes[k] =
          planned_mesh(&a->pool, family->geometry, ldexp(k % 2 ? 0.7 : 1, -(k / 2)));
    return true;
  }
  if (a->given[OPTION_MESHES] && a->given[OPTION_LEVELS])
    return FAIL_INPUT(why, (place){0}, "each of the %s is a level, so leave out --levels",
                      a->size_factors ? "--size-factors" : "--meshes");
  return !a->size_factors || list_factors(a, family, why);
}

/* ---- Gmsh ---- */

static bool generate(arguments *a, geo_file *g, given_mesh *mesh, failure *why) {
  if (!a->given[OPTION_QUIET])
    fprintf(stderr, "Meshing %s\n",
            make_printable(arena_format(&a->pool, "%s", mesh->content.path)));
  return run_gmsh(&a->pool, g, mesh->size_factor, &mesh->content, why);
}

/* A factor that is mistyped would keep Gmsh busy for hours. */
static bool is_within_limit(const geo_file *g, const given_mesh *made, const given_mesh *finest,
                            failure *why) {
  const double growth = pow(made->size_factor / finest->size_factor, g->dim);
  return growth * (double)made->content.size <= MAX_MESH_BYTES ||
         FAIL_INPUT(
             why, ((place){finest->content.path, 0}),
             "the mesh would have about %.2g times the cells of the factor %g, and exceed the "
             "limit of %d MiB for its file",
             growth, made->size_factor, MAX_MESH_BYTES >> 20);
}

bool generate_meshes(arguments *a, mesh_family *family, failure *why) {
  geo_file g = {family->geometry};
  given_mesh *meshes = family->meshes;
  for (int k = 0; g.path && k < family->count; k++) {
    const bool was_known = g.has_own_factor;
    if ((k > 0 && !is_within_limit(&g, &meshes[k - 1], &meshes[family->count - 1], why)) ||
        !generate(a, &g, &meshes[k], why))
      return false;
    /* The file's own factor was equal to the first, and so was taken for that. */
    if (k == 1 && g.has_own_factor && !was_known && !generate(a, &g, meshes, why))
      return false;
  }
  for (int k = 0; k < g.warnings.count; k++)
    fprintf(stderr, "weakflow: warning: Gmsh says: %s\n", g.warnings.names[k]);
  return true;
}
