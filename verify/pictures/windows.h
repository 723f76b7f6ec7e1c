/* The windows through which a run is pictured, besides that of its whole domain. */
#ifndef VERIFY_PICTURES_WINDOWS_H
#define VERIFY_PICTURES_WINDOWS_H

#include "verify/pictures/scene.h"
#include "verify/results/figures.h"

/* One slice of a scene. Its options lack the colour, the lines and the columns. */
typedef struct {
  scene of;
  int number; /* among the pictured scenes of its kind, from 1 */
  flow_options options;
} window;

typedef struct {
  int count;
  window *at;
  bool has_more; /* further obstacles are as small, and have none */
} window_list;

/* The whole domain in each plane; then each obstacle that is small in it, with its wake; and then
 * the case's views. */
window_list windows_of(arena *pool, const run_view *run);

/* Its width over its height, as it is drawn; NaN if the run does not say. */
double aspect_of(const window *w, const run_view *run);

/* Whether it shows an axisymmetric flow on both sides of the axis. */
bool is_mirrored(const window *w, const run_view *run);

#endif
