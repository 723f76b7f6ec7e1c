#include "verify/results/figures.h"

#include <math.h>

static json_t *add_to_study(study_record *record, const char *list, heading h, json_t *content) {
  json_t *item = json_pack("{ss so so}", "id", id_in_study(record, h.name), "title",
                           json_of_text(h.title), "caption", json_of_text(h.caption));
  json_object_update_new(item, content);
  return append_to(record->study, list, item);
}

json_t *table_add(study_record *record, heading h) {
  return add_to_study(record, "tables", h, json_pack("{s[] s[]}", "columns", "rows"));
}

void table_column(json_t *table, const char *group, const char *title, notation n, int digits) {
  static const char *const notations[] = {
      [FIXED] = "fixed", [SCIENTIFIC] = "scientific", [GENERAL] = "general", [WORDS] = "words"};
  append_to(table, "columns",
            json_pack("{so so ss si}", "group", json_of_text(group), "title", json_of_text(title),
                      "notation", notations[n], "digits", digits));
}

static void table_cell(json_t *table, json_t *cell) {
  const json_t *rows = json_object_get(table, "rows");
  json_t *row = json_array_get(rows, json_array_size(rows) - 1);
  if (!row || json_array_size(row) == json_array_size(json_object_get(table, "columns")))
    row = append_to(table, "rows", json_array());
  json_array_append_new(row, cell);
}

void table_number(json_t *table, double value) { table_cell(table, json_of_number(value)); }

void table_text(json_t *table, const char *text) { table_cell(table, json_of_text(text)); }

static json_t *json_of_axis(axis a) {
  return json_pack("{so sb}", "label", json_of_text(a.label), "log", a.scale == LOGARITHMIC);
}

json_t *plot_add(study_record *record, heading h, axis x, axis y) {
  return add_to_study(record, "figures", h,
                      json_pack("{ss so so s[] s[]}", "kind", "plot", "x", json_of_axis(x), "y",
                                json_of_axis(y), "curves", "slopes"));
}

void plot_curve(json_t *plot, const char *label, curve_style style, int colour, int count,
                const double x[], const double y[]) {
  static const char *const styles[] = {
      [OURS] = "marked", [PUBLISHED] = "published", [LINE] = "line", [DASHED] = "dashed"};
  json_t *curve = append_to(plot, "curves",
                            json_pack("{so ss si s[]}", "label", json_of_text(label), "style",
                                      styles[style], "colour", colour, "points"));
  for (int i = 0; i < count; i++)
    if (isfinite(x[i]) && isfinite(y[i]))
      append_to(curve, "points", json_pack("[ff]", x[i], y[i]));
}

void plot_sequences(json_t *plot, const char *label, curve_style style, int colour, sequence x,
                    sequence y) {
  enum { MOST_BUCKETS = 600 };
  const int count = x.count < y.count ? x.count : y.count, bucket = count / MOST_BUCKETS + 1;
  double kept_x[2 * MOST_BUCKETS], kept_y[2 * MOST_BUCKETS];
  int kept = 0;
  for (int first = 0; first < count; first += bucket) {
    const int end = first + bucket < count ? first + bucket : count;
    int low = first, high = first;
    for (int i = first; i < end; i++) {
      low = y.at[i] < y.at[low] ? i : low;
      high = y.at[i] > y.at[high] ? i : high;
    }
    for (int i = first; i < end; i++)
      if (i == low || i == high) {
        kept_x[kept] = x.at[i];
        kept_y[kept++] = y.at[i];
      }
  }
  plot_curve(plot, label, style, colour, kept, kept_x, kept_y);
}

void plot_history(study_record *record, json_t *plot, const char *label, curve_style style,
                  int colour, const char *run, const char *value) {
  plot_sequences(plot, label, style, colour, sequence_from(run_history(record, run, "t"), 1),
                 sequence_from(run_history(record, run, value), 1));
}

void plot_slope(json_t *plot, const char *label, double exponent) {
  append_to(plot, "slopes",
            json_pack("{so sf}", "label", json_of_text(label), "exponent", exponent));
}

const char *const plane_names[WF_PLANES] = {[WF_XY] = "xy", [WF_XZ] = "xz", [WF_YZ] = "yz"};

heading heading_in_plane(study_record *record, heading h, const json_t *run, wf_plane plane) {
  const char *axes = plane_names[plane];
  if (dimension_of(run) == 2)
    return h;
  return (heading){TEXT(record, "%s-%s", h.name, axes),
                   TEXT(record, "%s: %c–%c slice", h.title, axes[0], axes[1]), h.caption};
}

json_t *flow_add(study_record *record, heading h, flow_view view) {
  static const char *const colours[] = {
      [SPEED] = "speed", [PRESSURE] = "pressure", [VELOCITY_X] = "vx", [NO_COLOUR] = "none"};
  static const char *const lines[] = {[STREAMLINES] = "streamlines",
                                      [ISOLINES] = "isolines",
                                      [ARROWS] = "arrows",
                                      [NO_LINES] = "none"};
  json_t *figure = add_to_study(record, "figures", h,
                                json_pack("{ss ss ss si s[]}", "kind", "flow", "colour",
                                          colours[view.colour], "lines", lines[view.lines],
                                          "columns", view.columns ? view.columns : 1, "panels"));
  for (int k = 0; view.window[0] < view.window[2] && k < COUNT(view.window); k++)
    append_to(figure, "window", json_real(view.window[k]));
  if (view.plane != WF_XY)
    json_object_set_new(figure, "plane", json_string(plane_names[view.plane]));
  return figure;
}

static const json_t *saved_times(study_record *record, const char *run) {
  return json_object_get(json_object_get(run_named(record, run), "field"), "times");
}

void flow_panel(study_record *record, json_t *figure, const char *label, const char *run,
                double time) {
  const json_t *entry = run_named(record, run), *times = saved_times(record, run);
  int nearest = (int)json_array_size(times) - 1;
  if (nearest < 0)
    return;
  while (nearest > 0 && 2 * time < number_of(json_array_get(times, nearest - 1)) +
                                       number_of(json_array_get(times, nearest)))
    nearest--;
  if (json_object_get(entry, "history"))
    label = TEXT(record, "%s%st = %.6g", label, *label ? ", " : "",
                 number_of(json_array_get(times, nearest)));
  append_to(figure, "panels",
            json_pack("{so ss si}", "label", json_of_text(label), "run", id_in_study(record, run),
                      "snapshot", nearest));
}

void flow_difference(study_record *record, json_t *figure, const char *label, const char *run,
                     const char *minus) {
  const json_t *panels = json_object_get(figure, "panels");
  const size_t before = json_array_size(panels),
               times = json_array_size(saved_times(record, minus));
  if (times > 0)
    flow_panel(record, figure, label, run, at_end);
  json_object_set_new(
      json_array_get(panels, before), "minus",
      json_pack("{ss si}", "run", id_in_study(record, minus), "snapshot", (int)times - 1));
}

void compare_enforcement(study_record *record, const char *measure, double weak, double strong) {
  if (!isnan(weak) || !isnan(strong))
    append_to(record->results, "comparisons",
              json_pack("{ss so so so}", "study", record->name, "measure", json_of_text(measure),
                        "weak", json_of_number(weak), "strong", json_of_number(strong)));
}
