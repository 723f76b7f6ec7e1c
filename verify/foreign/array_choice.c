#include "verify/foreign/array_choice.h"

#include "verify/base/text.h"

#include <stdio.h>
#include <strings.h>

static const char *const velocity_names[] = {"u", "v", "velocity", "vel", "uh", "u_h", NULL};
static const char *const pressure_names[] = {"p",  "pressure", "pres", "press", "static_pressure",
                                             "ph", "p_h",      NULL};

/* A component is named by one of these marks, before or after one of the velocity's names. */
static const char *const marks[][WF_MAX_DIM] = {
    {"x", "y", "z"},    {"_x", "_y", "_z"}, {" x", " y", " z"}, {".x", ".y", ".z"},
    {"x_", "y_", "z_"}, {"x-", "y-", "z-"}, {"0", "1", "2"},    {"1", "2", "3"},
    {"_0", "_1", "_2"}, {"_1", "_2", "_3"}, {":0", ":1", ":2"}};

typedef enum { SCALAR, VECTOR } array_rank;

static bool has_rank(const vtk_array *a, array_rank rank) {
  return rank == SCALAR ? a->components == 1 : a->components == 2 || a->components == 3;
}

typedef struct {
  const vtk_array *array, *rival; /* the second has another name, and would do as well */
} match;

static void offer(match *m, const vtk_array *a, vtk_location preferred) {
  if (m->array && strcmp(m->array->name, a->name) != 0)
    m->rival = a;
  else if (!m->array || (a->location == preferred && m->array->location != preferred))
    m->array = a;
}

/* Without names, any array but those that VTK adds for itself. */
static match match_names(array_request r, array_rank rank, const char *const names[]) {
  match m = {0};
  for (int k = 0; k < r.data->array_count; k++) {
    const vtk_array *a = &r.data->arrays[k];
    bool is_named = !names && !starts_with(a->name, "vtk");
    for (int n = 0; names && names[n]; n++)
      is_named |= strcasecmp(a->name, names[n]) == 0;
    if (is_named && has_rank(a, rank))
      offer(&m, a, r.preferred);
  }
  return m;
}

static const vtk_array *find_named(array_request r, array_rank rank, const char *name) {
  match exact = {0};
  for (int k = 0; k < r.data->array_count; k++)
    if (has_rank(&r.data->arrays[k], rank) && strcmp(r.data->arrays[k].name, name) == 0)
      offer(&exact, &r.data->arrays[k], r.preferred);
  const match m = exact.array ? exact : match_names(r, rank, (const char *const[]){name, NULL});
  return m.rival ? NULL : m.array;
}

/* The list has commas between its names. Those after the first `dim` are not looked at. */
static bool find_components(array_request r, const char *list, int dim, array_choice *choice) {
  *choice = (array_choice){dim};
  for (int i = 0; i < dim; i++) {
    char name[256];
    list += strspn(list, ", ");
    const int length = (int)strcspn(list, ",");
    snprintf(name, sizeof name, "%.*s", length, list);
    list += length;
    const vtk_array *a = choice->arrays[i] = find_named(r, SCALAR, name);
    if (!a || (i > 0 && a->location != r.preferred))
      return false;
    r.preferred = a->location;
  }
  return true;
}

static bool find_usual_components(array_request r, int dim, array_choice *choice) {
  if (find_components(r, "u,v,w", dim, choice))
    return true;
  for (const char *const *stem = velocity_names; *stem; stem++)
    for (int k = 0; k < COUNT(marks); k++) {
      const char *s = *stem, *const *m = marks[k];
      char after[64], before[64];
      snprintf(after, sizeof after, "%s%s,%s%s,%s%s", s, m[0], s, m[1], s, m[2]);
      snprintf(before, sizeof before, "%s%s,%s%s,%s%s", m[0], s, m[1], s, m[2], s);
      if (find_components(r, after, dim, choice) || find_components(r, before, dim, choice))
        return true;
    }
  return false;
}

/* Says why no array is the `quantity`, and lists them. */
static bool refuse(array_request r, const char *quantity, const char *form, match m, failure *why) {
  enum { MOST_LISTED = 12 };
  arena pool = {0};
  const int read = r.data->array_count, count = read + r.data->unread_count;
  const char *list = count ? "The arrays are" : "The file has no arrays";
  for (int k = 0; k < count && k < MOST_LISTED; k++) {
    const vtk_array *a = k < read ? &r.data->arrays[k] : &r.data->unread[k - read];
    list = arena_format(&pool, "%s%s '%.40s' (%d at each %s)", list, k ? "," : "", a->name,
                        a->components, a->location == VTK_AT_CELLS ? "cell" : "point");
  }
  if (count > MOST_LISTED)
    list = arena_format(&pool, "%s and %d more", list, count - MOST_LISTED);
  char *text =
      r.name ? arena_format(&pool, "the %s '%.80s' is not %s", quantity, r.name, form)
      : m.array && m.rival
          ? arena_format(&pool, "the %s could be '%.40s' or '%.40s', so it must be named", quantity,
                         m.array->name, m.rival->name)
          : arena_format(&pool, "no array looks like the %s, so it must be named", quantity);
  describe_failure(why, EXIT_BAD_INPUT, (place){r.data->path}, "%s",
                   make_printable(arena_format(&pool, "%s. %s", text, list)));
  arena_release(&pool);
  return false;
}

bool choose_velocity(array_request r, int dim, array_choice *choice, failure *why) {
  match m =
      r.name ? (match){find_named(r, VECTOR, r.name)} : match_names(r, VECTOR, velocity_names);
  if (!m.array &&
      (r.name ? find_components(r, r.name, dim, choice) : find_usual_components(r, dim, choice)))
    return true;
  if (!m.array && !r.name)
    m = match_names(r, VECTOR, NULL);
  if (!m.array || m.rival)
    return refuse(r, "velocity", "a vector array, nor a list with a scalar one for each axis", m,
                  why);
  *choice = (array_choice){1, {m.array}};
  return m.array->components >= dim ||
         FAIL_INPUT(why, (place){r.data->path},
                    "the velocity '%.40s' has 2 components, but the mesh has 3 dimensions",
                    m.array->name);
}

bool choose_pressure(array_request r, bool has_own_file, array_choice *choice, failure *why) {
  match m =
      r.name ? (match){find_named(r, SCALAR, r.name)} : match_names(r, SCALAR, pressure_names);
  if (!m.array && !r.name && has_own_file)
    m = match_names(r, SCALAR, NULL);
  if (m.rival || (!m.array && (r.name || has_own_file)))
    return refuse(r, "pressure", "a scalar array", m, why);
  *choice = (array_choice){m.array != NULL, {m.array}};
  return true;
}
