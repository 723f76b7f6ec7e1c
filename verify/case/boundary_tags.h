/* The solver's view of a raw mesh: the faces of those groups that have a condition. */
#ifndef VERIFY_CASE_BOUNDARY_TAGS_H
#define VERIFY_CASE_BOUNDARY_TAGS_H

#include "verify/case/case.h"
#include "verify/meshio/raw_mesh.h"

typedef struct {
  const raw_mesh *raw;
  wf_mesh_source source;
  int *boundary_of;        /* for each group: the index of its condition, or −1 */
  const raw_face **tagged; /* the origin of each tag */
  wf_face_tag *tags;       /* the source's */
} tagging;

/* Matches the case's boundaries with the groups, and sets the source's tags. */
bool tag_faces(const flow_case *c, arena *pool, tagging *t, failure *why);

/* Says why a key's name, such as a circle's, is not among the case's boundaries. Returns false. */
bool explain_no_condition(const flow_case *c, arena *pool, const tagging *t, const node *given,
                          failure *why);

/* Says where in the raw mesh wf_mesh_create has found a fault. Returns false. */
bool explain_mesh_fault(const flow_case *c, const tagging *t, wf_error error, const wf_fault *fault,
                        failure *why);

#endif
