#include "verify/pictures/windows.h"

/* The direction in which the fluid moves as a whole, or zero if it hardly does. */
static void find_stream(const run_view *run, wf_vector stream) {
  static const char *const names[] = {"momentum.x", "momentum.y", "momentum.z"};
  double size = 0;
  for (int i = 0; i < WF_MAX_DIM && i < run->dimension; i++)
    size = hypot(size, value_in(run, names[i]));
  const bool flows = size > 0.01 * scale_in(run, names[0]);
  for (int i = 0; i < WF_MAX_DIM; i++)
    stream[i] = flows && i < run->dimension ? value_in(run, names[i]) / size : 0;
}

/* What reaches the axis is pictured with its mirror image. */
static bounds with_image(bounds box, const run_view *run) {
  if (run->settings.is_axisymmetric && box.lower[1] <= 1e-9 * box.upper[1])
    box.lower[1] = -box.upper[1];
  return box;
}

static double thickness_of(const bounds *body, int dim) {
  double least = INFINITY;
  for (int i = 0; i < dim; i++)
    least = fmin(least, side_of(body, i));
  return least;
}

/* Its length, without the sides in which it spans the domain, as a cylinder or a wing may. */
static double length_of(const bounds *body, const bounds *domain, int dim) {
  double most = thickness_of(body, dim);
  for (int i = 0; i < dim; i++)
    if (side_of(body, i) < 0.99 * side_of(domain, i))
      most = fmax(most, side_of(body, i));
  return most;
}

/* A cylinder gets a diameter all round and four more behind it, and a thin foil 0.4 chords and one
 * more. In time the wake is twice as long, for the vortices that may be shed. */
static bounds with_wake(bounds body, const bounds *domain, const run_view *run) {
  const double length = length_of(&body, domain, run->dimension);
  const double thickness = thickness_of(&body, run->dimension);
  const double margin = 0.4 * length + 0.6 * thickness;
  const double wake = (length + 3 * thickness) * (run->history ? 2 : 1);
  wf_vector stream;
  find_stream(run, stream);
  for (int i = 0; i < WF_MAX_DIM; i++) {
    body.lower[i] -= margin - wake * fmin(stream[i], 0);
    body.upper[i] += margin + wake * fmax(stream[i], 0);
  }
  return bounds_within(with_image(body, run), domain);
}

/* How much of it a picture's width spans, if that is 2.3 times the picture's greatest height. */
static double span_of(const bounds *box, wf_plane plane) {
  return fmax(side_of(box, wf_plane_axes[plane][0]), 2.3 * side_of(box, wf_plane_axes[plane][1]));
}

static bool enlarges(const bounds *box, const bounds *domain, wf_plane plane) {
  return span_of(domain, plane) > 2 * span_of(box, plane);
}

static void add_window(arena *pool, window_list *list, const run_view *run, window w,
                       const bounds *box) {
  const int *axes = wf_plane_axes[w.options.plane];
  for (int i = 0; i < 2; i++) {
    w.options.window[i] = box->lower[axes[i]];
    w.options.window[i + 2] = box->upper[axes[i]];
  }
  w.options.is_close = true;
  w.options.has_level = run->dimension == 3;
  w.options.level = w.of.through[axes[2]];
  *APPEND(pool, list->at, list->count) = w;
}

static void add_obstacles(arena *pool, window_list *list, const run_view *run,
                          const bounds *domain) {
  const int most = run->dimension == 2 ? 4 : 2;
  int number = 1;
  FOR_SCENES(s, run) {
    if (s.kind != OBSTACLE_SCENE)
      continue;
    const bounds box = with_wake(with_image(s.box, run), domain, run);
    const int before = list->count;
    for (wf_plane plane = WF_XY; (int)plane < planes_of(run); plane++)
      if (enlarges(&box, domain, plane) && number <= most)
        add_window(pool, list, run, (window){s, number, {.plane = plane}}, &box);
      else
        list->has_more |= enlarges(&box, domain, plane);
    number += list->count > before;
  }
}

window_list windows_of(arena *pool, const run_view *run) {
  const scene whole = view_scene(json_array_get(run->views, 0));
  const bounds domain = with_image(whole.box, run);
  window_list list = {0};
  for (wf_plane plane = WF_XY; (int)plane < planes_of(run); plane++)
    *APPEND(pool, list.at, list.count) =
        (window){{.kind = DOMAIN_SCENE, .box = domain}, 1, {.plane = plane}};
  add_obstacles(pool, &list, run, &domain);
  int number = 0;
  FOR_SCENES(s, run) {
    number += s.kind == NAMED_SCENE;
    for (wf_plane plane = WF_XY; s.kind == NAMED_SCENE && (int)plane < planes_of(run); plane++)
      if (s.plane == WF_PLANES || s.plane == plane)
        add_window(pool, &list, run, (window){s, number, {.plane = plane}}, &s.box);
  }
  return list;
}

double aspect_of(const window *w, const run_view *run) {
  const int *axes = wf_plane_axes[w->options.plane];
  const double *corners = w->options.window;
  if (w->of.kind == DOMAIN_SCENE)
    return side_of(&w->of.box, axes[0]) / side_of(&w->of.box, axes[1]);
  return (corners[2] - corners[0]) /
         (is_mirrored(w, run) ? 2 * fmax(corners[3], -corners[1]) : corners[3] - corners[1]);
}

bool is_mirrored(const window *w, const run_view *run) {
  return run->settings.is_axisymmetric &&
         (w->of.kind == DOMAIN_SCENE ? w->of.box.lower[1] : w->options.window[1]) < 0;
}
