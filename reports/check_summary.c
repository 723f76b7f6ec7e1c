#include "reports/check_summary.h"

#include "reports/verdicts.h"
#include "verify/results/baseline_entry.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Misses shown in all, shared among the runs that fail. */
enum { MOST_MISSES = 40, LEAST_PER_RUN = 2 };

typedef struct {
  const char *run;
  int count, failures;
  int count_of_kind[CLAIM_KINDS];
  check_view *failed;
} group;

typedef struct {
  arena pool;
  int count, failing;
  group *groups;
} grouping;

static void add_to_group(grouping *all, const check_view *check) {
  int k = all->count - 1;
  while (k >= 0 && strcmp(check->run, all->groups[k].run) != 0)
    k--;
  group *g = k < 0 ? APPEND(&all->pool, all->groups, all->count) : &all->groups[k];
  g->run = check->run;
  g->count++;
  g->count_of_kind[check->kind]++;
  if (check->verdict == VERDICT_FAIL) {
    all->failing += g->failures == 0;
    *APPEND(&all->pool, g->failed, g->failures) = *check;
  }
}

static grouping group_by_run(const json_t *results) {
  grouping all = {0};
  FOR_RUNS(run, all_runs(results))
    APPEND(&all.pool, all.groups, all.count)->run = run.id;
  FOR_CHECKS(check, all_checks(results))
    add_to_group(&all, &check);
  return all;
}

/* Such as "3 identities, 1 order, 41 values". */
static const char *counts_in_words(arena *pool, const group *g) {
  static const struct {
    claim_kind kind;
    const char *one, *many;
  } kinds[] = {{IDENTITY, "identity", "identities"},
               {ORDER, "order", "orders"},
               {EXPECTATION, "expectation", "expectations"},
               {BASELINE, "value", "values"},
               {ITERATIONS, "count", "counts"}};
  const char *words = "";
  for (int k = 0; k < COUNT(kinds); k++) {
    const int count = g->count_of_kind[kinds[k].kind];
    if (count)
      words = arena_format(pool, "%s%s%d %s", words, *words ? ", " : "", count,
                           plural(count, kinds[k].one, kinds[k].many));
  }
  return words;
}

static int worse_first(const void *a, const void *b) {
  const check_view *first = a, *second = b;
  const double x = miss_in_tolerances(first), y = miss_in_tolerances(second);
  return x != y ? (x < y) - (x > y) : strcmp(first->id, second->id);
}

static bool is_about_output(const check_view *check, const run_view *run) {
  const char *name = strchr(name_in_run(check), '/');
  return name && is_output(run, name + 1);
}

/* The worst, and those of the case's own outputs, which matter most to its author. */
static void print_misses(FILE *out, arena *pool, group *g, const run_view *run, int most) {
  int hidden = 0;
  qsort(g->failed, g->failures, sizeof *g->failed, worse_first);
  for (int k = 0; k < g->failures; k++) {
    const check_view *check = &g->failed[k];
    if (k >= most && !is_about_output(check, run)) {
      hidden++;
      continue;
    }
    fprintf(out, "        %s: %s\n", name_in_run(check), miss_in_words(pool, check));
    if (check->kind == IDENTITY)
      fprintf(out, "          %s.\n", check->claim);
  }
  if (hidden)
    fprintf(out, "        and %d more\n", hidden);
}

static void print_failed(FILE *out, grouping *all, group *g, const run_view *run) {
  const char *status = run->json ? status_in_words(&all->pool, run) : NULL;
  if (status) {
    fprintf(out, "FAIL  %-40s did not converge (%s)\n        %s\n", g->run, run->status_name,
            status);
    if (run->status == RUN_STALLED || run->status == RUN_ITERATION_LIMIT)
      fprintf(out, "        The check asked for solver.tolerance=%g; --set can change that.\n",
              run->settings.tolerance);
  } else {
    const int share = MOST_MISSES / all->failing;
    fprintf(out, "FAIL  %-40s %d of %d checks\n", g->run, g->failures, g->count);
    print_misses(out, &all->pool, g, run, share > LEAST_PER_RUN ? share : LEAST_PER_RUN);
  }
  fprintf(out, "        Repeat with: %s\n", g->failed[0].repeat);
}

void print_check_summary(FILE *out, const json_t *results, detail wanted) {
  grouping all = group_by_run(results);
  for (group *g = all.groups; wanted == EVERY_RUN && g < all.groups + all.count; g++)
    if (!g->failures)
      fprintf(out, "pass  %-40s %s\n", g->run, counts_in_words(&all.pool, g));
  for (group *g = all.groups; g < all.groups + all.count; g++)
    if (g->failures) {
      const run_view run = run_with_id(results, g->run);
      print_failed(out, &all, g, &run);
    }
  const tally t = results_tally(results, NULL);
  if (wanted == EVERY_RUN || t.fail)
    fprintf(out, "%d %s and %d %s, on %d %s.\n", t.pass,
            plural(t.pass, "check passes", "checks pass"), t.fail, plural(t.fail, "fails", "fail"),
            t.runs, plural(t.runs, "solve", "solves"));
  arena_release(&all.pool);
}

static void print_entry(FILE *out, baseline_view entry) {
  if (!entry.json)
    fputs("nothing", out);
  else if (entry.is_count)
    fprintf(out, "%.0f", entry.value);
  else
    fprintf(out, "%.15g ± %g", entry.value, entry.within);
}

void print_updates(FILE *out, const json_t *changes) {
  FOR_UPDATES(update, changes) {
    if (!update.name) {
      fprintf(out, "%s: %s with %zu values\n", update.run, update.old ? "removed" : "added",
              json_object_size(update.old) + json_object_size(update.new));
      continue;
    }
    arena pool = {0};
    fprintf(out, "%s: %s goes from ", update.run,
            make_printable(arena_format(&pool, "%s", update.name)));
    print_entry(out, view_baseline_entry(update.old));
    fputs(" to ", out);
    print_entry(out, view_baseline_entry(update.new));
    fputc('\n', out);
    arena_release(&pool);
  }
}

void warn_of_coarse_records(FILE *out, const json_t *results) {
  FOR_RUNS(run, all_runs(results)) {
    const double share = noise_of(&run) * scale_in(&run, "speed.max") / value_in(&run, "speed.max");
    if (share > 1e-4 && share <= 2) /* beyond that the fluid rests */
      fprintf(
          out,
          "Warning: the speeds of %s are held only to %.2g%%. Either solver.tolerance is loose, "
          "or its pressure dwarfs the differences that drive it.\n",
          run.id, 100 * share);
  }
}
