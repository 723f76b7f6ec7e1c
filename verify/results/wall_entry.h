/* What a run's entry says of each wall, or other boundary, besides its values. */
#ifndef VERIFY_RESULTS_WALL_ENTRY_H
#define VERIFY_RESULTS_WALL_ENTRY_H

#include "solver/weakflow.h"
#include "verify/base/json.h"

/* ---- The distribution along a wall in two dimensions: an object of arrays ---- */

typedef enum {
  SURFACE_X,
  SURFACE_Y,
  SURFACE_P,
  SURFACE_SHEAR_X,
  SURFACE_SHEAR_Y,
  SURFACE_S,     /* the distance along the piece */
  SURFACE_SHEAR, /* the shear in the direction of s */
  SURFACE_PIECE, /* the number of the connected piece, from 1 */
  SURFACE_COLUMNS
} surface_column;

typedef struct {
  double at[SURFACE_COLUMNS];
} surface_point;

json_t *describe_surface(int count, const surface_point points[]);
const json_t *column_of_surface(const json_t *surface, surface_column column);

/* ---- A point at which the shear along such a wall changes its sign ---- */

/* The fluid next to the wall flows towards a separation, and away from a reattachment. */
typedef enum { SEPARATION, REATTACHMENT } reversal_kind;
extern const char *const reversal_names[];

typedef struct {
  const json_t *json;
  reversal_kind kind;
  double x, y, s, piece;
} reversal_view;

json_t *describe_reversal(reversal_view reversal);
reversal_view view_reversal(const json_t *entry);

#define FOR_REVERSALS(reversal, array)                                                             \
  FOR_VIEWS(reversal_view, reversal, view_reversal, (entry_list){array})

/* ---- The largest jump of the data at a wall's rim ---- */

typedef struct {
  double size;
  wf_vector at;
} jump_view;

json_t *describe_jump(const wf_boundary_values *wall, int dim);
jump_view view_jump(const json_t *entry);

/* ---- A boundary whose faces stand for a curve that the case does not declare ---- */

typedef struct {
  bool is_polygon; /* its faces are flat, and not quadratic */
  int pieces;      /* its flat sides, or its quadratic faces */
  wf_circle round; /* with a radius of zero unless all its nodes lie on one */
} curve_shape;

static inline bool is_cylinder(const wf_circle *round) {
  return round->axis[0] != 0 || round->axis[1] != 0 || round->axis[2] != 0;
}

json_t *describe_curve_shape(curve_shape curve, int dim);
curve_shape view_curve_shape(const json_t *entry);

/* ---- A place on the boundary at which the true stress is infinite ---- */

typedef enum { JUMP, WALL_END, REENTRANT_CORNER, SINGULARITY_KINDS } singularity_kind;

/* It stands for all places of its kind between two boundaries, which may be the same. */
typedef struct {
  singularity_kind kind;
  const char *boundaries[2];
  wf_vector at;
  name_list probes, profiles; /* that have a point there */
} singularity;

json_t *describe_singularity(const singularity *s, int dim);
singularity view_singularity(arena *pool, const json_t *entry);

#endif
