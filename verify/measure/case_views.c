#include "verify/measure/case_views.h"

#include "verify/geometry/obstacles.h"
#include "verify/geometry/slice_planes.h"
#include "verify/pictures/frames.h"

enum { MOST_VIEWS = 12 };

/* With its mirror image, if it stands for a body of revolution. */
static bounds pictured_domain(const flow_case *c) {
  bounds domain = bounds_of_mesh(c->mesh);
  if (wf_is_axisymmetric(&c->problem))
    domain.lower[1] = -domain.upper[1];
  return domain;
}

static bounds given_box(const node *view) {
  static const char *const corners[] = {"from", "to"};
  bounds box = no_bounds;
  for (int k = 0; k < COUNT(corners); k++) {
    wf_vector x;
    case_point(node_child(view, corners[k]), x);
    bounds_include(&box, x);
  }
  return box;
}

/* The one that is given, or that a flat box lies in; otherwise WF_PLANES. */
static wf_plane plane_of(const node *view) {
  const bounds box = given_box(view);
  if (node_child(view, "plane"))
    return (wf_plane)node_child(view, "plane")->choice;
  wf_plane plane = WF_XY;
  while (plane < WF_PLANES && side_of(&box, wf_plane_axes[plane][2]) > 0)
    plane++;
  return plane;
}

static scene scene_of(const flow_case *c, const node *view) {
  const bounds domain = pictured_domain(c);
  scene s = {NULL, NAMED_SCENE, view->name, bounds_within(given_box(view), &domain),
             .plane = plane_of(view)};
  for (int i = 0; i < WF_MAX_DIM; i++)
    s.through[i] = round_middle(s.box.lower[i], s.box.upper[i]);
  if (node_child(view, "level") && s.plane != WF_PLANES)
    s.through[wf_plane_axes[s.plane][2]] = node_child(view, "level")->number;
  return s;
}

static bool check_slice(const flow_case *c, const node *view, failure *why) {
  const node *plane = node_child(view, "plane"), *level = node_child(view, "level");
  const node *either = plane ? plane : level;
  if (either && c->dim == 2)
    return FAIL_INPUT(why, either->where, "%s is not for this mesh, which has two dimensions",
                      either->path);
  if (!level)
    return true;
  if (!plane)
    return FAIL_INPUT(why, level->where, "%s needs a plane beside it", level->path);
  const bounds box = scene_of(c, view).box;
  const int normal = wf_plane_axes[plane->choice][2];
  return (level->number >= box.lower[normal] && level->number <= box.upper[normal]) ||
         FAIL_INPUT(why, level->where,
                    "%s: %s = %g misses the part of the mesh in the box, which spans %g to %g",
                    level->path, axis_names[normal], level->number, box.lower[normal],
                    box.upper[normal]);
}

static bool check_sides(const flow_case *c, const node *view, failure *why) {
  const bounds given = given_box(view), domain = pictured_domain(c);
  const scene s = scene_of(c, view);
  for (int i = 0; i < c->dim; i++) {
    const bool is_normal = c->dim == 3 && s.plane != WF_PLANES && i == wf_plane_axes[s.plane][2];
    const double least =
        fmax(1e-10 * fmax(fabs(s.box.lower[i]), fabs(s.box.upper[i])), 1e-12 * side_of(&domain, i));
    if (side_of(&s.box, i) > least || (is_normal && side_of(&s.box, i) >= 0))
      continue;
    if (side_of(&given, i) <= least && side_of(&s.box, i) >= 0)
      return FAIL_INPUT(why, view->where,
                        "%s has no width to show in %s: from and to must be opposite corners of a "
                        "box",
                        view->path, axis_names[i]);
    return FAIL_INPUT(why, view->where, "%s: %s = %g to %g misses the mesh, which spans %g to %g",
                      view->path, axis_names[i], given.lower[i], given.upper[i], domain.lower[i],
                      domain.upper[i]);
  }
  return true;
}

/* By the cells' own boxes, so a view that only just misses a slanted cell passes. */
static bool has_fluid(const flow_case *c, scene s) {
  if (wf_is_axisymmetric(&c->problem) && s.box.lower[1] < 0) {
    s.box.upper[1] = fmax(s.box.upper[1], -s.box.lower[1]);
    s.through[1] = fabs(s.through[1]);
  }
  if (s.plane != WF_PLANES) {
    const int normal = wf_plane_axes[s.plane][2];
    s.box.lower[normal] = s.box.upper[normal] = s.through[normal];
  }
  for (int k = 0, cells = wf_mesh_extent_of(c->mesh).cells; k < cells; k++) {
    const wf_cell_view cell = wf_mesh_cell_view(c->mesh, k);
    bounds box = no_bounds;
    for (int n = 0; n < cell.node_count; n++)
      bounds_include(&box, wf_mesh_node(c->mesh, cell.nodes[n]));
    if (gap_between(&box, &s.box) <= 0)
      return true;
  }
  return wf_mesh_locate(c->mesh, s.through, &(wf_location){0}); /* between a face and its curve */
}

bool check_views(const flow_case *c, failure *why) {
  const node *views = node_child(c->root, "views");
  if (node_count(views) > MOST_VIEWS)
    return FAIL_INPUT(why, views->where, "views: there are %d, and the limit is %d",
                      node_count(views), MOST_VIEWS);
  FOR_CHILDREN(view, views) {
    if (!check_sides(c, view, why) || !check_slice(c, view, why))
      return false;
    if (!has_fluid(c, scene_of(c, view)))
      return FAIL_INPUT(why, view->where,
                        "%s shows no fluid: it lies inside a body or beyond the boundary",
                        view->path);
  }
  return true;
}

double frame_interval_of(const flow_case *c) {
  const node *interval = node_child(node_child(c->root, "time"), "frame_interval");
  return interval ? interval->number : 0;
}

bool check_frames(const flow_case *c, failure *why) {
  const node *interval = node_child(node_child(c->root, "time"), "frame_interval");
  const int count = interval ? frames_until(c->time.steps, c->time, interval->number) : 0;
  if (count == 1)
    return FAIL_INPUT(
        why, interval->where,
        "%s is %g, which is longer than the whole run to t = %g. It is a time, and not "
        "a number of steps",
        interval->path, interval->number, c->time.end);
  return count - 1 <= MOST_FRAMES ||
         FAIL_INPUT(why, interval->where, "%s gives %d frames after the start; the limit is %d",
                    interval->path, count - 1, MOST_FRAMES);
}

json_t *describe_views(const flow_case *c) {
  arena pool = {0};
  json_t *views = json_array();
  scene whole = {NULL, DOMAIN_SCENE, "", bounds_of_mesh(c->mesh), .plane = WF_PLANES};
  if (c->dim == 3)
    find_slices(c, whole.through);
  json_array_append_new(views, describe_scene(&whole, c->dim));
  const obstacle_list obstacles = find_obstacles(&pool, c);
  for (int k = 0; k < obstacles.count; k++)
    json_array_append_new(views, describe_scene(&obstacles.at[k], c->dim));
  FOR_CHILDREN(view, node_child(c->root, "views")) {
    const scene s = scene_of(c, view);
    json_array_append_new(views, describe_scene(&s, c->dim));
  }
  arena_release(&pool);
  return views;
}
