/* A row is a text with a character for each pixel: a digit of base 64 for the square root of its
 * share of the peak, or a space. */
#include "verify/pictures/value_map.h"

#include "verify/base/json_keys.h"

static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
enum { TOP_DIGIT = sizeof digits - 2 };

void map_add(study_record *record, heading h, flow_colour colour, const value_map *map) {
  const wf_raster *g = &map->grid;
  json_t *figure = map_figure_add(
      record, h,
      (flow_options){colour, NO_LINES,
                     .window = {g->lower[0], g->lower[1], g->upper[0], g->upper[1]},
                     .plane = g->plane, .has_level = map->is_slice, .level = g->level});
  double top = 0;
  for (int k = 0; k < g->rows * g->columns; k++)
    top = isfinite(map->values[k]) ? fmax(top, map->values[k]) : top;
  json_object_set_new(figure, "peak", json_real(top));
  char *text = arena_allocate(&record->pool, g->columns + 1, 1);
  for (int row = 0; row < g->rows; row++) {
    for (int column = 0; column < g->columns; column++) {
      const double value = map->values[row * g->columns + column];
      const double share = top > 0 ? value / top : 0;
      text[column] = (char)(isfinite(value) ? digits[lround(TOP_DIGIT * sqrt(share))] : ' ');
    }
    append_to(figure, "pixels", json_string(text));
  }
}

value_map map_of_figure(arena *pool, const figure_view *figure) {
  const json_t *rows = json_object_get(figure->json, "pixels");
  const size_t columns = strlen(string_of(json_array_get(rows, 0)));
  FOR_ITEMS(row, rows)
    if (columns == 0 || strlen(string_of(row)) != columns)
      return (value_map){0};
  const double top = number_at(figure->json, "peak"), *window = figure->flow.window;
  double *values = arena_allocate(pool, json_array_size(rows) * columns, sizeof *values),
         *next = values;
  FOR_ITEMS(row, rows)
    for (const char *c = string_of(row); *c; c++) {
      const char *digit = strchr(digits, *c);
      *next++ = digit ? top * pow((double)(digit - digits) / TOP_DIGIT, 2) : NAN;
    }
  return (value_map){{(int)columns,
                      (int)json_array_size(rows),
                      {window[0], window[1]},
                      {window[2], window[3]},
                      figure->flow.plane,
                      figure->flow.level},
                     figure->flow.has_level,
                     values};
}
