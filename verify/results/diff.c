#include "verify/results/diff.h"

#include "verify/base/json_keys.h"
#include "verify/base/numbers.h"
#include "verify/results/run_entry.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const list_names[DIFF_LISTS] = {[DIFF_PROVENANCE] = "provenance",
                                                   [DIFF_RUNS] = "runs",
                                                   [DIFF_SETTINGS] = "settings",
                                                   [DIFF_VALUES] = "values",
                                                   [DIFF_VERDICTS] = "verdicts",
                                                   [DIFF_ITERATIONS] = "iterations",
                                                   [DIFF_TIMES] = "times"};

static json_t *list_of(const json_t *changes, diff_list list) {
  return json_object_get(changes, list_names[list]);
}

static change_view view_change(const json_t *item) {
  return (change_view){.id = text_at(item, "id"),
                       .name = text_at(item, "name"),
                       .old = json_object_get(item, "old"),
                       .new = json_object_get(item, "new"),
                       .change = number_at(item, "change")};
}

int change_count(const json_t *changes, diff_list list) {
  return (int)json_array_size(list_of(changes, list));
}

change_view change_in(const json_t *changes, diff_list list, int index) {
  return view_change(json_array_get(list_of(changes, list), index));
}

int unmoved_count(const json_t *changes) {
  return (int)json_integer_value(json_object_get(changes, "unmoved"));
}

/* Something of the old results, and its counterpart in the new. Either may be NULL. */
typedef struct {
  const json_t *old, *new;
} pair;

static pair members(pair p, const char *key) {
  return (pair){json_object_get(p.old, key), json_object_get(p.new, key)};
}

static pair top_levels(pair results, top_key key) {
  return (pair){top_level(results.old, key), top_level(results.new, key)};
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

static json_t *note(json_t *changes, diff_list list, const char *id, const char *name, pair p) {
  return append_to(
      changes, list_names[list],
      json_pack("{ss* ss* sO? sO?}", "id", id, "name", name, "old", p.old, "new", p.new));
}

static void set_change(json_t *item, pair p) {
  const double change = (number_of(p.new) - number_of(p.old)) / fabs(number_of(p.old));
  json_object_set_new(item, "change", json_of_number(change));
}

static void note_number(json_t *changes, diff_list list, const char *id, const char *name, pair p) {
  set_change(note(changes, list, id, name, p), p);
}

static void compare_members(json_t *changes, diff_list list, const char *id, pair objects) {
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
static bool is_noise(const run_view *old, const run_view *new, const char *name, pair value) {
  const double default_tolerance = 1e-9;
  const double tolerance =
      fmin(fmin(old->settings.tolerance, new->settings.tolerance), default_tolerance);
  return fabs(number_of(value.new) - number_of(value.old)) <=
         tolerance * fmin(scale_in(old, name), scale_in(new, name)) +
             round_off_in(number_of(value.new));
}

/* The gauge values if the pressure's level adds the same to both, or else the values themselves. */
static pair measured_values(const run_view *old, const run_view *new, const char *name) {
  const pair gauge = members((pair){old->gauge, new->gauge}, name);
  const double shift =
      value_in(new, name) - number_of(gauge.new) - (value_in(old, name) - number_of(gauge.old));
  return fabs(shift) <= round_off_of_level(new, name)
             ? gauge
             : members((pair){old->values, new->values}, name);
}

static void compare_values(json_t *changes, const char *id, const run_view *old,
                           const run_view *new) {
  const pair values = {old->values, new->values};
  json_t *names = all_keys(values), *unmoved = json_object_get(changes, "unmoved");
  FOR_NAMES(name, names) {
    const pair measured = measured_values(old, new, name);
    if (differ(measured) && !is_noise(old, new, name, measured))
      set_change(note(changes, DIFF_VALUES, id, name, members(values, name)), measured);
    else
      json_integer_set(unmoved, json_integer_value(unmoved) + 1);
  }
  json_decref(names);
}

/* A change quotes both sides as they are stored, so what it quotes is taken by its key. */
static void compare_runs(json_t *changes, const char *id, pair runs) {
  static const char *const counts[] = {"iterations", "factorisations"};
  const bool has_other_status = differ(members(runs, "status"));
  if (has_other_status)
    note(changes, DIFF_RUNS, id, NULL, members(runs, "status"));
  if (!runs.old || !runs.new)
    return;
  const run_view old = view_run(runs.old), new = view_run(runs.new);
  compare_members(changes, DIFF_SETTINGS, id, (pair){old.settings.json, new.settings.json});
  if (!has_other_status) /* or one of them has no values at all */
    compare_values(changes, id, &old, &new);
  for (int k = 0; k < COUNT(counts); k++)
    if (differ(members(runs, counts[k])))
      note_number(changes, DIFF_ITERATIONS, id, counts[k], members(runs, counts[k]));
  if (differ(members(runs, "seconds")))
    note_number(changes, DIFF_TIMES, id, NULL, members(runs, "seconds"));
}

static void compare_verdicts(json_t *changes, const char *id, pair checks) {
  if (differ(members(checks, "verdict")))
    note(changes, DIFF_VERDICTS, id, NULL, members(checks, "verdict"));
}

/* The list's items by their ids, in which `from` at the start is replaced by `to`. */
static json_t *index_by_id(const json_t *list, const char *from, const char *to) {
  json_t *index = json_object();
  FOR_ITEMS(item, list) {
    arena pool = {0};
    const char *id = id_of(item);
    if (starts_with(id, from))
      id = arena_format(&pool, "%s%s", to, id + strlen(from));
    json_object_set(index, id, (json_t *)item);
    arena_release(&pool);
  }
  return index;
}

/* Two single cases are compared whatever their names. */
static void compare_items(json_t *changes, pair results, top_key list,
                          void (*compare)(json_t *changes, const char *id, pair items)) {
  const pair runs = top_levels(results, TOP_RUNS), lists = top_levels(results, list);
  const bool are_single = json_array_size(runs.old) == 1 && json_array_size(runs.new) == 1;
  json_t *old = index_by_id(lists.old, are_single ? id_of(json_array_get(runs.old, 0)) : "",
                            are_single ? id_of(json_array_get(runs.new, 0)) : "");
  json_t *new = index_by_id(lists.new, "", ""), *ids = all_keys((pair){old, new});
  FOR_NAMES(id, ids)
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
static double relative_size(change_view item) { return fmin(fabs(item.change), INFINITY); }

/* In seconds, since the shortest solves vary most in proportion. */
static double absolute_size(change_view item) {
  return fmin(fabs(number_of(item.new) - number_of(item.old)), INFINITY);
}

static double severity(change_view item) {
  return 2 * (strcmp(string_of(item.new), "fail") == 0) +
         (strcmp(string_of(item.old), "fail") == 0);
}

static void sort(json_t *list, double (*size_of)(change_view item)) {
  const size_t count = json_array_size(list);
  ranked *ranking = allocate((count + 1) * sizeof *ranking);
  for (size_t k = 0; k < count; k++)
    ranking[k] = (ranked){json_incref(json_array_get(list, k)),
                          size_of(view_change(json_array_get(list, k))), k};
  qsort(ranking, count, sizeof *ranking, larger_first);
  for (size_t k = 0; k < count; k++)
    json_array_set_new(list, k, ranking[k].item);
  free(ranking);
}

json_t *changes_between(const json_t *old, const json_t *new) {
  const pair results = {old, new};
  json_t *changes = json_pack("{si}", "format", 1);
  for (diff_list list = 0; list < DIFF_LISTS; list++) {
    json_object_set_new(changes, list_names[list], json_array());
    if (list == DIFF_VALUES)
      json_object_set_new(changes, "unmoved", json_integer(0));
  }
  compare_members(changes, DIFF_PROVENANCE, NULL, top_levels(results, TOP_PROVENANCE));
  compare_items(changes, results, TOP_RUNS, compare_runs);
  compare_items(changes, results, TOP_CHECKS, compare_verdicts);
  sort(list_of(changes, DIFF_VALUES), relative_size);
  sort(list_of(changes, DIFF_VERDICTS), severity);
  sort(list_of(changes, DIFF_ITERATIONS), relative_size);
  sort(list_of(changes, DIFF_TIMES), absolute_size);
  return changes;
}
