/* From a case's `mesh` section and boundary names to the solver's mesh. */
#include "verify/case.h"
#include "verify/raw_mesh.h"

#include <math.h>
#include <string.h>
#include <unistd.h>

enum { MAX_MESH_BYTES = 1 << 30 };

double case_direct_cells(const flow_case *c) {
  return c->cells / pow(1 << CASE_DIMENSION, c->options.linear == WF_DIRECT ? 0 : c->refine);
}

/* Measured on the cylinder; the multigrid's figure leaves room for a full Krylov basis and for the
 * forecast in time. */
double case_memory(const flow_case *c) { return 2000 * c->cells + 10000 * case_direct_cells(c); }

double machine_memory(void) {
  return (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
}

/* Refuses, before anything is allocated, a mesh whose solve cannot fit in the machine's memory. */
static bool fits_in_memory(flow_case *c, double coarse_cells, place where, failure *why) {
  const double gibibyte = 1 << 30, memory = machine_memory();
  c->cells = coarse_cells * pow(1 << CASE_DIMENSION, c->refine);
  return case_memory(c) <= memory ||
         FAIL_INPUT(why, where,
                    "with mesh.refine %d the mesh has %.3g cells and needs about %.3g GiB of "
                    "memory; this machine has %.3g GiB",
                    c->refine, c->cells, case_memory(c) / gibibyte, memory / gibibyte);
}

static bool read_raw_mesh(const case_source *source, flow_case *c, arena *pool, raw_mesh *raw,
                          failure *why) {
  const node *section = node_child(c->root, "mesh"), *refine = node_child(section, "refine");
  const node *file = node_child(section, "file"), *grid = node_child(section, "grid");
  c->refine = (int)refine->number;
  if (!file == !grid)
    return FAIL_INPUT(why, section->where, "mesh needs either a file or a grid%s",
                      file ? ", not both" : "");
  if (grid) {
    const double cells =
        (node_count(node_child(grid, "x")) - 1.0) * (node_count(node_child(grid, "y")) - 1.0);
    if (!fits_in_memory(c, cells, refine->where, why))
      return false;
    *raw = make_grid(pool, grid);
    return true;
  }
  /* A built-in case has no folder on the disk, so a file that it lacks is looked for from here. */
  const char *path = path_beside(pool, source->path, file->text);
  file_content content;
  if (source->bundle && !bundled_file(source->bundle, path))
    path = file->text;
  return read_file(pool, source->bundle, path, MAX_MESH_BYTES, file->where, &content, why) &&
         read_gmsh(pool, &content, raw, why) &&
         fits_in_memory(c, raw->cell_count, refine->where, why);
}

/* The solver's view of a raw mesh: the faces of those groups that have a condition. */
typedef struct {
  const raw_mesh *raw;
  wf_mesh_source source;
  const raw_face **tagged; /* the origin of each tag */
} tagging;

static bool tag_faces(const flow_case *c, arena *pool, tagging *t, failure *why) {
  const raw_mesh *raw = t->raw;
  FOR_CHILDREN(boundary, node_child(c->root, "boundaries"))
    if (name_list_find(&raw->groups, boundary->name) < 0)
      return FAIL_INPUT(why, boundary->where, "the mesh has no boundary '%s'%s", boundary->name,
                        name_list_hint(pool, &raw->groups, boundary->name));
  wf_face_tag *tags = arena_allocate(pool, raw->face_count, sizeof *tags);
  t->source.tags = tags;
  t->tagged = arena_allocate(pool, raw->face_count, sizeof(const raw_face *));
  for (int f = 0; f < raw->face_count; f++) {
    const raw_face *face = &raw->faces[f];
    const int boundary = name_list_find(&c->boundaries, raw->groups.names[face->group]);
    if (boundary >= 0) {
      t->tagged[t->source.tag_count] = face;
      tags[t->source.tag_count++] = (wf_face_tag){boundary, {face->nodes[0], face->nodes[1]}};
    }
  }
  return true;
}

static bool find_circles(const flow_case *c, arena *pool, tagging *t, failure *why) {
  wf_circle *circles = arena_allocate(pool, c->boundaries.count, sizeof *circles);
  t->source.circles = circles;
  FOR_CHILDREN(circle, node_child(node_child(c->root, "mesh"), "circles")) {
    const int boundary = name_list_find(&c->boundaries, circle->name);
    if (boundary < 0)
      return FAIL_INPUT(why, circle->where, "mesh.circles: there is no boundary '%s'%s",
                        circle->name, name_list_hint(pool, &c->boundaries, circle->name));
    case_point(node_child(circle, "centre"), circles[boundary].centre);
    circles[boundary].radius = node_child(circle, "radius")->number;
  }
  return true;
}

static bool has_nodes(const raw_face *face, const int nodes[]) {
  return (face->nodes[0] == nodes[0] && face->nodes[1] == nodes[1]) ||
         (face->nodes[0] == nodes[1] && face->nodes[1] == nodes[0]);
}

static place place_of_cell(const raw_mesh *raw, int cell) {
  return raw->cell_lines ? (place){raw->origin.file, raw->cell_lines[cell]} : raw->origin;
}

static bool explain_untagged(const flow_case *c, const raw_mesh *raw, const wf_fault *fault,
                             failure *why) {
  for (int f = 0; f < raw->face_count; f++)
    if (has_nodes(&raw->faces[f], fault->nodes))
      return FAIL_INPUT(why, node_child(c->root, "boundaries")->where,
                        "boundaries: the mesh's boundary '%s' has no condition",
                        raw->groups.names[raw->faces[f].group]);
  return FAIL_INPUT(why, place_of_cell(raw, fault->index),
                    "the cell's side at (%g, %g) is on the boundary but in no physical curve, so "
                    "it has no condition",
                    fault->x[0], fault->x[1]);
}

static bool explain_tag(const tagging *t, wf_error error, const wf_fault *fault, failure *why) {
  const raw_face *face = t->tagged[fault->index];
  const place where = {t->raw->origin.file, face->line};
  const char *const *names = t->raw->groups.names;
  if (error == WF_INTERIOR_FACE)
    return FAIL_INPUT(why, where, "'%s' has a condition, but at (%g, %g) it is not on the boundary",
                      names[face->group], fault->x[0], fault->x[1]);
  int first = 0;
  while (!has_nodes(t->tagged[first], face->nodes))
    first++;
  return FAIL_INPUT(why, where, "the face at (%g, %g) has two conditions, from '%s' and '%s'",
                    fault->x[0], fault->x[1], names[t->tagged[first]->group], names[face->group]);
}

static bool explain(const flow_case *c, const tagging *t, wf_error error, const wf_fault *fault,
                    failure *why) {
  const node *circles = node_child(node_child(c->root, "mesh"), "circles");
  const double *x = fault->x;
  switch (error) {
  case WF_BAD_CELL:
  case WF_OVERLAP:
  case WF_DISCONNECTED:
    return FAIL_INPUT(
        why, place_of_cell(t->raw, fault->index), "the cell at (%g, %g) %s", x[0], x[1],
        error == WF_BAD_CELL  ? "is degenerate, twisted or not convex"
        : error == WF_OVERLAP ? "overlaps a neighbour; one of them is inverted"
                              : "is cut off from the rest; the mesh must be one piece");
  case WF_UNTAGGED_FACE:
    return explain_untagged(c, t->raw, fault, why);
  case WF_AMBIGUOUS_FACE:
  case WF_INTERIOR_FACE:
    return explain_tag(t, error, fault, why);
  case WF_OFF_CIRCLE:
    return FAIL_INPUT(why, node_child(circles, c->boundaries.names[fault->index])->where,
                      "the node at (%g, %g) of '%s' is %g away from this circle", x[0], x[1],
                      c->boundaries.names[fault->index], fault->amount);
  default:
    return case_explain(c, error, fault, why);
  }
}

static bool create_mesh(flow_case *c, arena *pool, raw_mesh *raw, failure *why) {
  const double scale = node_child(node_child(c->root, "mesh"), "scale")->number;
  for (int n = 0; n < raw->node_count; n++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      raw->x[n][i] *= scale;
  tagging t = {.raw = raw,
               .source = {.dim = CASE_DIMENSION,
                          .node_count = raw->node_count,
                          .cell_count = raw->cell_count,
                          .boundary_count = c->boundaries.count,
                          .coordinates = (const double *)raw->x,
                          .cells = raw->cells}};
  if (!tag_faces(c, pool, &t, why) || !find_circles(c, pool, &t, why))
    return false;
  wf_fault fault = {0};
  const wf_error error = wf_mesh_create(&t.source, &c->mesh, &fault);
  return !error || explain(c, &t, error, &fault, why);
}

bool case_load_mesh(const case_source *source, flow_case *c, failure *why) {
  arena pool = {0};
  raw_mesh raw;
  const bool ok = read_raw_mesh(source, c, &pool, &raw, why) && create_mesh(c, &pool, &raw, why);
  arena_release(&pool);
  return ok;
}

bool case_refine(flow_case *c, failure *why) {
  const node *section = node_child(c->root, "mesh"), *circles = node_child(section, "circles");
  for (int level = 1; level <= c->refine; level++) {
    wf_fault fault = {0};
    const wf_error error = wf_mesh_refine(&c->mesh, &fault);
    if (error == WF_BAD_CELL)
      return FAIL_INPUT(why, (circles ? circles : section)->where,
                        "refinement %d spoils the cell at (%g, %g)%s", level, fault.x[0],
                        fault.x[1], circles ? "; the mesh is too coarse along a circle" : "");
    if (error)
      return case_explain(c, error, &fault, why);
  }
  c->problem.mesh = c->mesh;
  return true;
}
