/* The two parts of case_read that lead from a case's `mesh` section to the solver's mesh. The pool
 * holds the raw mesh between them. */
#ifndef VERIFY_CASE_MESH_SETUP_H
#define VERIFY_CASE_MESH_SETUP_H

#include "verify/case/case.h"
#include "verify/meshio/raw_mesh.h"

/* Sets the case's dim, degree, shape, refine, cells and cells_of. */
bool case_read_mesh(const case_source *source, flow_case *c, arena *pool, raw_mesh *raw,
                    failure *why);

/* Makes c->mesh, once the case has its boundaries. */
bool case_make_mesh(flow_case *c, arena *pool, raw_mesh *raw, failure *why);

/* Whether the case puts the boundary on a circle, a cylinder or a sphere. */
bool follows_declared_shape(const flow_case *c, int boundary);

/* Says why refinement number `level` failed; level 0 is the change to degree 2. Returns false. */
bool explain_mesh_change(const flow_case *c, int level, wf_error error, const wf_fault *fault,
                         failure *why);

#endif
