#include "verify/study.h"

#include "verify/budgets.h"

#include <string.h>

job *plan_add(plan *p, const char *name, const char *case_file) {
  job *j = APPEND(&p->pool, p->jobs, p->count);
  *j = (job){.name = name, .source.path = case_file};
  return j;
}

void single_case_plan(plan *p, const char *case_file) {
  plan_add(p, "", case_file)->pictured = true;
}

const char *single_case_name(arena *pool, const char *case_file) {
  const char *slash = strrchr(case_file, '/'), *name = slash ? slash + 1 : case_file;
  const char *dot = strrchr(name, '.');
  return arena_copy(pool, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}

/* A user's case tells its own title and problem. */
static void describe_case(ledger *l, const json_t *run) {
  json_t *settings = json_object_get(run, "settings"), *value = NULL;
  const char *prefix = "boundaries.", *suffix = ".type", *path = NULL, *conditions = "";
  json_object_foreach(settings, path, value) {
    const int length = (int)strlen(path) - (int)strlen(prefix) - (int)strlen(suffix);
    if (length >= 0 && strncmp(path, prefix, strlen(prefix)) == 0 &&
        strcmp(path + strlen(prefix) + length, suffix) == 0)
      conditions = TEXT(l, "%.2000s%s%.*s (%s)", conditions, *conditions ? ", " : "", length,
                        path + strlen(prefix), json_string_value(value));
  }
  const char *kind = json_object_get(settings, "time.end")
                         ? TEXT(l, "Flow from t = 0 to %g", number_at(settings, "time.end"))
                         : "Steady flow";
  json_object_set_new(
      l->study, "problem",
      json_of_text(TEXT(l, "%s with density %g and viscosity %g on %.0f cells. Boundaries: %s.",
                        kind, number_at(settings, "fluid.density"),
                        number_at(settings, "fluid.viscosity"), number_at(run, "cells"),
                        conditions)));
  if (*text_at(settings, "title"))
    json_object_set(l->study, "title", json_object_get(settings, "title"));
}

static void tabulate_values(ledger *l, json_t *values) {
  json_t *table = table_add(l, (heading){"values", "Values", NULL}), *value = NULL;
  table_column(table, NULL, "Name", WORDS, 0);
  table_column(table, NULL, "Value", GENERAL, 8);
  const char *name = NULL;
  json_object_foreach(values, name, value) {
    table_text(table, name);
    table_number(table, number_of(value));
  }
}

static void picture_flow(ledger *l, const json_t *run, heading h, flow_view view) {
  const json_t *times = json_object_get(json_object_get(run, "field"), "times");
  /* The pressure at the start of a flow in time is only a guess. */
  const int first = view.colour == PRESSURE && json_object_get(run, "history") &&
                    number_of(json_array_get(times, 0)) == 0;
  const int count = (int)json_array_size(times) - first, per_figure = 6;
  json_t *figure = NULL;
  view.columns = count > 1 ? 2 : 1;
  for (int k = 0; k < count; k++) {
    if (k % per_figure == 0)
      figure = flow_add(
          l, (heading){k ? TEXT(l, "%s-%d", h.name, k / per_figure + 1) : h.name, h.title}, view);
    flow_panel(l, figure, "", "", number_of(json_array_get(times, first + k)));
  }
}

/* Figures are numbered, since users' names need not make distinct names of files. */
static void plot_histories(ledger *l, json_t *settings) {
  const axis time = {"t", LINEAR};
  plot_history(l, plot_add(l, (heading){"energy", "Kinetic energy"}, time, (axis){"energy"}),
               "energy", LINE, 0, "", "energy");
  plot_energy_budget(l, (heading){"budget", "Energy budget"}, "");
  const char *prefix = "outputs.", *path = NULL;
  json_t *value = NULL;
  int number = 0;
  json_object_foreach(settings, path, value) {
    if (strncmp(path, prefix, strlen(prefix)) != 0)
      continue;
    const char *name = path + strlen(prefix);
    plot_history(l,
                 plot_add(l, (heading){TEXT(l, "output-%d", ++number), name}, time, (axis){name}),
                 name, LINE, 0, "", name);
  }
}

static void plot_profile(ledger *l, const char *name, int number) {
  const sequence x = ledger_profile(l, "", name, "x"), y = ledger_profile(l, "", name, "y");
  const bool is_level =
      sequence_most(x) - sequence_least(x) >= sequence_most(y) - sequence_least(y);
  const axis along = {is_level ? "x" : "y", LINEAR};
  json_t *plot =
      plot_add(l, (heading){TEXT(l, "velocity-%d", number), TEXT(l, "Velocity along %s", name)},
               along, (axis){"velocity"});
  plot_sequences(plot, "vx", LINE, 0, is_level ? x : y, ledger_profile(l, "", name, "vx"));
  plot_sequences(plot, "vy", LINE, 1, is_level ? x : y, ledger_profile(l, "", name, "vy"));
  plot = plot_add(
      l, (heading){TEXT(l, "pressure-along-%d", number), TEXT(l, "Pressure along %s", name)}, along,
      (axis){"pressure"});
  plot_sequences(plot, "p", LINE, 2, is_level ? x : y, ledger_profile(l, "", name, "p"));
}

void single_case_judge(ledger *l) {
  const json_t *run = ledger_run(l, "");
  describe_case(l, run);
  if (json_object_size(json_object_get(run, "values")) > 0)
    tabulate_values(l, json_object_get(run, "values"));
  picture_flow(l, run, (heading){"speed", "Speed and streamlines"},
               (flow_view){SPEED, STREAMLINES});
  picture_flow(l, run, (heading){"pressure", "Pressure"}, (flow_view){PRESSURE, ISOLINES});
  if (json_object_get(run, "history"))
    plot_histories(l, json_object_get(run, "settings"));
  const char *name = NULL;
  json_t *profile = NULL;
  int number = 0;
  json_object_foreach(json_object_get(run, "profiles"), name, profile)
    plot_profile(l, name, ++number);
}
