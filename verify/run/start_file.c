#include "verify/run/start_file.h"

#include "verify/case/warnings.h"
#include "verify/results/results.h"

#include <math.h>
#include <stdlib.h>

/* What the path says. */
typedef struct {
  const char *results;
  const char *name; /* of a field's file, without its folder; NULL if the run is left open */
} start_path;

static bool is_field_file(const char *path) {
  return ends_with(path, ".bin") || ends_with(path, ".vtu") || ends_with(path, ".pvd");
}

static bool follow_path(arena *pool, const char *path, start_path *p, failure *why) {
  const char *slash = strrchr(path, '/');
  if (is_folder(path)) {
    const char *above = arena_format(pool, "%s/../results.json", path);
    const bool is_fields = ends_with(path, "fields") || ends_with(path, "fields/");
    p->results = is_fields && is_regular_file(above) ? above : results_file(pool, path);
  } else if (!is_regular_file(path)) {
    return FAIL_INPUT(why, (place){0}, "there is no file or folder %s", path);
  } else if (is_field_file(path)) {
    *p = (start_path){path_beside(pool, path, "../results.json"), slash ? slash + 1 : path};
  } else if (ends_with(path, ".json") || ends_with(path, ".html")) {
    p->results = ends_with(path, ".json") ? path : path_beside(pool, path, "results.json");
  } else {
    return FAIL_INPUT(why, (place){0},
                      "%s holds no flow; name a results folder, or a file in its fields/", path);
  }
  if (is_regular_file(p->results))
    return true;
  return p->name ? FAIL_INPUT(why, (place){0},
                              "%s is not in the fields/ of a results folder. Only weakflow's own "
                              "flows can be read, and they need their results.json",
                              path)
                 : FAIL_INPUT(why, (place){0}, "there is no %s", p->results);
}

typedef struct {
  run_view run;
  int snapshot;
} saved_flow;

/* NAME.bin, NAME.vtu and NAME.pvd stand for the last flow, beside NAME.3.vtu and NAME.mean.vtu. */
static bool find_named(arena *pool, const json_t *results, start_path p, saved_flow *found,
                       failure *why) {
  const char *rest = strchr(p.name, '.'), *stem = arena_copy(pool, p.name, rest - p.name);
  FOR_RUNS(run, all_runs(results)) {
    const field_view saved = view_field(run.field);
    if (!run.field || strcmp(field_name(pool, run.id), stem) != 0)
      continue;
    char *end = NULL;
    const long number = strtol(rest + 1, &end, 10);
    if (!strchr(rest + 1, '.'))
      *found = (saved_flow){run, saved.time_count - 1};
    else if (strcmp(rest, ".mean.vtu") == 0 && saved.has_mean)
      *found = (saved_flow){run, saved.time_count};
    else if (end > rest + 1 && strcmp(end, ".vtu") == 0 && number >= 0 && number < saved.time_count)
      *found = (saved_flow){run, (int)number};
  }
  return found->run.json ||
         FAIL_INPUT(why, (place){0}, "%s is not among the saved flows of %s", p.name, p.results);
}

/* The case's dimension comes first, then the nearest kinematic viscosity, then the finest mesh. */
static bool suits_better(const flow_case *c, const run_view *a, const run_view *b) {
  const double own = c->problem.viscosity / c->problem.density;
  const double miss_a = fabs(a->settings.viscosity / a->settings.density - own),
               miss_b = fabs(b->settings.viscosity / b->settings.density - own);
  if (a->dimension != b->dimension)
    return a->dimension == c->dim;
  return miss_a != miss_b ? miss_a < miss_b : a->unknowns > b->unknowns;
}

static bool choose_run(arena *pool, flow_case *c, const json_t *results, start_path p,
                       saved_flow *found, failure *why) {
  int count = 0;
  bool has_converged = false;
  FOR_RUNS(run, all_runs(results)) {
    has_converged |= run.status == RUN_CONVERGED;
    if (run.status != RUN_CONVERGED || !run.field)
      continue;
    count += run.dimension == c->dim;
    if (!found->run.json || suits_better(c, &run, &found->run))
      *found = (saved_flow){run, view_field(run.field).time_count - 1};
  }
  if (count > 1)
    case_warn(c, node_child(node_child(c->root, "initial"), "file")->where,
              "initial.file holds %d flows, and that of the run '%.200s' is taken. For another, "
              "name its file in fields/.",
              count, make_printable(arena_format(pool, "%s", found->run.id)));
  if (found->run.json)
    return true;
  if (has_converged)
    return FAIL_INPUT(why, (place){0}, "%s has no saved flow; --no-report saves none", p.results);
  const char *earlier = path_beside(pool, p.results, "last-good");
  return FAIL_INPUT(why, (place){0}, "no run of %s has converged%s%s", p.results,
                    is_folder(earlier) ? "; the earlier results are in " : "",
                    is_folder(earlier) ? earlier : "");
}

bool read_start_file(arena *pool, flow_case *c, const char *path, field *f, failure *why) {
  *f = (field){0};
  start_path p = {0};
  saved_flow found = {0};
  json_t *results = follow_path(pool, path, &p, why) ? results_load(p.results, why) : NULL;
  const char *folder = results ? path_beside(pool, p.results, "") : "";
  const bool ok = results &&
                  (p.name ? find_named(pool, results, p, &found, why)
                          : choose_run(pool, c, results, p, &found, why)) &&
                  field_load(pool, found.run.id, found.run.field, found.snapshot,
                             *folder ? arena_copy(pool, folder, strlen(folder) - 1) : ".", f, why);
  json_decref(results);
  return ok;
}
