#include "answers/output_files.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

/* ---- CSV, without quoted fields ---- */

static json_t *parse_csv(arena *pool, const char *text) {
  json_t *columns = json_object();
  name_list names = {0};
  bool is_header = true;
  for (int column = 0; *text;) {
    const size_t length = strcspn(text, ",\n");
    char *cell = arena_copy(pool, text, length), *end = NULL;
    const double number = strtod(cell, &end);
    if (is_header)
      name_list_add(pool, &names, cell, 0);
    else
      append_to(columns, column < names.count ? names.names[column] : "",
                *cell && !*end ? json_of_number(number) : json_of_text(cell));
    column = text[length] == ',' ? column + 1 : 0;
    is_header &= column > 0;
    text += length + (text[length] != '\0');
  }
  return columns;
}

/* ---- VTU, with inline base64 ---- */

typedef struct {
  size_t count;
  double *at;
} data_array;

static size_t decode_base64(const char *text, size_t length, uint8_t bytes[]) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  size_t size = 0;
  uint32_t bits = 0;
  for (size_t k = 0, spare = 0; k < length; k++) {
    const char *digit = strchr(digits, text[k]);
    if (!digit)
      continue;
    bits = (bits & 0xff) << 6 | (uint32_t)(digit - digits);
    spare += 6;
    if (spare >= 8)
      bytes[size++] = (uint8_t)(bits >> (spare -= 8));
  }
  return size;
}

static double number_at(const uint8_t bytes[], size_t width) {
  double real = 0;
  int32_t integer = 0;
  memcpy(width == sizeof real ? (void *)&real : (void *)&integer, bytes, width);
  return width == sizeof real ? real : width == sizeof integer ? integer : bytes[0];
}

/* Empty unless it is there, with this type, and has as many bytes as it says. */
static data_array read_array(arena *pool, const char *text, const char *name, const char *type,
                             size_t width) {
  const char *tag = strstr(text, arena_format(pool, "type=\"%s\" Name=\"%s\"", type, name));
  const char *data = tag ? strchr(tag, '>') : NULL;
  const size_t length = data ? strcspn(data, "<") : 0;
  uint64_t size = 0;
  uint8_t *bytes = arena_allocate(pool, length + sizeof size, 1);
  const size_t decoded = decode_base64(data, length, bytes);
  memcpy(&size, bytes, sizeof size);
  data_array a = {decoded == sizeof size + size ? size / width : 0};
  a.at = arena_allocate(pool, a.count, sizeof *a.at);
  for (size_t k = 0; k < a.count; k++)
    a.at[k] = number_at(bytes + sizeof size + k * width, width);
  return a;
}

static double entry_of(data_array a, double index) {
  return index >= 0 && index < (double)a.count ? a.at[(size_t)index] : NAN;
}

static void add_columns(arena *pool, json_t *grid, const char *prefix, data_array vectors) {
  for (size_t k = 0; k < vectors.count; k++)
    append_to(grid, arena_format(pool, "%s%s", prefix, axis_names[k % 3]),
              json_of_number(vectors.at[k]));
}

/* For each VTK type, the columns x0, y0, z0, x1, … with the coordinates of its cells' nodes. */
static json_t *read_cells(arena *pool, const char *text, data_array points) {
  const data_array nodes = read_array(pool, text, "connectivity", "Int32", 4),
                   ends = read_array(pool, text, "offsets", "Int32", 4),
                   types = read_array(pool, text, "types", "UInt8", 1);
  json_t *cells = json_object();
  for (size_t c = 0, next = 0; c < types.count && c < ends.count; c++) {
    const char *type = arena_format(pool, "%.0f", types.at[c]);
    if (!json_object_get(cells, type))
      json_object_set_new(cells, type, json_object());
    for (int k = 0; next < nodes.count && (double)next < ends.at[c]; k++, next++)
      for (int i = 0; i < 3; i++)
        append_to(json_object_get(cells, type), arena_format(pool, "%s%d", axis_names[i], k),
                  json_of_number(entry_of(points, 3 * nodes.at[next] + i)));
  }
  return cells;
}

static json_t *parse_vtu(arena *pool, const char *text) {
  json_t *grid = json_object();
  const data_array points = read_array(pool, text, "Points", "Float64", 8),
                   pressure = read_array(pool, text, "pressure", "Float64", 8);
  add_columns(pool, grid, "", points);
  add_columns(pool, grid, "v", read_array(pool, text, "velocity", "Float64", 8));
  add_columns(pool, grid, "shear_", read_array(pool, text, "wall_shear_stress", "Float64", 8));
  for (size_t k = 0; k < pressure.count; k++)
    append_to(grid, "p", json_of_number(pressure.at[k]));
  json_object_set_new(
      grid, "t", json_of_number(entry_of(read_array(pool, text, "TimeValue", "Float64", 8), 0)));
  json_object_set_new(grid, "cells", read_cells(pool, text, points));
  json_object_set_new(grid, "text", json_string(text));
  return grid;
}

/* ---- A picture's pixels ---- */

static json_t *summarise_pixels(const file_content *content) {
  const size_t count = content->size / sizeof(float);
  double inside = 0, sum = 0, squares = 0;
  for (size_t k = 0; k < count; k++) {
    float pixel;
    memcpy(&pixel, content->bytes + k * sizeof pixel, sizeof pixel);
    if (isnan(pixel))
      continue;
    inside++;
    sum += pixel;
    squares += (double)pixel * pixel;
  }
  return json_pack("{so so so}", "inside", json_of_number(inside / (double)count), "mean",
                   json_of_number(sum / inside), "variance",
                   json_of_number(squares / inside - pow(sum / inside, 2)));
}

json_t *parse_output_file(const file_content *content) {
  arena pool = {0};
  json_t *value = ends_with(content->path, ".json")  ? json_loads(content->bytes, 0, NULL)
                  : ends_with(content->path, ".csv") ? parse_csv(&pool, content->bytes)
                  : ends_with(content->path, ".f32") ? summarise_pixels(content)
                  : ends_with(content->path, ".vtu") ? parse_vtu(&pool, content->bytes)
                                                     : json_string(content->bytes);
  arena_release(&pool);
  return value;
}
