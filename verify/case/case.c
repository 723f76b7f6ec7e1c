#include "verify/case/case.h"

#include <string.h>

bool overrides_key(override_list list, const char *path) {
  arena pool = {0};
  bool is_set = false;
  for (int k = 0; !is_set && k < list.count; k++)
    is_set = strcmp(overridden_path(&pool, list.items[k]), path) == 0;
  arena_release(&pool);
  return is_set;
}

void case_release(flow_case *c) {
  wf_exact_release(&c->exact);
  for (int b = 0; c->inlets && b < c->boundaries.count; b++)
    wf_inlet_destroy(c->inlets[b]);
  wf_mesh_destroy(c->mesh);
  wf_mesh_destroy(c->start_mesh);
  arena_release(&c->pool);
  *c = (flow_case){0};
}

void case_point(const node *point, wf_vector x) {
  memset(x, 0, sizeof(wf_vector));
  FOR_CHILDREN(coordinate, point)
    *x++ = coordinate->number;
}

const char *case_when(const flow_case *c, double t, char text[static 64]) {
  text[0] = '\0';
  if (c->time.steps)
    snprintf(text, 64, " when t = %g", t);
  return text;
}
