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

static void set_point(json_t *entry, const char *key, const double x[], int dim) {
  for (int i = 0; i < dim; i++)
    append_to(entry, key, json_of_number(x[i]));
}

/* What the entry lacks is zero. */
static void read_point(const json_t *entry, const char *key, double x[WF_MAX_DIM]) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    x[i] = json_number_value(json_array_get(json_object_get(entry, key), i));
}

json_t *describe_jump(const wf_boundary_values *wall, int dim) {
  json_t *entry = json_pack("{so}", "size", json_of_number(wall->jump));
  set_point(entry, "at", wall->jump_at, dim);
  return entry;
}

jump_view view_jump(const json_t *entry) {
  jump_view view = {number_at(entry, "size")};
  numbers_at(entry, "at", view.at, WF_MAX_DIM);
  return view;
}

json_t *describe_curve_shape(curve_shape curve, int dim) {
  json_t *entry = json_pack("{ss si}", "kind", curve.is_polygon ? "polygon" : "quadratic", "pieces",
                            curve.pieces);
  if (curve.round.radius > 0) {
    set_point(entry, "centre", curve.round.centre, dim);
    json_object_set_new(entry, "radius", json_of_number(curve.round.radius));
  }
  if (is_cylinder(&curve.round))
    set_point(entry, "axis", curve.round.axis, dim);
  return entry;
}

curve_shape view_curve_shape(const json_t *entry) {
  curve_shape curve = {text_is(entry, "kind", "polygon"),
                       (int)json_integer_value(json_object_get(entry, "pieces")),
                       .round.radius = json_number_value(json_object_get(entry, "radius"))};
  read_point(entry, "centre", curve.round.centre);
  read_point(entry, "axis", curve.round.axis);
  return curve;
}

static const char *const singularity_names[SINGULARITY_KINDS] = {
    [JUMP] = "jump", [WALL_END] = "wall-end", [REENTRANT_CORNER] = "re-entrant"};

json_t *describe_singularity(const singularity *s, int dim) {
  json_t *entry = json_pack("{ss s[oo]}", "kind", singularity_names[s->kind], "boundaries",
                            json_of_text(s->boundaries[0]), json_of_text(s->boundaries[1]));
  set_point(entry, "at", s->at, dim);
  for (int k = 0; k < s->probes.count; k++)
    append_to(entry, "probes", json_of_text(s->probes.names[k]));
  for (int k = 0; k < s->profiles.count; k++)
    append_to(entry, "profiles", json_of_text(s->profiles.names[k]));
  return entry;
}

singularity view_singularity(arena *pool, const json_t *entry) {
  singularity s = {choice_at(entry, "kind", singularity_names, SINGULARITY_KINDS, JUMP)};
  for (int side = 0; side < 2; side++)
    s.boundaries[side] = string_of(json_array_get(json_object_get(entry, "boundaries"), side));
  read_point(entry, "at", s.at);
  FOR_ITEMS(name, json_object_get(entry, "probes"))
    name_list_add(pool, &s.probes, string_of(name), 0);
  FOR_ITEMS(name, json_object_get(entry, "profiles"))
    name_list_add(pool, &s.profiles, string_of(name), 0);
  return s;
}
