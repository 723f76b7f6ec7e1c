/* What a run's pictures may show: its domain, an obstacle, or a box that its case names. They are
 * the `views` of its entry, which come from the case alone, so that a new one needs no solve. */
#ifndef VERIFY_PICTURES_SCENE_H
#define VERIFY_PICTURES_SCENE_H

#include "verify/base/json.h"
#include "verify/pictures/bounds.h"

typedef enum { DOMAIN_SCENE, OBSTACLE_SCENE, NAMED_SCENE } scene_kind;

typedef struct {
  const json_t *json;
  scene_kind kind;
  const char *name; /* an obstacle has those of its boundaries */
  bounds box;
  /* In three dimensions: the point that its slices go through, and the only plane that is wanted,
   * or WF_PLANES for all. */
  wf_vector through;
  wf_plane plane;
} scene;

json_t *describe_scene(const scene *s, int dim);
scene view_scene(const json_t *entry);

/* Takes the address of a run's view. */
#define FOR_SCENES(s, run) FOR_VIEWS(scene, s, view_scene, (entry_list){(run)->views})

#endif
