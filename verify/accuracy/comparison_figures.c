#include "verify/accuracy/comparison.h"
#include "verify/accuracy/statistics_report.h"
#include "verify/accuracy/user_case.h"
#include "verify/accuracy/wall_report.h"
#include "verify/pictures/flow_figures.h"

#include <stdlib.h>

static void plot_errors(study_record *record, const variant_list *all, const char *name) {
  json_t *plot =
      plot_add(record, (heading){name, name}, (axis){all->refinements[0].h_name, LOGARITHMIC},
               (axis){name, LOGARITHMIC});
  for (int k = 0; k < all->count; k++) {
    const quantity *q = refinement_find(&all->refinements[k], name);
    if (q)
      plot_curve(plot, all->names[k], OURS, k, q->at.levels, q->at.h, q->at.values);
  }
}

/* The variant's place in a sweep over one number; otherwise NaN. */
static double swept_number(const run_view *run) {
  const char *text = string_of(json_object_get(run->varied, first_name(run->varied)));
  char *end = NULL;
  const double number = strtod(text, &end);
  return json_object_size(run->varied) == 1 && end > text && !*end ? number : NAN;
}

static bool plot_sweep(study_record *record, const variant_list *all, heading h) {
  double x[MAX_VARIANTS], y[MAX_VARIANTS];
  for (int k = 0; k < all->count; k++) {
    x[k] = swept_number(&all->runs[k]);
    y[k] = value_in(&all->runs[k], h.title);
    if (isnan(x[k]))
      return false;
  }
  plot_curve(
      plot_add(record, h, (axis){first_name(all->runs[0].varied), LINEAR}, (axis){h.title, LINEAR}),
      h.title, OURS, 0, all->count, x, y);
  return true;
}

/* In time its history, and otherwise its values on the levels. A statistic has no history, and is
 * shown along a sweep if there is one. */
static void plot_output(study_record *record, const variant_list *all, const char *name,
                        int number) {
  const run_view *first = &all->runs[0];
  const bool sums_up = source_of_statistic(first, name).signal || is_final_output(first, name);
  const bool in_time = first->history && !sums_up;
  if (sums_up && plot_sweep(record, all, (heading){TEXT(record, "value-%d", number), name}))
    return;
  if (!in_time && all->refinements[0].levels < 2)
    return;
  json_t *plot =
      plot_add(record, (heading){TEXT(record, "value-%d", number), name},
               (axis){in_time ? "t" : all->refinements[0].h_name, LINEAR}, (axis){name, LINEAR});
  for (int k = 0; k < all->count; k++) {
    const quantity *q = refinement_find(&all->refinements[k], name);
    if (in_time)
      plot_history(record, plot, all->names[k], k % 2 ? DASHED : LINE, k,
                   name_of_run(record, &all->runs[k]), name);
    else if (q)
      plot_levels(plot, all->names[k], k, q);
  }
}

static void plot_signals(study_record *record, const variant_list *all) {
  int number = 0;
  FOR_NAMES(name, all->runs[0].signals) {
    if (!is_output(&all->runs[0], name) || number == MAX_HIGHLIGHTED)
      continue;
    json_t *plot = plot_add(record, (heading){TEXT(record, "signal-%d", ++number), name},
                            (axis){"t", LINEAR}, (axis){name, LINEAR});
    for (int k = 0; k < all->count; k++)
      plot_window(record, plot, k, &all->runs[k], name);
  }
}

static void plot_profile(study_record *record, const variant_list *all, const char *name,
                         int number) {
  const char *along = profile_axis(record, name_of_run(record, &all->runs[0]), name);
  for (int i = 0; i <= all->runs[0].dimension; i++) {
    const char *component = component_names[i];
    json_t *plot =
        plot_add(record,
                 (heading){TEXT(record, "%s-along-%d", component, number),
                           TEXT(record, "%s along %s", component, name)},
                 (axis){coordinate_label(all->runs, along), LINEAR}, (axis){component, LINEAR});
    figure_set_noise(plot, i == 0 ? noise_in_pressure(all->runs) : 0);
    for (int k = 0; k < all->count; k++) {
      const char *run = name_of_run(record, &all->runs[k]);
      plot_sequences(plot, all->names[k], k % 2 ? DASHED : LINE, k,
                     run_profile(record, run, name, along),
                     run_profile(record, run, name, component));
    }
  }
}

void comparison_draw(study_record *record, const variant_list *all) {
  picture_variants(record, all->count, all->runs);
  report_walls(record, (labelled_runs){all->count, all->runs, all->names});
  const refinement_series *first = &all->refinements[0];
  int number = 0;
  FOR_QUANTITIES(q, first)
    if (is_shown_error(q) && first->levels > 1)
      plot_errors(record, all, q->at.quantity);
    else if (is_highlighted(first, q) && number < MAX_HIGHLIGHTED)
      plot_output(record, all, q->at.quantity, ++number);
  plot_signals(record, all);
  number = 0;
  FOR_NAMES(name, all->runs[0].profiles)
    plot_profile(record, all, name, ++number);
}
