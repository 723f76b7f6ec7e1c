/* Where a surface's triangles fold inwards, Gmsh fills the fold with a flat tetrahedron. If its
 * corners are all on an obstacle's cylinder or sphere, it lies inside that, and would turn over as
 * its sides are bent. A finer mesh is as likely to have one. */
#ifndef VERIFY_CASE_FLAT_TETRAHEDRA_H
#define VERIFY_CASE_FLAT_TETRAHEDRA_H

#include "verify/case/boundary_tags.h"

/* Takes such cells from the raw mesh and the source, and tags their other two faces instead. */
void drop_flat_tetrahedra(raw_mesh *raw, tagging *t);

#endif
