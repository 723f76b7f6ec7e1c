/* Quadrature rules on the reference cells of a mesh, and on their sides. */
#ifndef WF_QUADRATURE_H
#define WF_QUADRATURE_H

#include "solver/mesh.h"

typedef struct {
  int size;
  wf_reference *points;
} wf_rule;

typedef struct {
  wf_rule cell[WF_SHAPES], side[WF_SHAPES][WF_MAX_SIDES];
  int cell_points, side_points; /* the most that a rule has, and so the stride of a table */
} wf_quadrature;

/* The terms, the errors, or the flux of data that may jump. The last has only sides, each with rows
 * of wf_flux_points. */
typedef enum { WF_FOR_TERMS, WF_FOR_NORMS, WF_FOR_FLUX } wf_purpose;

enum { WF_MOST_FLUX_POINTS = 128 };
static inline int wf_flux_points(int dim) { return dim == 2 ? WF_MOST_FLUX_POINTS : 12; }

enum { WF_MAX_POINTS = 64 }; /* in a cell */

/* Release the rules whatever the outcome. */
wf_error wf_quadrature_init(wf_quadrature *quadrature, const wf_mesh *mesh, wf_purpose purpose);
void wf_quadrature_release(wf_quadrature *quadrature);

static inline const wf_rule *wf_cell_rule(const wf_quadrature *rules, const wf_mesh *mesh,
                                          int cell) {
  return &rules->cell[mesh->shapes[cell]];
}

static inline const wf_rule *wf_face_rule(const wf_quadrature *rules, const wf_mesh *mesh,
                                          const wf_face *face) {
  return &rules->side[mesh->shapes[face->cell]][face->side];
}

#endif
