#include "verify/run/start_file.h"

#include "verify/case/warnings.h"
#include "verify/pictures/frames.h"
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
  int number; /* of the snapshot, or of the frame */
  bool is_frame;
} saved_flow;

/* The K of a name that goes on with PREFIX K.vtu, if it is below the count; otherwise −1. */
static int number_after(const char *rest, const char *prefix, int count) {
  if (!starts_with(rest, prefix))
    return -1;
  char *end = NULL;
  const long k = strtol(rest + strlen(prefix), &end, 10);
  return end > rest + strlen(prefix) && strcmp(end, ".vtu") == 0 && k >= 0 && k < count ? (int)k
                                                                                        : -1;
}

/* A file with all of a run's times stands for the last. The number is −1 if there is no such flow.
 */
static saved_flow flow_named(run_view run, const char *rest) {
  const field_view saved = view_field(run.field);
  const int frames = view_frames(run.frames).count;
  if (!strchr(rest + 1, '.'))
    return (saved_flow){run, saved.time_count - 1};
  if (strcmp(rest, ".mean.vtu") == 0 && saved.has_mean)
    return (saved_flow){run, saved.time_count};
  if (strcmp(rest, ".frames.pvd") == 0 || strcmp(rest, frames_ending) == 0)
    return (saved_flow){run, frames - 1, true};
  if (starts_with(rest, ".frame."))
    return (saved_flow){run, number_after(rest, ".frame.", frames), true};
  return (saved_flow){run, number_after(rest, ".", saved.time_count)};
}

static bool find_named(arena *pool, const json_t *results, start_path p, saved_flow *found,
                       failure *why) {
  const char *rest = strchr(p.name, '.'), *stem = arena_copy(pool, p.name, rest - p.name);
  FOR_RUNS(run, all_runs(results))
    if (run.field && strcmp(field_name(pool, run.id), stem) == 0)
      *found = flow_named(run, rest);
  return (found->run.json && found->number >= 0) ||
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
    return FAIL_INPUT(
        why, (place){0},
        "%s has no saved flow; --no-report saves none, so solve that case again without it",
        p.results);
  const char *earlier = path_beside(pool, p.results, "last-good");
  return FAIL_INPUT(why, (place){0}, "no run of %s has converged%s%s", p.results,
                    is_folder(earlier) ? "; the earlier results are in " : "",
                    is_folder(earlier) ? earlier : "");
}

static bool load_flow(arena *pool, const char *results, const saved_flow *from, field *f,
                      failure *why) {
  const run_view *run = &from->run;
  const char *slash = strrchr(results, '/');
  const char *folder = slash ? arena_copy(pool, results, slash - results) : ".";
  if (!field_load(pool, run->id, run->field, from->is_frame ? 0 : from->number, folder, f, why))
    return false;
  if (!from->is_frame)
    return true;
  const char *frames = path_beside(pool, results, frames_file(pool, run->id));
  double *u = arena_allocate(pool, unknowns_of(wf_mesh_extent_of(f->mesh)), sizeof *u);
  f->u = u;
  return frames_are_intact(run->frames, frames, why) &&
         frame_read(run->frames, frames, f, from->number, u, why);
}

bool read_start_file(arena *pool, flow_case *c, const char *path, field *f, failure *why) {
  *f = (field){0};
  start_path p = {0};
  saved_flow found = {0};
  json_t *results = follow_path(pool, path, &p, why) ? results_load(p.results, why) : NULL;
  const bool ok = results &&
                  (p.name ? find_named(pool, results, p, &found, why)
                          : choose_run(pool, c, results, p, &found, why)) &&
                  load_flow(pool, p.results, &found, f, why);
  json_decref(results);
  return ok;
}
