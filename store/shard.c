#include "store/shard.h"

#include "verify/base/json_keys.h"
#include "verify/results/results.h"

#include <math.h>

/* In whole microseconds, sums are exact and the last bits of a library's pow decide no tie. */
static double weight_of(const shard_assignment *s) { return 1 + round(s->cost * 1e6); }

static shard_assignment *costliest_left(shard_assignment solves[], int count) {
  shard_assignment *costliest = NULL;
  for (shard_assignment *s = solves; s < solves + count; s++)
    if (!s->shard && (!costliest || weight_of(s) > weight_of(costliest)))
      costliest = s;
  return costliest;
}

void assign_shards(shard_assignment solves[], int solve_count, int shard_count) {
  arena pool = {0};
  double *load = arena_allocate(&pool, shard_count, sizeof *load);
  for (shard_assignment *s; (s = costliest_left(solves, solve_count));) {
    int least = 0;
    for (int k = 1; k < shard_count; k++)
      least = load[k] < load[least] ? k : least;
    load[least] += weight_of(s);
    s->shard = least + 1;
  }
  arena_release(&pool);
}

json_t *describe_shard(shard own, const char *command, const char *settings,
                       const shard_assignment solves[], int solve_count) {
  json_t *description = json_pack("{si si ss so s[]}", "index", own.index, "count", own.count,
                                  "command", command, "settings", json_of_text(settings), "solves");
  for (const shard_assignment *s = solves; s < solves + solve_count; s++)
    append_to(description, "solves",
              json_pack("{ss ss si}", "id", s->id, "inputs", write_digest(s->inputs).text, "shard",
                        s->shard));
  return description;
}

shard_view view_shard(const json_t *description) {
  const json_t *index = json_object_get(description, "index"),
               *count = json_object_get(description, "count");
  shard_view view = {.index = number_of(index),
                     .count = number_of(count),
                     .command = text_at(description, "command"),
                     .settings = text_at(description, "settings"),
                     .solves = json_object_get(description, "solves")};
  view.is_valid = json_is_integer(index) && json_is_integer(count) && view.index >= 1 &&
                  view.index <= view.count && view.count <= MAX_SHARDS &&
                  json_array_size(view.solves) > 0;
  return view;
}

shard_solve_view view_shard_solve(const json_t *solve) {
  return (shard_solve_view){
      .json = solve, .id = text_at(solve, "id"), .shard = number_at(solve, "shard")};
}

void shard_seal(json_t *results) {
  json_t *description = top_level(results, TOP_SHARD);
  json_object_del(description, "digest");
  json_object_set_new(description, "digest",
                      json_string(write_digest(digest_json(empty_digest, results)).text));
}

bool shard_is_intact(json_t *results) {
  const digest stored = read_digest(text_at(top_level(results, TOP_SHARD), "digest"));
  shard_seal(results);
  return text_is(top_level(results, TOP_SHARD), "digest", write_digest(stored).text);
}

bool shard_may_replace(const json_t *description, const json_t *earlier, const char *folder,
                       failure *why) {
  const shard_view own = view_shard(description), other = view_shard(top_level(earlier, TOP_SHARD));
  return !json_equal(other.solves, own.solves) || other.count != own.count ||
         other.index == own.index ||
         FAIL_INPUT(why, (place){0},
                    "%s holds shard %g/%g of these solves; give each shard its own --out", folder,
                    other.index, other.count);
}
