#include "verify/accuracy/user_case.h"

#include "verify/accuracy/refinement.h"
#include "verify/study/budget_claims.h"

const char *user_case_name(arena *pool, const char *case_file) {
  const char *slash = strrchr(case_file, '/'), *name = slash ? slash + 1 : case_file;
  const char *dot = strrchr(name, '.');
  return arena_copy(pool, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}

const char lines_in_slice[] = "The lines follow the part of the velocity that lies in the slice.";

bool slips_on_circle(study_record *record, const json_t *run, const char *boundary) {
  const json_t *settings = json_object_get(run, "settings");
  const char *type = TEXT(record, "boundaries.%s.type", boundary);
  return (json_object_get(settings, TEXT(record, "mesh.circles.%s.radius", boundary)) ||
          json_object_get(settings, TEXT(record, "mesh.cylinders.%s.radius", boundary)) ||
          json_object_get(settings, TEXT(record, "mesh.spheres.%s.radius", boundary))) &&
         degree_of(run) == 1 &&
         (text_is(settings, type, "symmetry") ||
          (text_is(settings, type, "wall") && number_at(settings, "fluid.viscosity") == 0));
}

/* The paper's method has this trap, and nothing in the numbers would point to its cause. */
static void warn_of_friction(study_record *record, const json_t *run, const char *boundary) {
  const json_t *settings = json_object_get(run, "settings");
  if (slips_on_circle(record, run, boundary) && text_is(settings, "method.enforcement", "weak") &&
      text_is(settings, "method.normals", "facet") &&
      text_is(settings, "method.equations", "navier-stokes") &&
      !json_is_true(json_object_get(settings, "exact.manufacture")))
    add_finding(record,
                "Fluid slips along the %s %s. Imposed weakly, its %s brakes the flow; "
                "method.normals: curve removes most of that.",
                dimension_of(run) == 2 ? "circle" : "curved boundary", boundary,
                dimension_of(run) == 2 ? "polygon" : "polyhedron");
}

void describe_case(study_record *record, const json_t *run) {
  json_t *settings = json_object_get(run, "settings"), *value = NULL;
  const char *prefix = "boundaries.", *suffix = ".type", *path = NULL, *conditions = "";
  json_object_foreach(settings, path, value) {
    const int length = (int)strlen(path) - (int)strlen(prefix) - (int)strlen(suffix);
    if (length < 0 || !starts_with(path, prefix) ||
        strcmp(path + strlen(prefix) + length, suffix) != 0)
      continue;
    const char *name = arena_copy(&record->pool, path + strlen(prefix), length),
               *type = string_of(value);
    conditions = TEXT(record, "%.2000s%s%s (%s)", conditions, *conditions ? ", " : "", name, type);
    warn_of_friction(record, run, name);
  }
  const char *kind = json_object_get(settings, "time.end")
                         ? TEXT(record, "Flow from t = 0 to %g", number_at(settings, "time.end"))
                         : "Steady flow";
  json_object_set_new(
      record->study, "problem",
      json_of_text(
          TEXT(record, "%s with density %g and viscosity %g on %.0f cells%s. Boundaries: %s.", kind,
               number_at(settings, "fluid.density"), number_at(settings, "fluid.viscosity"),
               number_at(run, "cells"), degree_of(run) == 2 ? " of degree 2" : "", conditions)));
  if (*text_at(settings, "title"))
    json_object_set(record->study, "title", json_object_get(settings, "title"));
}

void extend_problem(study_record *record, const char *sentence) {
  json_object_set_new(
      record->study, "problem",
      json_of_text(TEXT(record, "%s %s", text_at(record->study, "problem"), sentence)));
}

static void tabulate_values(study_record *record, json_t *values) {
  json_t *table = table_add(record, (heading){"values", "Values", NULL}), *value = NULL;
  table_column(table, NULL, "Name", WORDS, 0);
  table_column(table, NULL, "Value", GENERAL, 8);
  const char *name = NULL;
  json_object_foreach(values, name, value) {
    table_text(table, name);
    table_number(table, number_of(value));
  }
}

static void picture_flow(study_record *record, const json_t *run, heading h, flow_view view) {
  const json_t *times = json_object_get(json_object_get(run, "field"), "times");
  /* The pressure at the start of a flow in time is only a guess. */
  const int first = view.colour == PRESSURE && json_object_get(run, "history") &&
                    number_of(json_array_get(times, 0)) == 0;
  const int count = (int)json_array_size(times) - first, per_figure = 6;
  json_t *figure = NULL;
  view.columns = count > 1 ? 2 : 1;
  for (int k = 0; k < count; k++) {
    if (k % per_figure == 0) {
      const char *name = k ? TEXT(record, "%s-%d", h.name, k / per_figure + 1) : h.name;
      figure = flow_add(record, (heading){name, h.title, h.caption}, view);
    }
    flow_panel(record, figure, "", name_of_run(record, run),
               number_of(json_array_get(times, first + k)));
  }
}

static void picture_run(study_record *record, const json_t *run) {
  const heading speed = {"speed", "Speed and streamlines",
                         dimension_of(run) == 3 ? lines_in_slice : NULL};
  for (wf_plane plane = WF_XY; (int)plane < planes_of(run); plane++) {
    picture_flow(record, run, heading_in_plane(record, speed, run, plane),
                 (flow_view){SPEED, STREAMLINES, .plane = plane});
    picture_flow(record, run,
                 heading_in_plane(record, (heading){"pressure", "Pressure"}, run, plane),
                 (flow_view){PRESSURE, ISOLINES, .plane = plane});
  }
}

/* Figures are numbered, since users' names need not make distinct names of files. */
static void plot_histories(study_record *record, json_t *settings) {
  const axis time = {"t", LINEAR};
  plot_history(record,
               plot_add(record, (heading){"energy", "Kinetic energy"}, time, (axis){"energy"}),
               "energy", LINE, 0, "", "energy");
  plot_energy_budget(record, (heading){"budget", "Energy budget"}, "");
  const char *prefix = "outputs.", *path = NULL;
  json_t *value = NULL;
  int number = 0;
  json_object_foreach(settings, path, value) {
    if (!starts_with(path, prefix))
      continue;
    const char *name = path + strlen(prefix);
    plot_history(
        record,
        plot_add(record, (heading){TEXT(record, "output-%d", ++number), name}, time, (axis){name}),
        name, LINE, 0, "", name);
  }
}

const char *profile_axis(study_record *record, const char *run, const char *name) {
  const char *longest = axis_names[0];
  double most = 0;
  for (int i = 0; i < dimension_of(run_named(record, run)); i++) {
    const sequence x = run_profile(record, run, name, axis_names[i]);
    if (sequence_max(x) - sequence_min(x) > most) {
      most = sequence_max(x) - sequence_min(x);
      longest = axis_names[i];
    }
  }
  return longest;
}

static void plot_profile(study_record *record, const char *name, int number) {
  const axis along = {profile_axis(record, "", name), LINEAR};
  const sequence places = run_profile(record, "", name, along.label);
  json_t *plot = plot_add(
      record,
      (heading){TEXT(record, "velocity-%d", number), TEXT(record, "Velocity along %s", name)},
      along, (axis){"velocity"});
  for (int i = 1; i <= dimension_of(run_named(record, "")); i++)
    plot_sequences(plot, component_names[i], LINE, i - 1, places,
                   run_profile(record, "", name, component_names[i]));
  plot = plot_add(
      record,
      (heading){TEXT(record, "pressure-along-%d", number), TEXT(record, "Pressure along %s", name)},
      along, (axis){"pressure"});
  plot_sequences(plot, "p", LINE, 2, places, run_profile(record, "", name, "p"));
}

void user_case_judge(study_record *record) {
  const json_t *run = run_named(record, "");
  describe_case(record, run);
  if (json_object_size(json_object_get(run, "values")) > 0)
    tabulate_values(record, json_object_get(run, "values"));
  picture_run(record, run);
  if (json_object_get(run, "history"))
    plot_histories(record, json_object_get(run, "settings"));
  const char *name = NULL;
  json_t *samples = NULL;
  int number = 0;
  json_object_foreach(json_object_get(run, "profiles"), name, samples)
    plot_profile(record, name, ++number);
}

static void warn_of_roughness(study_record *record, const json_t *run,
                              const refinement_series *levels) {
  const quantity *q = refinement_find(levels, "error.velocity_l2");
  if (json_is_true(json_object_get(json_object_get(run, "settings"), "exact.manufacture")) && q &&
      (q->trend.behaviour == DIVERGENT || q->trend.order < levels->formal_order / 2))
    add_finding(record,
                "A manufactured flow converges faster than this, once it is resolved. Do its "
                "formulas have a kink, a jump or a branch cut?");
}

void levels_judge(study_record *record) {
  const json_t *finest = finest_run(record, "");
  const refinement_series levels = refinement_of_runs(record, "");
  const bool in_space = strcmp(levels.size_name, "cells") == 0;
  describe_case(record, finest);
  extend_problem(
      record,
      TEXT(record, "That is the finest of %d levels, each with %s half as long as the one before.",
           levels.levels, in_space ? "cells" : "time steps"));
  refinement_report(record, &levels);
  if (json_object_get(json_object_get(finest, "settings"), "time.end"))
    add_finding(record,
                "The levels share the error of their %s, which no estimate here includes: converge "
                "--in %s measures it.",
                in_space ? "time step" : "mesh", in_space ? "time" : "space");
  if (in_space)
    warn_of_roughness(record, finest, &levels);
  picture_run(record, finest);
}
