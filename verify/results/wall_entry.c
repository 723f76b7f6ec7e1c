#include "verify/results/wall_entry.h"

#include "verify/base/json_keys.h"

static const char *const column_names[SURFACE_COLUMNS] = {[SURFACE_X] = "x",
                                                          [SURFACE_Y] = "y",
                                                          [SURFACE_P] = "p",
                                                          [SURFACE_SHEAR_X] = "shear_x",
                                                          [SURFACE_SHEAR_Y] = "shear_y",
                                                          [SURFACE_S] = "s",
                                                          [SURFACE_SHEAR] = "shear",
                                                          [SURFACE_PIECE] = "piece"};

const char *const reversal_names[] = {[SEPARATION] = "separation", [REATTACHMENT] = "reattachment"};

json_t *describe_surface(int count, const surface_point points[]) {
  json_t *columns = json_object();
  for (int column = 0; column < SURFACE_COLUMNS; column++) {
    json_t *entries = json_array();
    for (int k = 0; k < count; k++)
      json_array_append_new(entries, column == SURFACE_PIECE
                                         ? json_integer((json_int_t)points[k].at[column])
                                         : json_of_number(points[k].at[column]));
    json_object_set_new(columns, column_names[column], entries);
  }
  return columns;
}

const json_t *column_of_surface(const json_t *surface, surface_column column) {
  return json_object_get(surface, column_names[column]);
}

json_t *describe_reversal(reversal_view r) {
  return json_pack("{ss so so so si}", "kind", reversal_names[r.kind], "x", json_of_number(r.x),
                   "y", json_of_number(r.y), "s", json_of_number(r.s), "piece", (int)r.piece);
}

reversal_view view_reversal(const json_t *entry) {
  return (reversal_view){.json = entry,
                         .kind = choice_at(entry, "kind", reversal_names, 2, SEPARATION),
                         .x = number_at(entry, "x"),
                         .y = number_at(entry, "y"),
                         .s = number_at(entry, "s"),
                         .piece = number_at(entry, "piece")};
}

json_t *describe_jump(const wf_boundary_values *wall, int dim) {
  json_t *entry = json_pack("{so}", "size", json_of_number(wall->jump));
  for (int i = 0; i < dim; i++)
    append_to(entry, "at", json_of_number(wall->jump_at[i]));
  return entry;
}

jump_view view_jump(const json_t *entry) {
  jump_view view = {number_at(entry, "size")};
  numbers_at(entry, "at", view.at, WF_MAX_DIM);
  return view;
}
