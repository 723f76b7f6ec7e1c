#include "verify/pictures/flow_figures.h"

#include "verify/pictures/windows.h"
#include "verify/results/saved_field.h"

enum { TIMES_IN_FIGURE = 6 };

typedef struct {
  study_record *record;
  int count;
  const run_view *runs;
  bool are_variants;
  const run_view *model; /* whose windows they share */
  window_list windows;
} gallery;

/* ---- Words ---- */

static const char *joined(study_record *record, const char *first, const char *second) {
  return TEXT(record, "%s%s%s", first ? first : "", first && *first && *second ? " " : "", second);
}

/* Views are numbered, since users' names need not make distinct names of files. */
static heading heading_in(const gallery *g, const window *w, heading h) {
  study_record *record = g->record;
  if (w->of.kind == OBSTACLE_SCENE) {
    h.name = TEXT(record, "close-%d-%s", w->number, h.name);
    h.title = TEXT(record, "%s near %s", h.title, w->of.name);
  } else if (w->of.kind == NAMED_SCENE) {
    h.name = TEXT(record, "view-%d-%s", w->number, h.name);
    h.title = TEXT(record, "%s in the view %s", h.title, w->of.name);
  }
  if (is_mirrored(w, g->model))
    h.caption = joined(record, h.caption, "The lower half mirrors the upper about the axis.");
  return heading_in_plane(record, h, g->model, w->options.plane);
}

static const char *caption_of(const gallery *g, const window *w, flow_colour colour) {
  const char *text = g->are_variants ? "On one colour scale." : "";
  if (colour == SPEED && g->model->dimension == 3)
    text = joined(g->record, text,
                  "The lines follow the part of the velocity that lies in the slice.");
  if (colour == SPEED && w->of.kind == OBSTACLE_SCENE && g->windows.has_more)
    text = joined(g->record, text,
                  "Only the largest obstacles have a close view; the key views adds others.");
  if (colour == PRESSURE && has_boundary_of_type(g->model, "periodic"))
    text = joined(g->record, text, "Its periodic part, without the mean gradient.");
  if (colour == VORTICITY)
    text = joined(g->record, text, "It is positive where the fluid turns anticlockwise.");
  return text;
}

/* ---- Figures ---- */

/* Long panels stand above each other. */
static flow_options options_in(const gallery *g, const window *w, flow_options look, int panels) {
  flow_options options = w->options;
  options.colour = look.colour;
  options.lines = look.lines;
  options.columns = panels > 1 && !(aspect_of(w, g->model) > 4) ? 2 : 1;
  return options;
}

static json_t *start_flow(const gallery *g, heading h, flow_options options) {
  return figure_set_noise(flow_add(g->record, h, options),
                          options.colour == PRESSURE ? noise_in_pressure(g->model) : 0);
}

static void picture_times(const gallery *g, const window *w, heading h, flow_options look) {
  const field_view saved = view_field(g->model->field);
  /* The pressure at the start of a flow in time is only a guess. */
  int first = look.colour == PRESSURE && g->model->history && snapshot_time(&saved, 0) == 0;
  if (w->of.kind != DOMAIN_SCENE && saved.time_count - first > TIMES_IN_FIGURE)
    first = saved.time_count - TIMES_IN_FIGURE;
  const int count = saved.time_count - first;
  json_t *figure = NULL;
  for (int k = 0; k < count; k++) {
    if (k % TIMES_IN_FIGURE == 0) {
      const char *name = k ? TEXT(g->record, "%s-%d", h.name, k / TIMES_IN_FIGURE + 1) : h.name;
      figure = start_flow(g, (heading){name, h.title, h.caption}, options_in(g, w, look, count));
    }
    flow_panel(g->record, figure, "", name_of_run(g->record, g->model),
               snapshot_time(&saved, first + k));
  }
}

static void picture(const gallery *g, const window *w, heading h, flow_options look) {
  h = heading_in(g, w, (heading){h.name, h.title, caption_of(g, w, look.colour)});
  if (!g->are_variants) {
    picture_times(g, w, h, look);
    return;
  }
  json_t *figure = start_flow(g, h, options_in(g, w, look, g->count));
  for (const run_view *run = g->runs; run < g->runs + g->count; run++)
    flow_panel(g->record, figure, run->variant, name_of_run(g->record, run), at_end);
}

/* From the first variant that converged, since one that did not has stopped at another time. */
static void picture_differences(const gallery *g, const window *w, heading h, flow_colour colour) {
  study_record *record = g->record;
  json_t *figure = start_flow(g, heading_in(g, w, h),
                              options_in(g, w, (flow_options){colour, NO_LINES}, g->count - 1));
  for (const run_view *run = g->runs, *first = NULL; run < g->runs + g->count; run++) {
    if (run->status != RUN_CONVERGED)
      continue;
    if (!first)
      first = run;
    else
      flow_difference(record, figure, TEXT(record, "%s − %s", run->variant, first->variant),
                      name_of_run(record, run), name_of_run(record, first));
  }
}

static void picture_flow(const gallery *g, const window *w) {
  picture(g, w, (heading){"speed", "Speed and streamlines"}, (flow_options){SPEED, STREAMLINES});
  picture(g, w, (heading){"pressure", "Pressure"}, (flow_options){PRESSURE, ISOLINES});
  if (w->of.kind == NAMED_SCENE || (w->of.kind == OBSTACLE_SCENE && g->model->history))
    picture(g, w, (heading){"vorticity", "Vorticity"}, (flow_options){VORTICITY, NO_LINES});
  if (!g->are_variants)
    return;
  picture_differences(g, w, (heading){"velocity-difference", "Difference in velocity", "Its size."},
                      SPEED);
  picture_differences(g, w, (heading){"pressure-difference", "Difference in pressure"}, PRESSURE);
}

static const char *span_in_words(const gallery *g) {
  const averaging_span span = view_field(g->model->field).mean;
  if (g->are_variants)
    return "";
  return TEXT(g->record, "From t = %.6g to %.6g%s.", span.from, span.to,
              span.has_whole_periods ? ", which are whole periods of the flow"
                                     : ". These are not known to be whole periods, since the flow "
                                       "does not come back to its first state");
}

static void picture_mean(const gallery *g, const window *w, heading h, flow_options look) {
  h.caption = joined(g->record, span_in_words(g), caption_of(g, w, look.colour));
  json_t *figure = start_flow(g, heading_in(g, w, h), options_in(g, w, look, g->count));
  for (const run_view *run = g->runs; run < g->runs + g->count; run++)
    mean_flow_panel(figure, g->are_variants ? run->variant : "", run);
}

static void picture_means(const gallery *g, const window *w) {
  picture_mean(g, w, (heading){"mean-speed", "The mean flow's speed and streamlines"},
               (flow_options){SPEED, STREAMLINES});
  picture_mean(g, w, (heading){"mean-pressure", "The mean pressure"},
               (flow_options){PRESSURE, ISOLINES});
}

static void picture_mesh(const gallery *g, const window *w) {
  const heading h = {
      "mesh", "The mesh",
      g->model->dimension == 3 ? "The lines are where the slice cuts the cells' faces." : NULL};
  json_t *figure =
      mesh_figure_add(g->record, heading_in(g, w, h), options_in(g, w, w->options, g->count));
  for (const run_view *run = g->runs; run < g->runs + g->count; run++)
    mesh_panel(figure, g->are_variants ? run->variant : "", run);
}

static void picture_all(gallery g) {
  g.model = g.runs;
  for (int k = g.count - 1; k >= 0; k--)
    if (g.runs[k].status == RUN_CONVERGED)
      g.model = &g.runs[k];
  g.windows = windows_of(&g.record->pool, g.model);
  for (int k = 0; k < g.windows.count; k++)
    picture_flow(&g, &g.windows.at[k]);
  for (int k = 0; view_field(g.model->field).has_mean && k < g.windows.count; k++)
    picture_means(&g, &g.windows.at[k]);
  for (int k = 0; g.model->field && k < g.windows.count; k++)
    picture_mesh(&g, &g.windows.at[k]);
}

void picture_run(study_record *record, const run_view *run) {
  picture_all((gallery){record, 1, run});
}

void picture_variants(study_record *record, int count, const run_view runs[]) {
  picture_all((gallery){record, count, runs, true});
}
