#include "verify/pictures/scene.h"

#include "verify/base/json_keys.h"
#include "verify/results/figures.h"

static const char *const kinds[] = {
    [DOMAIN_SCENE] = "domain", [OBSTACLE_SCENE] = "obstacle", [NAMED_SCENE] = "named"};

static void add_point(json_t *entry, const char *key, const wf_vector x, int dim) {
  for (int i = 0; i < dim; i++)
    append_to(entry, key, json_of_number(x[i]));
}

json_t *describe_scene(const scene *s, int dim) {
  json_t *entry = json_pack("{ss so}", "kind", kinds[s->kind], "name", json_of_text(s->name));
  add_point(entry, "from", s->box.lower, dim);
  add_point(entry, "to", s->box.upper, dim);
  if (dim == 3)
    add_point(entry, "slices", s->through, dim);
  if (dim == 3 && s->plane != WF_PLANES)
    json_object_set_new(entry, "plane", json_string(plane_names[s->plane]));
  return entry;
}

scene view_scene(const json_t *entry) {
  scene s = {entry, choice_at(entry, "kind", kinds, COUNT(kinds), NAMED_SCENE),
             text_at(entry, "name"),
             .plane = choice_at(entry, "plane", plane_names, WF_PLANES, WF_PLANES)};
  const int dim = json_object_get(entry, "slices") ? 3 : 2;
  numbers_at(entry, "from", s.box.lower, dim);
  numbers_at(entry, "to", s.box.upper, dim);
  if (dim == 3)
    numbers_at(entry, "slices", s.through, dim);
  return s;
}
