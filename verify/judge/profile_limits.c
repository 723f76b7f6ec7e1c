#include "verify/judge/profile_limits.h"

typedef struct {
  const file_levels *levels;
  int number;
  const profile *finest;
  int first_component; /* 1 without a pressure */
} profile_levels;

static limit_estimate estimate_at(const profile_levels *p, int component, int point) {
  const file_levels *l = p->levels;
  double values[MAX_LEVELS];
  for (int k = 0; k < l->series.levels; k++)
    values[k] = l->at[k]->profiles[p->number].values[component][point];
  const file_facts *file = &finest_reading(l)->file;
  const vtk_rounding by = component ? file->velocity.rounding : file->pressure.rounding;
  const double digits = 2 * rounding_at(by, p->finest->values[component][point]);
  return estimate_limit(
      (level_values){l->series.levels, l->h, values, l->series.formal_order, .digits = digits});
}

static void tabulate(study_record *record, const profile_levels *p) {
  const profile *line = p->finest;
  json_t *table = table_fold(table_add(
      record,
      (heading){
          TEXT(record, "profile-%d", p->number + 1),
          TEXT(record, "Limits along %s", line->origin->name),
          "The finest value, its error bar, and Richardson's limit where the levels are monotone. "
          "A point's place in its cell changes from level to level, which adds scatter."}));
  for (int i = 0; i < line->dim; i++)
    table_column(table, NULL, axis_names[i], GENERAL, 8);
  for (int k = p->first_component; k <= line->dim; k++) {
    table_column(table, component_names[k], "value", GENERAL, 8);
    table_column(table, component_names[k], "bar", GENERAL, 2);
    table_column(table, component_names[k], "limit", GENERAL, 8);
  }
  for (int n = 0; n < line->count; n++) {
    for (int i = 0; i < line->dim; i++)
      table_number(table, line->x[n][i]);
    for (int k = p->first_component; k <= line->dim; k++) {
      const limit_estimate e = estimate_at(p, k, n);
      table_number(table, line->values[k][n]);
      table_number(table, e.bar.half_width);
      table_number(table, e.trend.extrapolated);
    }
  }
}

static int longest_axis(const profile *line) {
  const double *from = line->x[0], *to = line->x[line->count - 1];
  int longest = 0;
  for (int i = 1; i < line->dim; i++)
    longest = fabs(to[i] - from[i]) > fabs(to[longest] - from[longest]) ? i : longest;
  return longest;
}

static void plot_component(study_record *record, const profile_levels *p, int component) {
  enum { MOST_CURVES = 5 };
  const file_levels *l = p->levels;
  const char *name = component_names[component];
  const int along = longest_axis(p->finest), count = p->finest->count;
  double *x = arena_allocate(&record->pool, count, sizeof *x);
  for (int n = 0; n < count; n++)
    x[n] = p->finest->x[n][along];
  json_t *plot = plot_add(record,
                          (heading){TEXT(record, "profile-%d-%s", p->number + 1, name),
                                    TEXT(record, "%s along %s", name, p->finest->origin->name)},
                          (axis){axis_names[along]}, (axis){name});
  for (int k = l->series.levels - 1, curves = 0; k >= 0 && curves < MOST_CURVES; k--, curves++)
    plot_curve(plot, TEXT(record, "%s: %g", l->series.size_name, l->series.sizes[k]),
               curves ? DASHED : LINE, curves, count, x,
               l->at[k]->profiles[p->number].values[component]);
}

void report_profiles(study_record *record, const file_levels *levels) {
  const file_reading *finest = finest_reading(levels);
  for (int number = 0; number < finest->profile_count; number++) {
    const profile_levels p = {levels, number, &finest->profiles[number],
                              finest->file.pressure.name ? 0 : 1};
    if (levels->series.levels >= 3)
      tabulate(record, &p);
    for (int k = p.first_component; k <= p.finest->dim; k++)
      plot_component(record, &p, k);
  }
}
