/* The flat boundary of an inlet, with its nodes numbered as the rows of a problem of its own. */
#ifndef WF_ASSEMBLY_INLET_SECTION_H
#define WF_ASSEMBLY_INLET_SECTION_H

#include "solver/mesh/mesh.h"
#include "solver/physics/boundary.h"

typedef struct {
  const wf_problem *problem;
  const wf_mesh *mesh;
  int boundary;
  wf_quadrature rules;
  int face_count, node_count;
  const wf_face **faces;
  int *nodes; /* the originals of theirs */
  int *row;   /* by original node: its place among those, plus 1; or 0 */
  wf_vector normal;
  double area;
  double *flux;     /* by row: ∫ N n·normal */
  double *friction; /* by row: 1/ℓ */
} wf_section;

/* Completes a section that has its problem, mesh and boundary. Release it whatever the outcome. */
wf_error wf_section_describe(wf_section *s, wf_fault *fault);
void wf_section_release(wf_section *s);

/* WF_MISPLACED, with a fault at that node. */
wf_error wf_misplace_section(const wf_section *s, int node, const char *reason, wf_fault *fault);

/* Of node k of any face; −1 if it is not on the section. */
static inline int wf_section_row(const wf_section *s, const wf_face *face, int k) {
  return s->row[wf_original(s->mesh, wf_face_node(s->mesh, face, k))] - 1;
}

/* Whether a face of another boundary would bound the section, if it met it. */
static inline bool wf_ends_section(const wf_section *s, const wf_face *face) {
  return face->boundary != s->boundary &&
         !wf_is_interior(s->problem->conditions[face->boundary].type);
}

#endif
