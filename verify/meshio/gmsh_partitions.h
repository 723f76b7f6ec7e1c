/* With Mesh.PartitionOldStyleMsh2 = 0, Gmsh divides each physical group among the partitions, into
 * groups with names such as _part{2}_physical{3}_dim{1}. */
#ifndef VERIFY_MESHIO_GMSH_PARTITIONS_H
#define VERIFY_MESHIO_GMSH_PARTITIONS_H

#include "verify/meshio/gmsh_parse.h"

/* Puts the elements of such groups back into the originals, and drops those names. */
void gmsh_rejoin_groups(gmsh_file *file);

#endif
