#include "verify/results/diff.h"

#include "verify/base/arena.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Something of the old results, and its counterpart in the new. Either may be NULL. */
typedef struct {
  const json_t *old, *new;
} pair;

static pair members(pair p, const char *key) {
  return (pair){json_object_get(p.old, key), json_object_get(p.new, key)};
}

/* An object with the keys of both. */
static json_t *all_keys(pair p) {
  json_t *keys = json_object();
  json_object_update(keys, (json_t *)p.old);
  json_object_update(keys, (json_t *)p.new);
  return keys;
}

static bool differ(pair p) {
  if (json_is_number(p.old) && json_is_number(p.new))
    return number_of(p.old) != number_of(p.new);
  return (p.old || p.new) && !json_equal(p.old, p.new);
}

static json_t *note(json_t *changes, const char *list, const char *id, const char *name, pair p) {
  return append_to(
      changes, list,
      json_pack("{ss* ss* sO? sO?}", "id", id, "name", name, "old", p.old, "new", p.new));
}

static void note_number(json_t *changes, const char *list, const char *id, const char *name,
                        pair p) {
  const double change = (number_of(p.new) - number_of(p.old)) / fabs(number_of(p.old));
  json_object_set_new(note(changes, list, id, name, p), "change", json_of_number(change));
}

static void compare_members(json_t *changes, const char *list, const char *id, pair objects) {
  json_t *keys = all_keys(objects), *either = NULL;
  const char *key = NULL;
  json_object_foreach(keys, key, either) {
    if (json_is_object(either))
      compare_members(changes, list, id, members(objects, key));
    else if (differ(members(objects, key)))
      note(changes, list, id, key, members(objects, key));
  }
  json_decref(keys);
}

/* A value that is zero but for noise would head the list with a change of hundreds of per cent. */
static bool is_noise(pair runs, const char *name) {
  const double default_tolerance = 1e-9;
  const pair values = members(members(runs, "values"), name),
             scales = members(members(runs, "scales"), name);
  const pair tolerances = members(members(runs, "settings"), "solver.tolerance");
  const double tolerance =
      fmin(fmin(number_of(tolerances.old), number_of(tolerances.new)), default_tolerance);
  return fabs(number_of(values.new) - number_of(values.old)) <=
         tolerance * fmin(number_of(scales.old), number_of(scales.new));
}

static void compare_values(json_t *changes, const char *id, pair runs) {
  json_t *keys = all_keys(members(runs, "values")), *either = NULL;
  json_t *unmoved = json_object_get(changes, "unmoved");
  const char *name = NULL;
  json_object_foreach(keys, name, either) {
    const pair values = members(members(runs, "values"), name);
    if (differ(values) && !is_noise(runs, name))
      note_number(changes, "values", id, name, values);
    else
      json_integer_set(unmoved, json_integer_value(unmoved) + 1);
  }
  json_decref(keys);
}

static void compare_runs(json_t *changes, const char *id, pair runs) {
  static const char *const counts[] = {"iterations", "factorisations"};
  const bool has_other_status = differ(members(runs, "status"));
  if (has_other_status)
    note(changes, "runs", id, NULL, members(runs, "status"));
  if (!runs.old || !runs.new)
    return;
  compare_members(changes, "settings", id, members(runs, "settings"));
  if (!has_other_status) /* or one of them has no values at all */
    compare_values(changes, id, runs);
  for (int k = 0; k < COUNT(counts); k++)
    if (differ(members(runs, counts[k])))
      note_number(changes, "iterations", id, counts[k], members(runs, counts[k]));
  if (differ(members(runs, "seconds")))
    note_number(changes, "times", id, NULL, members(runs, "seconds"));
}

static void compare_verdicts(json_t *changes, const char *id, pair checks) {
  if (differ(members(checks, "verdict")))
    note(changes, "verdicts", id, NULL, members(checks, "verdict"));
}

/* The list's items by their ids, in which `from` at the start is replaced by `to`. */
static json_t *index_by_id(const json_t *list, const char *from, const char *to) {
  json_t *index = json_object();
  FOR_ITEMS(item, list) {
    arena pool = {0};
    const char *id = text_at(item, "id");
    if (starts_with(id, from))
      id = arena_format(&pool, "%s%s", to, id + strlen(from));
    json_object_set(index, id, (json_t *)item);
    arena_release(&pool);
  }
  return index;
}

/* Two single cases are compared whatever their names. */
static void compare_items(json_t *changes, pair results, const char *list,
                          void (*compare)(json_t *changes, const char *id, pair items)) {
  const pair runs = members(results, "runs"), lists = members(results, list);
  const bool are_single = json_array_size(runs.old) == 1 && json_array_size(runs.new) == 1;
  json_t *old = index_by_id(lists.old, are_single ? text_at(json_array_get(runs.old, 0), "id") : "",
                            are_single ? text_at(json_array_get(runs.new, 0), "id") : "");
  json_t *new = index_by_id(lists.new, "", ""), *ids = all_keys((pair){old, new}), *either = NULL;
  const char *id = NULL;
  json_object_foreach(ids, id, either)
    compare(changes, id, members((pair){old, new}, id));
  json_decref(ids);
  json_decref(old);
  json_decref(new);
}

typedef struct {
  json_t *item;
  double size;
  size_t place;
} ranked;

static int larger_first(const void *a, const void *b) {
  const ranked *x = a, *y = b;
  return x->size != y->size ? (x->size < y->size) - (x->size > y->size)
                            : (x->place > y->place) - (x->place < y->place);
}

/* A number that comes or goes, or leaves zero, counts as the largest change. */
static double relative_size(const json_t *item) {
  return fmin(fabs(number_at(item, "change")), INFINITY);
}

/* In seconds, since the shortest solves vary most in proportion. */
static double absolute_size(const json_t *item) {
  return fmin(fabs(number_at(item, "new") - number_at(item, "old")), INFINITY);
}

static double severity(const json_t *item) {
  return 2 * text_is(item, "new", "fail") + text_is(item, "old", "fail");
}

static void sort(json_t *list, double (*size_of)(const json_t *item)) {
  const size_t count = json_array_size(list);
  ranked *ranking = allocate((count + 1) * sizeof *ranking);
  for (size_t k = 0; k < count; k++)
    ranking[k] =
        (ranked){json_incref(json_array_get(list, k)), size_of(json_array_get(list, k)), k};
  qsort(ranking, count, sizeof *ranking, larger_first);
  for (size_t k = 0; k < count; k++)
    json_array_set_new(list, k, ranking[k].item);
  free(ranking);
}

json_t *changes_between(const json_t *old, const json_t *new) {
  const pair results = {old, new};
  json_t *changes =
      json_pack("{si s[] s[] s[] s[] si s[] s[] s[]}", "format", 1, "provenance", "runs",
                "settings", "values", "unmoved", 0, "verdicts", "iterations", "times");
  compare_members(changes, "provenance", NULL, members(results, "provenance"));
  compare_items(changes, results, "runs", compare_runs);
  compare_items(changes, results, "checks", compare_verdicts);
  sort(json_object_get(changes, "values"), relative_size);
  sort(json_object_get(changes, "verdicts"), severity);
  sort(json_object_get(changes, "iterations"), relative_size);
  sort(json_object_get(changes, "times"), absolute_size);
  return changes;
}
