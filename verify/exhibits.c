#include "verify/exhibits.h"

#include <math.h>

static json_t *exhibit_add(ledger *l, const char *list, heading h, json_t *content) {
  json_t *exhibit = json_pack("{ss so so}", "id", ledger_id(l, h.name), "title",
                              json_of_text(h.title), "caption", json_of_text(h.caption));
  json_object_update_new(exhibit, content);
  return append_to(l->study, list, exhibit);
}

json_t *table_add(ledger *l, heading h) {
  return exhibit_add(l, "tables", h, json_pack("{s[] s[]}", "columns", "rows"));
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

json_t *plot_add(ledger *l, heading h, axis x, axis y) {
  return exhibit_add(l, "figures", h,
                     json_pack("{ss so so s[] s[]}", "kind", "plot", "x", json_of_axis(x), "y",
                               json_of_axis(y), "curves", "slopes"));
}

void plot_curve(json_t *plot, const char *label, curve_origin origin, int colour, int count,
                const double x[], const double y[]) {
  json_t *curve = append_to(plot, "curves",
                            json_pack("{so sb si s[]}", "label", json_of_text(label), "published",
                                      origin == PUBLISHED, "colour", colour, "points"));
  for (int i = 0; i < count; i++)
    if (isfinite(x[i]) && isfinite(y[i]))
      append_to(curve, "points", json_pack("[ff]", x[i], y[i]));
}

void plot_slope(json_t *plot, const char *label, double exponent) {
  append_to(plot, "slopes",
            json_pack("{so sf}", "label", json_of_text(label), "exponent", exponent));
}

void flow_add(ledger *l, heading h, const char *run, flow_view view) {
  if (json_object_get(ledger_run(l, run), "field"))
    exhibit_add(l, "figures", h,
                json_pack("{ss ss ss}", "kind", "flow", "run", ledger_id(l, run), "view",
                          view == PRESSURE ? "pressure" : "speed"));
}
