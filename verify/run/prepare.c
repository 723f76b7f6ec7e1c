#include "verify/run/prepare.h"

#include "verify/case/conditions.h"
#include "verify/case/mesh_setup.h"
#include "verify/case/read.h"
#include "verify/geometry/slice_planes.h"
#include "verify/measure/case_views.h"
#include "verify/run/preflight.h"
#include "verify/run/start_field.h"
#include "verify/run/value_names.h"

#include <ctype.h>

static bool ends_name(const char *rest) { return !isalnum((unsigned char)*rest) && *rest != '_'; }

/* If the message quotes a value such as flux.NAME of a group without a condition, adds that cause.
 * Returns false. */
static bool suspect_missing_condition(flow_case *c, failure *why) {
  const name_list *groups = &c->groups_without_condition;
  const char *quoted = strchr(why->message, '\'');
  for (const char *at = quoted ? quoted + 1 : ""; *at && *at != '\''; at++) {
    const int g = *at == '.' && isalpha((unsigned char)at[-1])
                      ? name_list_match(groups, at + 1, ends_name)
                      : -1;
    if (g >= 0)
      return FAIL_INPUT(
          why, (place){0}, "%s",
          arena_format(
              &c->pool,
              "%.*s. The mesh's '%s' has no condition, and only a boundary with one has values",
              (int)(at + strcspn(at, ";") - why->message), why->message, groups->names[g]));
  }
  return false;
}

bool case_load(const case_source *source, flow_case *c, failure *why) {
  return case_read(source, c, why) && preflight_tables(c, why) && check_slices(c, why) &&
         check_views(c, why) && check_frames(c, why) &&
         (check_value_names(c, why) || suspect_missing_condition(c, why)) &&
         load_start_field(source, c, why);
}

/* The degree is raised first and lowered last, so that refinement follows the cells' curves. */
bool case_refine(flow_case *c, failure *why) {
  enum { PREFLIGHT_CELLS = 1024 }; /* few enough to search at once, and close to their circles */
  bool has_checked_points = false;
  wf_fault fault = {0};
  wf_error error = wf_mesh_reorder(c->mesh, &fault);
  if (!error && c->degree > 1)
    error = wf_mesh_set_degree(&c->mesh, c->degree, &fault);
  int level = 0;
  for (; !error && level < c->refine; level++) {
    if (!has_checked_points && wf_mesh_extent_of(c->mesh).cells >= PREFLIGHT_CELLS) {
      has_checked_points = true;
      if (!preflight_points(c, why))
        return false;
    }
    error = wf_mesh_refine(&c->mesh, &fault);
  }
  if (!error)
    error = wf_mesh_set_degree(&c->mesh, c->degree, &fault);
  c->problem.mesh = c->mesh;
  return error ? explain_mesh_change(c, level, error, &fault, why)
               : shape_inflows(c, why) && preflight_steps(c, why);
}
