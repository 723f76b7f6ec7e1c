#include "verify/results/figures.h"

#include "verify/base/json_keys.h"
#include "verify/results/saved_field.h"

#include <float.h>
#include <limits.h>
#include <math.h>

static const char *const notations[] = {[FIXED] = "fixed",
                                        [SCIENTIFIC] = "scientific",
                                        [GENERAL] = "general",
                                        [WORDS] = "words",
                                        [OUTCOMES] = "outcomes"};
static const char *const kinds[] = {[PLOT_FIGURE] = "plot",
                                    [FLOW_FIGURE] = "flow",
                                    [WALL_FIGURE] = "walls",
                                    [MESH_FIGURE] = "mesh",
                                    [MAP_FIGURE] = "map"};
static const char *const styles[] = {
    [OURS] = "marked", [PUBLISHED] = "published", [LINE] = "line", [DASHED] = "dashed"};
static const char *const colours[] = {[SPEED] = "speed",      [PRESSURE] = "pressure",
                                      [VELOCITY_X] = "vx",    [NO_COLOUR] = "none",
                                      [SHEAR] = "shear",      [VORTICITY] = "vorticity",
                                      [ERROR_SIZE] = "error", [DIFFERENCE_SIZE] = "difference"};
static const char *const lines[] = {[STREAMLINES] = "streamlines",
                                    [ISOLINES] = "isolines",
                                    [ARROWS] = "arrows",
                                    [NO_LINES] = "none"};
const char *const plane_names[WF_PLANES] = {[WF_XY] = "xy", [WF_XZ] = "xz", [WF_YZ] = "yz"};

/* ---- Writing ---- */

static json_t *with_heading(heading h, json_t *content) {
  json_t *item = json_pack("{so so so}", "id", json_of_text(h.name), "title", json_of_text(h.title),
                           "caption", json_of_text(h.caption));
  json_object_update_new(item, content);
  return item;
}

static heading in_study(study_record *record, heading h) {
  return (heading){id_in_study(record, h.name), h.title, h.caption};
}

static json_t *figure_add(study_record *record, heading h, json_t *content) {
  return add_figure_entry(record, with_heading(in_study(record, h), content));
}

json_t *table_create(heading h) {
  return with_heading(h, json_pack("{s[] s[]}", "columns", "rows"));
}

json_t *table_add(study_record *record, heading h) {
  return add_table_entry(record, table_create(in_study(record, h)));
}

json_t *table_fold(json_t *table) {
  json_object_set_new(table, "folded", json_true());
  return table;
}

void table_column(json_t *table, const char *group, const char *title, notation n, int digits) {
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
  return figure_add(record, h,
                    json_pack("{ss so so s[] s[]}", "kind", kinds[PLOT_FIGURE], "x",
                              json_of_axis(x), "y", json_of_axis(y), "curves", "slopes"));
}

static void add_curve(json_t *plot, const char *label, curve_style style, int colour, int count,
                      const double x[], const double y[], const double half_widths[]) {
  json_t *curve = append_to(plot, "curves",
                            json_pack("{so ss si s[]}", "label", json_of_text(label), "style",
                                      styles[style], "colour", colour, "points"));
  for (int i = 0; i < count; i++)
    if (isfinite(x[i]) && isfinite(y[i])) {
      append_to(curve, "points", json_pack("[ff]", x[i], y[i]));
      if (half_widths)
        append_to(curve, "bars", json_of_number(half_widths[i]));
    }
}

void plot_curve(json_t *plot, const char *label, curve_style style, int colour, int count,
                const double x[], const double y[]) {
  add_curve(plot, label, style, colour, count, x, y, NULL);
}

void plot_with_bars(json_t *plot, const char *label, int colour, int count, const double x[],
                    const double y[], const double half_widths[]) {
  add_curve(plot, label, OURS, colour, count, x, y, half_widths);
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

heading heading_in_plane(study_record *record, heading h, const run_view *run, wf_plane plane) {
  const char *axes = plane_names[plane];
  if (run->dimension == 2)
    return h;
  return (heading){TEXT(record, "%s-%s", h.name, axes),
                   TEXT(record, "%s: %c–%c slice", h.title, axes[0], axes[1]), h.caption};
}

json_t *flow_add(study_record *record, heading h, flow_options options) {
  json_t *figure =
      figure_add(record, h,
                 json_pack("{ss ss ss si s[]}", "kind", kinds[FLOW_FIGURE], "colour",
                           colours[options.colour], "lines", lines[options.lines], "columns",
                           options.columns ? options.columns : 1, "panels"));
  for (int k = 0; options.window[0] < options.window[2] && k < COUNT(options.window); k++)
    append_to(figure, "window", json_real(options.window[k]));
  if (options.plane != WF_XY)
    json_object_set_new(figure, "plane", json_string(plane_names[options.plane]));
  if (options.is_close)
    json_object_set_new(figure, "close", json_true());
  if (options.has_level)
    json_object_set_new(figure, "level", json_of_number(options.level));
  return figure;
}

void flow_panel(study_record *record, json_t *figure, const char *label, const char *run,
                double time) {
  const run_view entry = run_named(record, run);
  const field_view saved = view_field(entry.field);
  int nearest = saved.time_count - 1;
  if (nearest < 0)
    return;
  while (nearest > 0 &&
         2 * time < snapshot_time(&saved, nearest - 1) + snapshot_time(&saved, nearest))
    nearest--;
  if (entry.history)
    label = TEXT(record, "%s%st = %.6g", label, *label ? ", " : "", snapshot_time(&saved, nearest));
  append_to(figure, "panels",
            json_pack("{so ss si}", "label", json_of_text(label), "run", id_in_study(record, run),
                      "snapshot", nearest));
}

void mean_flow_panel(json_t *figure, const char *label, const run_view *run) {
  const field_view saved = view_field(run->field);
  if (saved.has_mean)
    append_to(figure, "panels",
              json_pack("{so ss si}", "label", json_of_text(label), "run", run->id, "snapshot",
                        saved.time_count));
}

void flow_difference(study_record *record, json_t *figure, const char *label, const char *run,
                     const char *minus) {
  const json_t *panels = json_object_get(figure, "panels");
  const size_t before = json_array_size(panels);
  const int times = view_field(run_named(record, minus).field).time_count;
  if (times > 0)
    flow_panel(record, figure, label, run, at_end);
  json_object_set_new(
      json_array_get(panels, before), "minus",
      json_pack("{ss si}", "run", id_in_study(record, minus), "snapshot", times - 1));
}

static json_t *as_kind(json_t *figure, figure_kind kind) {
  json_object_set_new(figure, "kind", json_string(kinds[kind]));
  return figure;
}

json_t *wall_figure_add(study_record *record, heading h, flow_options options) {
  return as_kind(flow_add(record, h, options), WALL_FIGURE);
}

json_t *map_figure_add(study_record *record, heading h, flow_options options) {
  return as_kind(flow_add(record, h, options), MAP_FIGURE);
}

void wall_panel(json_t *figure, const char *label, const run_view *run, const char *wall) {
  append_to(figure, "panels",
            json_pack("{so ss so}", "label", json_of_text(label), "run", run->id, "wall",
                      json_of_text(wall)));
}

json_t *mesh_figure_add(study_record *record, heading h, flow_options options) {
  options.colour = NO_COLOUR;
  options.lines = NO_LINES;
  return as_kind(flow_add(record, h, options), MESH_FIGURE);
}

void mesh_panel(json_t *figure, const char *label, const run_view *run) {
  if (run->field)
    append_to(figure, "panels", json_pack("{so ss}", "label", json_of_text(label), "run", run->id));
}

json_t *figure_set_noise(json_t *figure, double noise) {
  if (noise > 0)
    json_object_set_new(figure, "noise", json_of_number(noise));
  return figure;
}

void compare_enforcement(study_record *record, enforcement_row row) {
  if (isnan(row.weak) && isnan(row.strong))
    return;
  json_t *entry = top_level_append(
      record->results, TOP_COMPARISONS,
      json_pack("{ss ss so so so so*}", "id",
                id_in_study(record, TEXT(record, "better/%s", row.name)), "study", record->name,
                "measure", json_of_text(row.measure), "weak", json_of_number(row.weak), "strong",
                json_of_number(row.strong), "bound", row.bound > 0 ? json_real(row.bound) : NULL));
  const comparison_view written = view_comparison(entry);
  if (row.advice.text && strcmp(better_of(&written), row.advice.better) == 0)
    json_object_set_new(entry, "advice", json_of_text(row.advice.text));
}

/* ---- Reading ---- */

/* `least` if it is missing. */
static int bounded_at(const json_t *object, const char *key, int least, int most) {
  return (int)fmin(fmax(number_at(object, key), least), most);
}

table_view view_table(const json_t *table) {
  const json_t *columns = json_object_get(table, "columns"), *rows = json_object_get(table, "rows");
  return (table_view){.json = table,
                      .id = id_of(table),
                      .title = text_at(table, "title"),
                      .caption = text_at(table, "caption"),
                      .columns = columns,
                      .rows = rows,
                      .column_count = (int)json_array_size(columns),
                      .row_count = (int)json_array_size(rows),
                      .is_folded = json_is_true(json_object_get(table, "folded"))};
}

column_view column_of(const table_view *table, int column) {
  const json_t *entry = json_array_get(table->columns, column);
  return (column_view){.group = text_at(entry, "group"),
                       .title = text_at(entry, "title"),
                       .notation =
                           choice_at(entry, "notation", notations, COUNT(notations), GENERAL),
                       .digits = bounded_at(entry, "digits", 0, DBL_DECIMAL_DIG)};
}

const json_t *cell_of(const table_view *table, int row, int column) {
  return json_array_get(json_array_get(table->rows, row), column);
}

static axis view_axis(const json_t *entry) {
  return (axis){text_at(entry, "label"),
                json_is_true(json_object_get(entry, "log")) ? LOGARITHMIC : LINEAR};
}

figure_view view_figure(const json_t *figure) {
  figure_view view = {
      .json = figure,
      .id = id_of(figure),
      .title = text_at(figure, "title"),
      .caption = text_at(figure, "caption"),
      .kind = choice_at(figure, "kind", kinds, COUNT(kinds), PLOT_FIGURE),
      .axes = {view_axis(json_object_get(figure, "x")), view_axis(json_object_get(figure, "y"))},
      .curves = json_object_get(figure, "curves"),
      .slopes = json_object_get(figure, "slopes"),
      .flow = {.colour = choice_at(figure, "colour", colours, COUNT(colours), PRESSURE),
               .lines = choice_at(figure, "lines", lines, COUNT(lines), NO_LINES),
               .columns = bounded_at(figure, "columns", 1, INT_MAX),
               .plane = choice_at(figure, "plane", plane_names, WF_PLANES, WF_XY),
               .is_close = json_is_true(json_object_get(figure, "close")),
               .has_level = isfinite(number_at(figure, "level")),
               .level = number_at(figure, "level")},
      .panels = json_object_get(figure, "panels"),
      .noise = number_at(figure, "noise")};
  view.panel_count = (int)json_array_size(view.panels);
  numbers_at(figure, "window", view.flow.window, COUNT(view.flow.window));
  return view;
}

curve_view view_curve(const json_t *curve) {
  return (curve_view){.json = curve,
                      .label = text_at(curve, "label"),
                      .style = choice_at(curve, "style", styles, COUNT(styles), OURS),
                      .colour = (size_t)json_integer_value(json_object_get(curve, "colour")),
                      .points = json_object_get(curve, "points"),
                      .bars = json_object_get(curve, "bars")};
}

slope_view view_slope(const json_t *slope) {
  return (slope_view){
      .json = slope, .label = text_at(slope, "label"), .exponent = number_at(slope, "exponent")};
}

static panel_source view_source(const json_t *source) {
  return (panel_source){text_at(source, "run"),
                        (int)json_integer_value(json_object_get(source, "snapshot"))};
}

panel_view panel_of(const figure_view *figure, int panel) {
  const json_t *entry = json_array_get(figure->panels, panel),
               *minus = json_object_get(entry, "minus");
  return (panel_view){.label = text_at(entry, "label"),
                      .wall = text_at(entry, "wall"),
                      .source = view_source(entry),
                      .minus = view_source(minus),
                      .is_difference = minus != NULL};
}

comparison_view view_comparison(const json_t *comparison) {
  return (comparison_view){.json = comparison,
                           .id = id_of(comparison),
                           .study = text_at(comparison, "study"),
                           .measure = text_at(comparison, "measure"),
                           .advice = text_at(comparison, "advice"),
                           .weak = number_at(comparison, "weak"),
                           .strong = number_at(comparison, "strong"),
                           .bound = number_at(comparison, "bound"),
                           .depends_on = json_object_get(comparison, "depends_on")};
}

const char *better_of(const comparison_view *row) {
  const double weak = row->weak, strong = row->strong;
  if (isnan(weak) || isnan(strong))
    return "";
  if (row->bound > 0 && (weak < row->bound) == (strong < row->bound))
    return weak < row->bound ? "both" : "neither";
  if (!(row->bound > 0) && weak <= 1.1 * strong && strong <= 1.1 * weak)
    return "alike";
  return weak < strong ? "weak" : "strong";
}
