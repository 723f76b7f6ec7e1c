#include "verify/case/mesh_setup.h"

#include "verify/base/cell_shapes.h"
#include "verify/base/machine.h"
#include "verify/base/typography.h"
#include "verify/case/boundary_tags.h"
#include "verify/case/cost_estimate.h"
#include "verify/case/flat_tetrahedra.h"
#include "verify/case/grid.h"
#include "verify/case/region_choice.h"
#include "verify/case/solver_errors.h"
#include "verify/meshio/mesh_file.h"

#include <math.h>
#include <string.h>

/* A cell has 2^dim children of its own shape, except that a pyramid has six, and four tetrahedra.
 */
static void count_refined_cells(flow_case *c, const double coarse[WF_SHAPE_LIMIT]) {
  for (wf_shape shape = 0; shape < WF_SHAPE_LIMIT; shape++)
    if (coarse[shape] > 0) {
      c->shape = shape;
      c->dim = wf_shape_traits_of(shape)->dim;
      c->cells_of[shape] = coarse[shape] * pow(shape == WF_PYRAMID ? 6 : 1 << c->dim, c->refine);
    }
  if (coarse[WF_PYRAMID] > 0)
    c->cells_of[WF_TETRAHEDRON] +=
        2 * coarse[WF_PYRAMID] * pow(8, c->refine) * (1 - pow(0.75, c->refine));
  for (wf_shape shape = 0; shape < WF_SHAPE_LIMIT; shape++) {
    c->cells += c->cells_of[shape];
    if (c->cells_of[shape] * cell_shapes[shape].cost->bytes >
        c->cells_of[c->shape] * cell_shapes[c->shape].cost->bytes)
      c->shape = shape;
  }
}

/* Refuses, before anything is allocated, a mesh whose solve cannot fit in the machine's memory. */
static bool fits_in_memory(flow_case *c, const double coarse[WF_SHAPE_LIMIT], place where,
                           failure *why) {
  const double gibibyte = 1 << 30, memory = machine_memory();
  count_refined_cells(c, coarse);
  return case_memory(c) <= memory ||
         FAIL_INPUT(why, where,
                    "with mesh.refine %d the mesh has %.3g cells and needs about %.3g GiB of "
                    "memory; this machine allows %.3g GiB",
                    c->refine, c->cells, case_memory(c) / gibibyte, memory / gibibyte);
}

static bool read_bytes(flow_case *c, const case_source *source, arena *pool, file_content *content,
                       failure *why) {
  if (source->mesh) {
    *content = source->mesh->content;
    return content->bytes ||
           read_file(pool, NULL, content->path, MAX_MESH_BYTES, (place){0}, content, why);
  }
  const node *file = node_child(node_child(c->root, "mesh"), "file");
  const char *path = path_in_case(&c->pool, source->bundle, source->path, file->text),
             *hint = typography_hint(file->text);
  if (*hint && !is_regular_file(path))
    return FAIL_INPUT(why, file->where, "there is no file %s%s", path, hint);
  return read_file(pool, source->bundle, path, MAX_MESH_BYTES, file->where, content, why);
}

bool case_read_mesh(const case_source *source, flow_case *c, arena *pool, raw_mesh *raw,
                    failure *why) {
  const node *section = node_child(c->root, "mesh"), *refine = node_child(section, "refine");
  const node *file = node_child(section, "file"), *simplices = node_child(section, "simplices");
  c->refine = (int)refine->number;
  c->degree = (int)node_child(node_child(c->root, "method"), "degree")->number;
  c->options.linear = (wf_linear_solver)node_child(node_child(c->root, "solver"), "linear")->choice;
  if (!file == !node_child(section, "grid"))
    return FAIL_INPUT(why, section->where, "mesh needs either a file or a grid%s",
                      file ? ", not both" : "");
  double coarse[WF_SHAPE_LIMIT] = {0};
  if (!file) {
    if (node_child(section, "regions"))
      return FAIL_INPUT(why, node_child(section, "regions")->where,
                        "mesh.regions is for a file; a grid has none");
    coarse[grid_shape(section)] = grid_cells(section);
    if (!fits_in_memory(c, coarse, refine->where, why))
      return false;
    *raw = make_grid(pool, section);
    return true;
  }
  if (simplices->choice)
    return FAIL_INPUT(why, simplices->where,
                      "mesh.simplices is for a grid; a file has its own cells");
  arena bytes = {0};
  file_content content;
  const bool is_read =
      read_bytes(c, source, &bytes, &content, why) && read_mesh_file(pool, &content, raw, why);
  if (is_read) {
    c->mesh_path = content.path;
    c->mesh_file = digest_bytes(empty_digest, content.bytes, content.size);
  }
  arena_release(&bytes);
  if (!is_read || !choose_regions(c, pool, raw, why))
    return false;
  for (int k = 0; k < raw->cell_count; k++)
    coarse[raw->cells[k].shape]++;
  return fits_in_memory(c, coarse, refine->where, why);
}

/* ---- Round boundaries ---- */

static const struct {
  const char *section, *name;
} round_shapes[] = {{"circles", "circle"}, {"cylinders", "cylinder"}, {"spheres", "sphere"}};

static const node *round_section(const flow_case *c, int k) {
  return node_child(node_child(c->root, "mesh"), round_shapes[k].section);
}

bool follows_declared_shape(const flow_case *c, int boundary) {
  for (int k = 0; k < COUNT(round_shapes); k++)
    if (node_child(round_section(c, k), c->boundaries.names[boundary]))
      return true;
  return false;
}

static bool read_circle(const flow_case *c, arena *pool, const tagging *t, const node *given,
                        wf_circle circles[], failure *why) {
  const int boundary = name_list_find(&c->boundaries, given->name);
  if (boundary < 0)
    return explain_no_condition(c, pool, t, given, why);
  wf_circle *circle = &circles[boundary];
  if (circle->radius > 0)
    return FAIL_INPUT(why, given->where, "'%s' cannot follow both a cylinder and a sphere",
                      given->name);
  const node *axis = node_child(given, "axis");
  circle->radius = node_child(given, "radius")->number;
  case_point(node_child(given, "centre"), circle->centre);
  case_point(axis, circle->axis);
  const double length =
      fmax(fmax(fabs(circle->axis[0]), fabs(circle->axis[1])), fabs(circle->axis[2]));
  if (length > 0)
    for (int i = 0; i < WF_MAX_DIM; i++) /* so that its square is a number */
      circle->axis[i] /= length;
  return !axis || length > 0 || FAIL_INPUT(why, axis->where, "%s must not be zero", axis->path);
}

static bool find_circles(const flow_case *c, arena *pool, tagging *t, failure *why) {
  wf_circle *circles = arena_allocate(pool, c->boundaries.count, sizeof *circles);
  t->source.circles = circles;
  for (int k = 0; k < COUNT(round_shapes); k++)
    FOR_CHILDREN(given, round_section(c, k))
      if (!read_circle(c, pool, t, given, circles, why))
        return false;
  return true;
}

static bool explain_off_circle(const flow_case *c, const wf_fault *fault, failure *why) {
  const char *name = c->boundaries.names[fault->index];
  int k = 0;
  while (k + 1 < COUNT(round_shapes) && !node_child(round_section(c, k), name))
    k++;
  return FAIL_INPUT(why, node_child(round_section(c, k), name)->where,
                    "the node at %s of '%s' is %g away from this %s",
                    write_point(c->dim, fault->x).text, name, fault->amount, round_shapes[k].name);
}

/* ---- The solver's mesh ---- */

/* With degree 1, nodes of second order matter only on a curved boundary that has no circle. */
static wf_geometry geometry_of(const flow_case *c, const tagging *t) {
  bool matters = c->degree > 1;
  for (int k = 0; k < t->source.tag_count; k++)
    matters |= t->tagged[k]->is_bent && t->source.circles[t->source.tags[k].boundary].radius == 0;
  return matters ? t->raw->geometry : WF_STRAIGHT;
}

/* Degree 1 on an unrefined mesh needs only the corners. Otherwise the message should say whether it
 * is their fault or that of the curves. */
static bool retry_straight(flow_case *c, tagging *t, const wf_fault *curved, failure *why) {
  wf_fault fault = {0};
  t->source.geometry = WF_STRAIGHT;
  const wf_error error = wf_mesh_create(&t->source, &c->mesh, &fault);
  if (error)
    return explain_mesh_fault(c, t, error, &fault, why);
  return (c->degree == 1 && c->refine == 0) ||
         FAIL_INPUT(why, place_of_cell(t->raw, curved->index),
                    "the curved cell at %s folds over. Make the cells smaller there, or add "
                    "'Mesh.HighOrderOptimize = 1;' to the .geo file%s",
                    write_point(c->dim, curved->x).text,
                    t->raw->cells[curved->index].shape == WF_TETRAHEDRON
                        ? ", or declare the obstacle's cylinder or sphere"
                        : "");
}

bool case_make_mesh(flow_case *c, arena *pool, raw_mesh *raw, failure *why) {
  const double scale = node_child(node_child(c->root, "mesh"), "scale")->number;
  for (int n = 0; n < raw->node_count; n++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      raw->x[n][i] *= scale;
  tagging t = {.raw = raw,
               .source = {.dim = c->dim,
                          .node_count = raw->node_count,
                          .cell_count = raw->cell_count,
                          .boundary_count = c->boundaries.count,
                          .coordinates = (const double *)raw->x,
                          .cells = raw->cells}};
  if (!tag_faces(c, pool, &t, why) || !find_circles(c, pool, &t, why))
    return false;
  for (int g = 0; g < raw->groups.count; g++)
    if (t.boundary_of[g] < 0)
      name_list_add(&c->pool, &c->groups_without_condition,
                    arena_format(&c->pool, "%s", raw->groups.names[g]), 0);
  drop_flat_tetrahedra(raw, &t);
  t.source.geometry = geometry_of(c, &t);
  wf_fault fault = {0};
  const wf_error error = wf_mesh_create(&t.source, &c->mesh, &fault);
  if (error == WF_OFF_CIRCLE)
    return explain_off_circle(c, &fault, why);
  if (error == WF_BAD_CELL && t.source.geometry == WF_CURVED)
    return retry_straight(c, &t, &fault, why);
  return !error || explain_mesh_fault(c, &t, error, &fault, why);
}

bool explain_mesh_change(const flow_case *c, int level, wf_error error, const wf_fault *fault,
                         failure *why) {
  if (error != WF_BAD_CELL)
    return case_explain(c, error, fault, why);
  char change[32] = "degree 2";
  const char *shape = "curve";
  place where = node_child(c->root, "mesh")->where;
  if (level > 0)
    snprintf(change, sizeof change, "refinement %d", level);
  for (int k = 0; k < COUNT(round_shapes); k++)
    if (node_count(round_section(c, k)) > 0) {
      where = round_section(c, k)->where;
      shape = round_shapes[k].name;
    }
  return FAIL_INPUT(why, where,
                    "%s spoils the cell at %s, which has no room to bend with the %s. Use shorter "
                    "faces along the wall there; the layers may stay as thin as they are. If the "
                    "cell lies against another curved boundary, declare that one too",
                    change, write_point(c->dim, fault->x).text, shape);
}
