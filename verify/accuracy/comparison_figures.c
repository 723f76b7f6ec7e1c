#include "verify/accuracy/comparison.h"
#include "verify/accuracy/user_case.h"
#include "verify/accuracy/wall_report.h"
#include "verify/pictures/flow_figures.h"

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

/* In time its history, and otherwise its values on the levels. */
static void plot_output(study_record *record, const variant_list *all, const char *name,
                        int number) {
  const bool in_time = all->runs[0].history != NULL;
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
  number = 0;
  FOR_NAMES(name, all->runs[0].profiles)
    plot_profile(record, all, name, ++number);
}
