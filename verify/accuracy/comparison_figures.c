#include "verify/accuracy/comparison.h"
#include "verify/accuracy/user_case.h"

static void picture(ledger *l, const variant_list *all, heading h, flow_view view) {
  view.columns = 2;
  json_t *figure = flow_add(l, heading_in_plane(l, h, all->runs[0], view.plane), view);
  for (int k = 0; k < all->count; k++)
    flow_panel(l, figure, all->names[k], ledger_name_of(l, all->runs[k]), at_end);
}

/* From the first variant that converged, since one that did not has stopped at another time. */
static void picture_differences(ledger *l, const variant_list *all, heading h, flow_view view) {
  view.columns = 2;
  json_t *figure = flow_add(l, heading_in_plane(l, h, all->runs[0], view.plane), view);
  for (int k = 0, first = -1; k < all->count; k++) {
    if (!text_is(all->runs[k], "status", "converged"))
      continue;
    if (first < 0)
      first = k;
    else
      flow_difference(l, figure, TEXT(l, "%s − %s", all->names[k], all->names[first]),
                      ledger_name_of(l, all->runs[k]), ledger_name_of(l, all->runs[first]));
  }
}

static void plot_errors(ledger *l, const variant_list *all, const char *name) {
  json_t *plot = plot_add(l, (heading){name, name}, (axis){all->ladders[0].h_name, LOGARITHMIC},
                          (axis){name, LOGARITHMIC});
  for (int k = 0; k < all->count; k++) {
    const quantity *q = ladder_find(&all->ladders[k], name);
    if (q)
      plot_curve(plot, all->names[k], OURS, k, q->at.levels, q->at.h, q->at.values);
  }
}

/* In time its history, and otherwise its values on the levels. */
static void plot_output(ledger *l, const variant_list *all, const char *name, int number) {
  const bool in_time = json_object_get(all->runs[0], "history") != NULL;
  if (!in_time && all->ladders[0].levels < 2)
    return;
  json_t *plot =
      plot_add(l, (heading){TEXT(l, "value-%d", number), name},
               (axis){in_time ? "t" : all->ladders[0].h_name, LINEAR}, (axis){name, LINEAR});
  for (int k = 0; k < all->count; k++) {
    const quantity *q = ladder_find(&all->ladders[k], name);
    if (in_time)
      plot_history(l, plot, all->names[k], k % 2 ? DASHED : LINE, k,
                   ledger_name_of(l, all->runs[k]), name);
    else if (q)
      plot_curve(plot, all->names[k], OURS, k, q->at.levels, q->at.h, q->at.values);
  }
}

static void plot_profile(ledger *l, const variant_list *all, const char *name, int number) {
  const char *along = profile_axis(l, ledger_name_of(l, all->runs[0]), name);
  for (int i = 0; i <= dimension_of(all->runs[0]); i++) {
    const char *component = component_names[i];
    json_t *plot = plot_add(l,
                            (heading){TEXT(l, "%s-along-%d", component, number),
                                      TEXT(l, "%s along %s", component, name)},
                            (axis){along, LINEAR}, (axis){component, LINEAR});
    for (int k = 0; k < all->count; k++) {
      const char *run = ledger_name_of(l, all->runs[k]);
      plot_sequences(plot, all->names[k], k % 2 ? DASHED : LINE, k,
                     ledger_profile(l, run, name, along), ledger_profile(l, run, name, component));
    }
  }
}

static void picture_plane(ledger *l, const variant_list *all, wf_plane plane) {
  const char *shared = "On one colour scale.";
  const char *with_lines =
      dimension_of(all->runs[0]) == 3 ? TEXT(l, "%s %s", shared, lines_in_slice) : shared;
  picture(l, all, (heading){"speed", "Speed and streamlines", with_lines},
          (flow_view){SPEED, STREAMLINES, .plane = plane});
  picture(l, all, (heading){"pressure", "Pressure", shared},
          (flow_view){PRESSURE, ISOLINES, .plane = plane});
  picture_differences(l, all,
                      (heading){"velocity-difference", "Difference in velocity", "Its size."},
                      (flow_view){SPEED, NO_LINES, .plane = plane});
  picture_differences(l, all, (heading){"pressure-difference", "Difference in pressure"},
                      (flow_view){PRESSURE, NO_LINES, .plane = plane});
}

void variants_draw(ledger *l, const variant_list *all) {
  for (wf_plane plane = WF_XY; (int)plane < planes_of(all->runs[0]); plane++)
    picture_plane(l, all, plane);
  const char *name = NULL;
  const ladder *first = &all->ladders[0];
  int number = 0;
  FOR_QUANTITIES(q, first)
    if (is_shown_error(q) && first->levels > 1)
      plot_errors(l, all, q->at.quantity);
    else if (is_singled_out(first, q) && number < MOST_SINGLED_OUT)
      plot_output(l, all, q->at.quantity, ++number);
  json_t *samples = NULL;
  number = 0;
  json_object_foreach(json_object_get(all->runs[0], "profiles"), name, samples)
    plot_profile(l, all, name, ++number);
}
