#include "store/merge.h"

#include "store/shard.h"
#include "verify/results/provenance.h"
#include "verify/results/results.h"
#include "verify/results/study_record.h"

typedef struct {
  arena pool;
  const merge_part *parts;
  int count;
  shard_view *shards; /* of each part, if they are shards */
  json_t *merged;
  failure *why;
} merger;

#define FOR_PARTS(part, m)                                                                         \
  for (const merge_part *(part) = (m)->parts; (part) < (m)->parts + (m)->count; (part)++)

/* ---- Provenance ---- */

static const char *version_of(arena *pool, const json_t *results) {
  const provenance_view p = view_provenance(top_level(results, TOP_PROVENANCE));
  return arena_format(pool, "%.50s (commit %.50s, sources %.50s)", p.version, p.commit, p.sources);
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
  json_t *own = top_level(m->merged, TOP_PROVENANCE);
  json_object_clear(own);
  json_object_update(own, top_level(m->parts->results, TOP_PROVENANCE));
  FOR_PARTS(part, m)
    provenance_merge(own, top_level(part->results, TOP_PROVENANCE));
}

/* ---- Whole results ---- */

static bool join_wholes(merger *m) {
  FOR_PARTS(part, m) {
    FOR_STUDIES(study, part->results)
      for (const merge_part *other = m->parts; other < part; other++)
        if (top_level_find(other->results, TOP_STUDIES, study.id))
          return FAIL_INPUT(m->why, (place){0},
                            "the study %.200s is repeated: it is in %s and in %s", study.id,
                            other->folder, part->folder);
    for (top_key list = 0; list < TOP_LISTS; list++)
      json_array_extend(top_level(m->merged, list), top_level(part->results, list));
  }
  return true;
}

/* ---- Shards ---- */

static const shard_view *shard_of(const merger *m, const merge_part *part) {
  return &m->shards[part - m->parts];
}

static bool read_shards(merger *m) {
  m->shards = arena_allocate(&m->pool, m->count, sizeof *m->shards);
  for (int k = 0; k < m->count; k++) {
    m->shards[k] = view_shard(top_level(m->parts[k].results, TOP_SHARD));
    if (!m->shards[k].is_valid)
      return FAIL_INPUT(m->why, ((place){m->parts[k].folder, 0}),
                        "its description as a shard is damaged");
    if (!shard_is_intact(m->parts[k].results))
      return FAIL_INPUT(m->why, ((place){m->parts[k].folder, 0}),
                        "the shard is damaged or was edited: its results.json is not as it was "
                        "written; repeat its command with --resume");
  }
  return true;
}

static bool are_of_one_command(const shard_view *one, const shard_view *other) {
  return one->count == other->count && strcmp(one->command, other->command) == 0 &&
         json_equal(one->solves, other->solves);
}

/* The one that matches most others, so that the odd one is named wherever it stands in the list. */
static const merge_part *most_typical(const merger *m) {
  const merge_part *best = m->parts;
  int most = 0;
  for (const merge_part *part = m->parts; part < m->parts + m->count && 2 * most <= m->count;
       part++) {
    int matches = 0;
    FOR_PARTS(other, m)
      matches += are_of_one_command(shard_of(m, part), shard_of(m, other));
    best = matches > most ? part : best;
    most = matches > most ? matches : most;
  }
  return best;
}

static bool refuse_mismatch(const merger *m, const merge_part *odd, const merge_part *model) {
  const shard_view *own = shard_of(m, odd), *other = shard_of(m, model);
  const place folder = {odd->folder, 0};
  if (own->count != other->count)
    return FAIL_INPUT(m->why, folder, "is shard %g/%g, but %s is one of %g", own->index, own->count,
                      model->folder, other->count);
  if (strcmp(own->settings, other->settings) != 0)
    return FAIL_INPUT(m->why, folder,
                      "shard %g/%g has other settings: '%.300s', and %s has '%.300s'", own->index,
                      own->count, own->settings, model->folder, other->settings);
  return FAIL_INPUT(m->why, folder,
                    "shard %g/%g has other settings than %s: a case or a mesh differs", own->index,
                    own->count, model->folder);
}

static const merge_part *part_with_index(const merger *m, double index) {
  FOR_PARTS(part, m)
    if (shard_of(m, part)->index == index)
      return part;
  return NULL;
}

static bool are_each_there_once(merger *m) {
  enum { MOST_NAMED = 20 };
  const int count = (int)m->shards[0].count;
  FOR_PARTS(part, m) {
    const double index = shard_of(m, part)->index;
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

static bool take_solve(merger *m, const shard_solve_view *solve) {
  const merge_part *part = part_with_index(m, solve->shard);
  json_t *run = part ? top_level_find(part->results, TOP_RUNS, solve->id) : NULL;
  if (!run || !top_level_find(m->merged, TOP_STUDIES, view_run(run).study))
    return FAIL_INPUT(m->why, ((place){(part ? part : m->parts)->folder, 0}),
                      "the shard is damaged: the run %.200s is missing", solve->id);
  top_level_append(m->merged, TOP_RUNS, json_incref(run));
  FOR_CHECKS(check, checks_of_run(part->results, solve->id))
    top_level_append(m->merged, TOP_CHECKS, json_incref((json_t *)check.json));
  return true;
}

static bool join_shards(merger *m) {
  if (!read_shards(m))
    return false;
  const merge_part *model = most_typical(m);
  FOR_PARTS(part, m)
    if (!are_of_one_command(shard_of(m, part), shard_of(m, model)))
      return refuse_mismatch(m, part, model);
  if (!are_each_there_once(m))
    return false;
  FOR_STUDIES(study, model->results)
    copy_unjudged_study(m->merged, &study);
  FOR_SHARD_SOLVES(solve, shard_of(m, model))
    if (!take_solve(m, &solve))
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

static void merge_by_run(const merger *m, top_key key) {
  json_t *all = json_object(), *in_order = json_object();
  FOR_PARTS(part, m)
    json_object_update(all, top_level(part->results, key));
  FOR_RUNS(run, all_runs(m->merged))
    json_object_set(in_order, run.id, json_object_get(all, run.id));
  top_level_set(m->merged, key, in_order);
  json_decref(all);
}

json_t *merge_results(const merge_part parts[], int count, failure *why) {
  merger m = {.parts = parts, .count = count, .merged = results_create(), .why = why};
  const bool ok = are_of_one_kind(&m) && have_one_version(&m) &&
                  (is_shard(parts->results) ? join_shards(&m) : join_wholes(&m)) &&
                  results_check_shape(m.merged, (place){"the merged results", 0}, why);
  if (ok) {
    merge_provenance(&m);
    merge_by_run(&m, TOP_STAMPS);
    merge_by_run(&m, TOP_INPUTS);
  } else {
    json_decref(m.merged);
  }
  arena_release(&m.pool);
  return ok ? m.merged : NULL;
}
