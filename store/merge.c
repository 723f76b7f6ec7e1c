#include "store/merge.h"

#include "store/shard.h"
#include "verify/results/results.h"
#include "verify/results/study_record.h"

typedef struct {
  arena pool;
  const merge_part *parts;
  int count;
  json_t *merged;
  failure *why;
} merger;

#define FOR_PARTS(part, m)                                                                         \
  for (const merge_part *(part) = (m)->parts; (part) < (m)->parts + (m)->count; (part)++)

static json_t *list_of(const merge_part *part, const char *key) {
  return json_object_get(part->results, key);
}

/* ---- Provenance ---- */

static const char *version_of(arena *pool, const json_t *results) {
  const json_t *p = json_object_get(results, "provenance");
  return arena_format(pool, "%.50s (commit %.50s, sources %.50s)", text_at(p, "version"),
                      text_at(p, "commit"), text_at(p, "sources"));
}

/* Shards are judged here, so they must come from this version. */
static bool have_one_version(merger *m) {
  const bool are_shards = is_shard(m->parts->results);
  const char *version = version_of(&m->pool, are_shards ? m->merged : m->parts->results);
  FOR_PARTS(part, m)
    if (strcmp(version_of(&m->pool, part->results), version) != 0)
      return FAIL_INPUT(
          m->why, ((place){part->folder, 0}),
          "comes from another version of weakflow: %s, and %s %s",
          version_of(&m->pool, part->results),
          are_shards ? "this is" : arena_format(&m->pool, "%s from", m->parts->folder), version);
  return true;
}

/* The latest date, and every processor, compiler and set of flags. */
static void merge_provenance(merger *m) {
  static const char *const keys[] = {"compiler", "flags", "cpu"};
  json_t *own = json_object_get(m->merged, "provenance");
  json_object_clear(own);
  json_object_update(own, list_of(m->parts, "provenance"));
  FOR_PARTS(part, m) {
    const json_t *other = list_of(part, "provenance");
    if (strcmp(text_at(other, "date"), text_at(own, "date")) > 0)
      json_object_set(own, "date", json_object_get(other, "date"));
    for (int k = 0; k < COUNT(keys); k++)
      if (!strstr(text_at(own, keys[k]), text_at(other, keys[k])))
        json_object_set_new(own, keys[k],
                            json_sprintf("%s; %s", text_at(own, keys[k]), text_at(other, keys[k])));
  }
}

/* ---- Whole results ---- */

static bool join_wholes(merger *m) {
  static const char *const lists[] = {"runs", "convergence", "checks", "comparisons", "studies"};
  FOR_PARTS(part, m) {
    FOR_ITEMS(study, list_of(part, "studies"))
      for (const merge_part *other = m->parts; other < part; other++)
        if (find_by(list_of(other, "studies"), "id", text_at(study, "id")))
          return FAIL_INPUT(m->why, (place){0},
                            "the study %.200s is repeated: it is in %s and in %s",
                            text_at(study, "id"), other->folder, part->folder);
    for (int k = 0; k < COUNT(lists); k++)
      json_array_extend(json_object_get(m->merged, lists[k]), list_of(part, lists[k]));
  }
  return true;
}

/* ---- Shards ---- */

static const json_t *shard_of(const merge_part *part) { return list_of(part, "shard"); }
static const json_t *solves_of(const merge_part *part) {
  return json_object_get(shard_of(part), "solves");
}

static bool is_well_formed(const merge_part *part, failure *why) {
  int index = 0, count = 0;
  return (json_unpack((json_t *)shard_of(part), "{si si}", "index", &index, "count", &count) == 0 &&
          index >= 1 && index <= count && count <= MAX_SHARDS &&
          json_array_size(solves_of(part)) > 0) ||
         FAIL_INPUT(why, ((place){part->folder, 0}), "its description as a shard is damaged");
}

static bool are_siblings(const merge_part *one, const merge_part *other) {
  return number_at(shard_of(one), "count") == number_at(shard_of(other), "count") &&
         text_is(shard_of(one), "command", text_at(shard_of(other), "command")) &&
         json_equal(solves_of(one), solves_of(other));
}

/* The one with most siblings, so that a stranger is blamed wherever it stands in the list. */
static const merge_part *most_typical(const merger *m) {
  const merge_part *best = m->parts;
  int most = 0;
  for (const merge_part *part = m->parts; part < m->parts + m->count && 2 * most <= m->count;
       part++) {
    int siblings = 0;
    FOR_PARTS(other, m)
      siblings += are_siblings(part, other);
    best = siblings > most ? part : best;
    most = siblings > most ? siblings : most;
  }
  return best;
}

static bool refuse_stranger(const merge_part *stranger, const merge_part *model, failure *why) {
  const json_t *own = shard_of(stranger), *other = shard_of(model);
  const place folder = {stranger->folder, 0};
  if (number_at(own, "count") != number_at(other, "count"))
    return FAIL_INPUT(why, folder, "is shard %g/%g, but %s is one of %g", number_at(own, "index"),
                      number_at(own, "count"), model->folder, number_at(other, "count"));
  if (!text_is(own, "settings", text_at(other, "settings")))
    return FAIL_INPUT(why, folder, "shard %g/%g has other settings: '%.300s', and %s has '%.300s'",
                      number_at(own, "index"), number_at(own, "count"), text_at(own, "settings"),
                      model->folder, text_at(other, "settings"));
  return FAIL_INPUT(why, folder, "shard %g/%g has other settings than %s: a case or a mesh differs",
                    number_at(own, "index"), number_at(own, "count"), model->folder);
}

static const merge_part *part_with_index(const merger *m, double index) {
  FOR_PARTS(part, m)
    if (number_at(shard_of(part), "index") == index)
      return part;
  return NULL;
}

static bool are_each_there_once(merger *m) {
  enum { MOST_NAMED = 20 };
  const int count = (int)number_at(shard_of(m->parts), "count");
  FOR_PARTS(part, m) {
    const double index = number_at(shard_of(part), "index");
    if (part_with_index(m, index) != part)
      return FAIL_INPUT(m->why, (place){0}, "shard %g/%d is repeated: it is in %s and in %s", index,
                        count, part_with_index(m, index)->folder, part->folder);
  }
  const char *names = "";
  int named = 0;
  for (int index = 1; index <= count && named < MOST_NAMED; index++)
    if (!part_with_index(m, index))
      names = arena_format(&m->pool, "%s%s%d/%d", names, named++ ? ", " : "", index, count);
  return named == 0 ||
         FAIL_INPUT(m->why, (place){0}, "%s %s%s %s missing; report needs the folders of all %d",
                    named > 1 ? "shards" : "shard", names,
                    m->count + named < count ? " and more" : "", named > 1 ? "are" : "is", count);
}

static bool take_solve(merger *m, const json_t *solve) {
  const merge_part *part = part_with_index(m, number_at(solve, "shard"));
  const char *id = text_at(solve, "id");
  json_t *run = part ? find_by(list_of(part, "runs"), "id", id) : NULL;
  if (!run || !find_by(json_object_get(m->merged, "studies"), "id", text_at(run, "study")))
    return FAIL_INPUT(m->why, ((place){(part ? part : m->parts)->folder, 0}),
                      "the shard is damaged: the run %.200s is missing", id);
  append_to(m->merged, "runs", json_incref(run));
  FOR_ITEMS(check, list_of(part, "checks"))
    if (text_is(check, "run", id))
      append_to(m->merged, "checks", json_incref((json_t *)check));
  return true;
}

static void open_study(merger *m, const json_t *study) {
  study_record record = study_record_open(m->merged, text_at(study, "id"), text_at(study, "title"),
                                          text_at(study, "problem"));
  FOR_ITEMS(id, json_object_get(study, "left_out"))
    append_to(record.study, "left_out", json_of_text(json_string_value(id)));
  study_record_release(&record);
}

static bool join_shards(merger *m) {
  FOR_PARTS(part, m)
    if (!is_well_formed(part, m->why))
      return false;
  const merge_part *model = most_typical(m);
  FOR_PARTS(part, m)
    if (!are_siblings(part, model))
      return refuse_stranger(part, model, m->why);
  if (!are_each_there_once(m))
    return false;
  FOR_ITEMS(study, list_of(model, "studies"))
    open_study(m, study);
  FOR_ITEMS(solve, solves_of(model))
    if (!take_solve(m, solve))
      return false;
  return true;
}

/* ---- Either ---- */

static bool are_of_one_kind(const merger *m) {
  FOR_PARTS(part, m)
    if (is_shard(part->results) != is_shard(m->parts->results)) {
      const bool is_odd_shard = is_shard(part->results);
      return FAIL_INPUT(m->why, (place){0}, "%s is a shard, but %s is not",
                        (is_odd_shard ? part : m->parts)->folder,
                        (is_odd_shard ? m->parts : part)->folder);
    }
  return true;
}

static void merge_stamps(const merger *m) {
  json_t *all = json_object(), *in_order = json_object();
  FOR_PARTS(part, m)
    json_object_update(all, list_of(part, "stamps"));
  FOR_ITEMS(run, json_object_get(m->merged, "runs"))
    json_object_set(in_order, text_at(run, "id"), json_object_get(all, text_at(run, "id")));
  json_object_set_new(m->merged, "stamps", in_order);
  json_decref(all);
}

json_t *merge_results(const merge_part parts[], int count, failure *why) {
  merger m = {.parts = parts, .count = count, .merged = results_create(), .why = why};
  const bool ok = are_of_one_kind(&m) && have_one_version(&m) &&
                  (is_shard(parts->results) ? join_shards(&m) : join_wholes(&m)) &&
                  results_check_shape(m.merged, (place){"the merged results", 0}, why);
  if (ok) {
    merge_provenance(&m);
    merge_stamps(&m);
  } else {
    json_decref(m.merged);
  }
  arena_release(&m.pool);
  return ok ? m.merged : NULL;
}
