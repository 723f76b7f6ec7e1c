#include "reports/check_summary.h"

#include "reports/verdicts.h"
#include "verify/results/study_record.h"

#include <stdlib.h>
#include <string.h>

/* Misses shown in all, shared among the runs that fail. */
enum { MOST_MISSES = 40, LEAST_PER_RUN = 2 };

typedef struct {
  const char *run;
  int count, failures;
  const json_t **checks, **failed;
} group;

typedef struct {
  arena pool;
  int count, failing;
  group *groups;
} grouping;

static void add_to_group(grouping *all, const json_t *check) {
  int k = all->count - 1;
  while (k >= 0 && !text_is(check, "run", all->groups[k].run))
    k--;
  group *g = k < 0 ? APPEND(&all->pool, all->groups, all->count) : &all->groups[k];
  g->run = text_at(check, "run");
  *APPEND(&all->pool, g->checks, g->count) = check;
  if (text_is(check, "verdict", "fail")) {
    all->failing += g->failures == 0;
    *APPEND(&all->pool, g->failed, g->failures) = check;
  }
}

static grouping group_by_run(const json_t *results) {
  grouping all = {0};
  FOR_ITEMS(run, json_object_get(results, "runs"))
    APPEND(&all.pool, all.groups, all.count)->run = text_at(run, "id");
  FOR_ITEMS(check, json_object_get(results, "checks"))
    add_to_group(&all, check);
  return all;
}

/* Such as "3 identities, 1 order, 41 values". */
static const char *evidence_in_words(arena *pool, const group *g) {
  static const struct {
    const char *kind, *one, *many;
  } kinds[] = {{"identity", "identity", "identities"},
               {"order", "order", "orders"},
               {"expect", "expectation", "expectations"},
               {"baseline", "value", "values"},
               {"iterations", "count", "counts"}};
  const char *words = "";
  for (int k = 0; k < COUNT(kinds); k++) {
    int count = 0;
    for (int i = 0; i < g->count; i++)
      count += text_is(g->checks[i], "kind", kinds[k].kind);
    if (count)
      words = arena_format(pool, "%s%s%d %s", words, *words ? ", " : "", count,
                           plural(count, kinds[k].one, kinds[k].many));
  }
  return words;
}

static int worse_first(const void *a, const void *b) {
  const json_t *first = *(const json_t *const *)a, *second = *(const json_t *const *)b;
  const double x = miss_in_tolerances(first), y = miss_in_tolerances(second);
  return x != y ? (x < y) - (x > y) : strcmp(text_at(first, "id"), text_at(second, "id"));
}

static bool is_about_output(arena *pool, const json_t *check, const json_t *run) {
  const char *name = strchr(name_in_run(check), '/');
  return name && json_object_get(json_object_get(run, "settings"),
                                 arena_format(pool, "outputs.%s", name + 1));
}

/* The worst, and those of the case's own outputs, which matter most to its author. */
static void print_misses(FILE *out, arena *pool, group *g, const json_t *run, int most) {
  int hidden = 0;
  qsort(g->failed, g->failures, sizeof(const json_t *), worse_first);
  for (int k = 0; k < g->failures; k++) {
    const json_t *check = g->failed[k];
    if (k >= most && !is_about_output(pool, check, run)) {
      hidden++;
      continue;
    }
    fprintf(out, "        %s: %s\n", name_in_run(check), miss_in_words(pool, check));
    if (text_is(check, "kind", "identity"))
      fprintf(out, "          %s.\n", text_at(check, "claim"));
  }
  if (hidden)
    fprintf(out, "        and %d more\n", hidden);
}

static void print_failed(FILE *out, grouping *all, group *g, const json_t *run) {
  const char *status = run ? status_in_words(&all->pool, run) : NULL;
  if (status) {
    fprintf(out, "FAIL  %-40s did not converge (%s)\n        %s\n", g->run, text_at(run, "status"),
            status);
    if (text_is(run, "status", "stalled") || text_is(run, "status", "iteration-limit"))
      fprintf(out, "        The check asked for solver.tolerance=%g; --set can change that.\n",
              number_at(json_object_get(run, "settings"), "solver.tolerance"));
  } else {
    const int share = MOST_MISSES / all->failing;
    fprintf(out, "FAIL  %-40s %d of %d checks\n", g->run, g->failures, g->count);
    print_misses(out, &all->pool, g, run, share > LEAST_PER_RUN ? share : LEAST_PER_RUN);
  }
  fprintf(out, "        Repeat with: %s\n", text_at(g->failed[0], "repeat"));
}

void print_check_summary(FILE *out, const json_t *results, detail wanted) {
  grouping all = group_by_run(results);
  for (group *g = all.groups; wanted == EVERY_RUN && g < all.groups + all.count; g++)
    if (!g->failures)
      fprintf(out, "pass  %-40s %s\n", g->run, evidence_in_words(&all.pool, g));
  for (group *g = all.groups; g < all.groups + all.count; g++)
    if (g->failures)
      print_failed(out, &all, g, find_by(json_object_get(results, "runs"), "id", g->run));
  const tally t = results_tally(results, NULL);
  if (wanted == EVERY_RUN || t.fail)
    fprintf(out, "%d %s and %d %s, on %d %s.\n", t.pass,
            plural(t.pass, "check passes", "checks pass"), t.fail, plural(t.fail, "fails", "fail"),
            t.runs, plural(t.runs, "solve", "solves"));
  arena_release(&all.pool);
}

static void print_entry(FILE *out, const json_t *entry) {
  if (json_is_null(entry))
    fputs("nothing", out);
  else if (json_object_get(entry, "below"))
    fprintf(out, "%.0f", number_at(entry, "value"));
  else
    fprintf(out, "%.15g ± %g", number_at(entry, "value"), number_at(entry, "within"));
}

void print_updates(FILE *out, const json_t *changes) {
  FOR_ITEMS(change, changes) {
    const json_t *old = json_object_get(change, "old"), *new = json_object_get(change, "new");
    if (!json_object_get(change, "name")) {
      fprintf(out, "%s: %s with %zu values\n", text_at(change, "run"),
              json_is_null(old) ? "added" : "removed",
              json_object_size(old) + json_object_size(new));
      continue;
    }
    arena pool = {0};
    fprintf(out, "%s: %s goes from ", text_at(change, "run"),
            make_printable(arena_format(&pool, "%s", text_at(change, "name"))));
    print_entry(out, old);
    fputs(" to ", out);
    print_entry(out, new);
    fputc('\n', out);
    arena_release(&pool);
  }
}

void warn_of_coarse_records(FILE *out, const json_t *results) {
  FOR_ITEMS(run, json_object_get(results, "runs")) {
    const double share = noise_of(run) * number_at(json_object_get(run, "scales"), "speed.max") /
                         number_at(json_object_get(run, "values"), "speed.max");
    if (share > 1e-4 && share <= 2) /* beyond that the fluid rests */
      fprintf(
          out,
          "Warning: the speeds of %s are held only to %.2g%%. Either solver.tolerance is loose, "
          "or its pressure dwarfs the differences that drive it.\n",
          text_at(run, "id"), 100 * share);
  }
}
