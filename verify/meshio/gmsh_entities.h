/* In Gmsh's format 4 it is entities, not elements, that belong to physical groups. */
#ifndef VERIFY_MESHIO_GMSH_ENTITIES_H
#define VERIFY_MESHIO_GMSH_ENTITIES_H

#include "verify/meshio/scanner.h"

typedef struct {
  long dim, entity, physical;
} membership;

/* A zeroed one is empty. */
typedef struct {
  int count;
  membership *memberships;
  bool is_sorted; /* since elements have asked for their groups */
} gmsh_entities;

/* Both start on the line of the section's name. Entities that follow elements begin another copy
 * of the mesh, and replace the earlier ones. */
void gmsh_read_entities(arena *pool, scanner *s, double version, gmsh_entities *all);
void gmsh_read_partitioned_entities(arena *pool, scanner *s, double version, gmsh_entities *all);

/* Returns how many groups the entity is in, and sets the index of its first membership. */
int gmsh_groups_of(gmsh_entities *all, long dim, long entity, int *first);

#endif
