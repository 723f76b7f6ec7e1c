#include "verify/accuracy/comparison.h"
#include "verify/accuracy/user_case.h"
#include "verify/accuracy/wall_report.h"

static void picture(study_record *record, const variant_list *all, heading h,
                    flow_options options) {
  options.columns = 2;
  json_t *figure =
      flow_add(record, heading_in_plane(record, h, &all->runs[0], options.plane), options);
  for (int k = 0; k < all->count; k++)
    flow_panel(record, figure, all->names[k], name_of_run(record, &all->runs[k]), at_end);
}

/* From the first variant that converged, since one that did not has stopped at another time. */
static void picture_differences(study_record *record, const variant_list *all, heading h,
                                flow_options options) {
  options.columns = 2;
  json_t *figure =
      flow_add(record, heading_in_plane(record, h, &all->runs[0], options.plane), options);
  for (int k = 0, first = -1; k < all->count; k++) {
    if (all->runs[k].status != RUN_CONVERGED)
      continue;
    if (first < 0)
      first = k;
    else
      flow_difference(record, figure, TEXT(record, "%s − %s", all->names[k], all->names[first]),
                      name_of_run(record, &all->runs[k]), name_of_run(record, &all->runs[first]));
  }
}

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
    json_t *plot = plot_add(record,
                            (heading){TEXT(record, "%s-along-%d", component, number),
                                      TEXT(record, "%s along %s", component, name)},
                            (axis){along, LINEAR}, (axis){component, LINEAR});
    for (int k = 0; k < all->count; k++) {
      const char *run = name_of_run(record, &all->runs[k]);
      plot_sequences(plot, all->names[k], k % 2 ? DASHED : LINE, k,
                     run_profile(record, run, name, along),
                     run_profile(record, run, name, component));
    }
  }
}

static void picture_plane(study_record *record, const variant_list *all, wf_plane plane) {
  const char *shared = "On one colour scale.";
  const char *with_lines =
      all->runs[0].dimension == 3 ? TEXT(record, "%s %s", shared, lines_in_slice) : shared;
  picture(record, all, (heading){"speed", "Speed and streamlines", with_lines},
          (flow_options){SPEED, STREAMLINES, .plane = plane});
  picture(record, all, (heading){"pressure", "Pressure", shared},
          (flow_options){PRESSURE, ISOLINES, .plane = plane});
  picture_differences(record, all,
                      (heading){"velocity-difference", "Difference in velocity", "Its size."},
                      (flow_options){SPEED, NO_LINES, .plane = plane});
  picture_differences(record, all, (heading){"pressure-difference", "Difference in pressure"},
                      (flow_options){PRESSURE, NO_LINES, .plane = plane});
}

void comparison_draw(study_record *record, const variant_list *all) {
  for (wf_plane plane = WF_XY; (int)plane < planes_of(&all->runs[0]); plane++)
    picture_plane(record, all, plane);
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
