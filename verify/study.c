#include "verify/study.h"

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
  json_object_set_new(
      l->study, "problem",
      json_of_text(
          TEXT(l, "Steady flow with density %g and viscosity %g on %.0f cells. Boundaries: %s.",
               number_at(settings, "fluid.density"), number_at(settings, "fluid.viscosity"),
               number_at(run, "cells"), conditions)));
  if (*text_at(settings, "title"))
    json_object_set(l->study, "title", json_object_get(settings, "title"));
}

void single_case_judge(ledger *l) {
  const json_t *run = ledger_run(l, "");
  json_t *values = json_object_get(run, "values"), *value = NULL;
  describe_case(l, run);
  if (json_object_size(values) == 0)
    return;
  json_t *table = table_add(l, (heading){"values", "Values", NULL});
  table_column(table, NULL, "Name", WORDS, 0);
  table_column(table, NULL, "Value", GENERAL, 8);
  const char *name = NULL;
  json_object_foreach(values, name, value) {
    table_text(table, name);
    table_number(table, number_of(value));
  }
  flow_add(l, (heading){"speed", "Speed and streamlines", NULL}, "", SPEED_AND_STREAMLINES);
  flow_add(l, (heading){"pressure", "Pressure", NULL}, "", PRESSURE);
}
