/* From a case's `mesh` section and boundary names to the solver's mesh. */
#include "verify/case.h"
#include "verify/raw_mesh.h"
#include "verify/rehearsal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_MESH_BYTES = 1 << 30 };

double case_direct_cells(const flow_case *c) {
  return c->cells / pow(1 << CASE_DIMENSION, c->options.linear == WF_DIRECT ? 0 : c->refine);
}

/* Measured on the cylinder; the multigrid's figure leaves room for a full Krylov basis and for the
 * forecast in time. */
double case_memory(const flow_case *c) { return 2000 * c->cells + 10000 * case_direct_cells(c); }

/* Refuses, before anything is allocated, a mesh whose solve cannot fit in the machine's memory. */
static bool fits_in_memory(flow_case *c, double coarse_cells, place where, failure *why) {
  const double gibibyte = 1 << 30, memory = machine_memory();
  c->cells = coarse_cells * pow(1 << CASE_DIMENSION, c->refine);
  return case_memory(c) <= memory ||
         FAIL_INPUT(why, where,
                    "with mesh.refine %d the mesh has %.3g cells and needs about %.3g GiB of "
                    "memory; this machine allows %.3g GiB",
                    c->refine, c->cells, case_memory(c) / gibibyte, memory / gibibyte);
}

static const char *mesh_path(arena *pool, const case_source *source, const char *name) {
  char *path = arena_format(pool, "%s", path_beside(pool, source->path, name));
  /* A built-in case has no folder on the disk, so a file that it lacks is looked for from here. */
  if (source->bundle)
    return bundled_file(source->bundle, path) ? path : name;
  if (!is_regular_file(path)) /* a case from Windows may part its folders by backslashes */
    for (char *c = path; (c = strchr(c, '\\'));)
      *c = '/';
  return path;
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
  const char *path = mesh_path(pool, source, file->text), *hint = typography_hint(file->text);
  if (*hint && !is_regular_file(path))
    return FAIL_INPUT(why, file->where, "there is no file %s%s", path, hint);
  file_content content;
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

/* A group goes by its name, and by its number unless that is another's name. Returns the number
 * that a name stands for, or NaN. */
static double number_meant(arena *pool, const name_list *groups, const char *name) {
  const double number = strtod(name, NULL);
  const bool is_number = number > 0 && strcmp(name, arena_format(pool, "%.0f", number)) == 0;
  return is_number && name_list_find(groups, name) < 0 ? number : NAN;
}

static const char *partition_hint(const raw_mesh *raw) {
  return raw->is_partitioned ? ". If this file is one partition, save all in one" : "";
}

static bool explain_unknown(arena *pool, const raw_mesh *raw, const node *boundary, failure *why) {
  const int known = name_list_find(&raw->declared, boundary->name);
  if (known < 0)
    return FAIL_INPUT(why, boundary->where, "the mesh has no boundary '%s'%s", boundary->name,
                      name_list_hint(pool, &raw->groups, boundary->name));
  const double dim = raw->declared.values[known];
  if (dim == CASE_DIMENSION - 1)
    return FAIL_INPUT(why, boundary->where, "the mesh's physical curve '%s' has no elements%s",
                      boundary->name, partition_hint(raw));
  return FAIL_INPUT(why, boundary->where,
                    "the mesh's '%s' is a physical %s; a boundary must be a physical curve",
                    boundary->name, dim > 0 ? "surface" : "point");
}

/* Sets boundary_of[g] for each group: the index of its condition, or −1. */
static bool match_groups(const flow_case *c, arena *pool, const raw_mesh *raw, int boundary_of[],
                         failure *why) {
  for (int g = 0; g < raw->groups.count; g++)
    boundary_of[g] = -1;
  int index = 0;
  FOR_CHILDREN(boundary, node_child(c->root, "boundaries")) {
    const double number = number_meant(pool, &raw->groups, boundary->name);
    bool is_known = false;
    for (int g = 0; g < raw->groups.count; g++) {
      if (raw->groups.values[g] != number && strcmp(raw->groups.names[g], boundary->name) != 0)
        continue;
      if (boundary_of[g] >= 0)
        return FAIL_INPUT(why, boundary->where, "'%s' and '%s' are the same boundary of the mesh",
                          c->boundaries.names[boundary_of[g]], boundary->name);
      boundary_of[g] = index;
      is_known = true;
    }
    if (!is_known)
      return explain_unknown(pool, raw, boundary, why);
    index++;
  }
  return true;
}

static bool tag_faces(const flow_case *c, arena *pool, tagging *t, failure *why) {
  const raw_mesh *raw = t->raw;
  int *boundary_of = arena_allocate(pool, raw->groups.count, sizeof *boundary_of);
  if (!match_groups(c, pool, raw, boundary_of, why))
    return false;
  wf_face_tag *tags = arena_allocate(pool, raw->face_count, sizeof *tags);
  t->source.tags = tags;
  t->tagged = arena_allocate(pool, raw->face_count, sizeof(const raw_face *));
  for (int f = 0; f < raw->face_count; f++) {
    const raw_face *face = &raw->faces[f];
    const int boundary = boundary_of[face->group];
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

static bool lies_between(const wf_vector x, const wf_vector a, const wf_vector b) {
  const double slack = 1e-8; /* lets x stray by about 1e-4 of the length */
  return hypot(x[0] - a[0], x[1] - a[1]) + hypot(x[0] - b[0], x[1] - b[1]) <=
         (1 + slack) * hypot(a[0] - b[0], a[1] - b[1]);
}

/* True if the middle of a boundary face lies on a side of another cell. */
static bool touches_other_cell(const raw_mesh *raw, const wf_fault *face) {
  for (int c = 0; c < raw->cell_count; c++)
    for (int a = 0; c != face->index && a < WF_MAX_CORNERS; a++) {
      const int *nodes = raw->cells[c].nodes;
      if (lies_between(face->x, raw->x[nodes[a]], raw->x[nodes[(a + 1) % WF_MAX_CORNERS]]))
        return true;
    }
  return false;
}

/* Of the groups that hold the face, the smallest is least likely to be one that only overlaps
 * others. −1 if there is none. */
static int smallest_group(const raw_mesh *raw, const int nodes[]) {
  arena pool = {0};
  int *sizes = arena_allocate(&pool, raw->groups.count, sizeof *sizes), smallest = -1;
  for (int f = 0; f < raw->face_count; f++)
    sizes[raw->faces[f].group]++;
  for (const raw_face *face = raw->faces; face < raw->faces + raw->face_count; face++)
    if (has_nodes(face, nodes) && (smallest < 0 || sizes[face->group] < sizes[smallest]))
      smallest = face->group;
  arena_release(&pool);
  return smallest;
}

static const char how_to_join[] =
    "Surfaces must share their curves: add 'Coherence;' to the .geo file";

static bool explain_untagged(const flow_case *c, const raw_mesh *raw, const wf_fault *fault,
                             failure *why) {
  const place where = place_of_cell(raw, fault->index);
  const int group = smallest_group(raw, fault->nodes);
  if (group >= 0)
    return FAIL_INPUT(why, node_child(c->root, "boundaries")->where,
                      "boundaries: the mesh's boundary '%s' has no condition",
                      raw->groups.names[group]);
  if (touches_other_cell(raw, fault))
    return FAIL_INPUT(why, where, "two cells touch at (%g, %g) without sharing their nodes. %s",
                      fault->x[0], fault->x[1], how_to_join);
  return FAIL_INPUT(why, where,
                    "the cell's side at (%g, %g) is on the boundary but in no physical curve, so "
                    "it has no condition%s",
                    fault->x[0], fault->x[1], partition_hint(raw));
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
    return FAIL_INPUT(why, place_of_cell(t->raw, fault->index), "the cell at (%g, %g) %s", x[0],
                      x[1],
                      error == WF_BAD_CELL ? "is degenerate, twisted or not convex"
                                           : "overlaps a neighbour; one of them is inverted");
  case WF_DISCONNECTED:
    return FAIL_INPUT(
        why, place_of_cell(t->raw, fault->index),
        "the cell at (%g, %g) is cut off from the rest; the mesh must be one piece. %s", x[0], x[1],
        how_to_join);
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
  enum { REHEARSAL_CELLS = 1024 }; /* few enough to search at once, and close to their circles */
  bool is_rehearsed = false;
  const node *section = node_child(c->root, "mesh"), *circles = node_child(section, "circles");
  for (int level = 1; level <= c->refine; level++) {
    if (!is_rehearsed && wf_mesh_measure(c->mesh).cells >= REHEARSAL_CELLS) {
      is_rehearsed = true;
      if (!rehearse_points(c, why))
        return false;
    }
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
  return rehearse_steps(c, why);
}
