/* The physical groups of one dimension, listed as elements are found to be in them. */
#ifndef VERIFY_MESHIO_GMSH_GROUPS_H
#define VERIFY_MESHIO_GMSH_GROUPS_H

#include "verify/base/text.h"
#include "verify/meshio/gmsh_parse.h"

typedef struct {
  const gmsh_file *file;
  int dim;
  name_list *list; /* empty at first */
  int *by_tag;     /* the list's indices in the order of their tags; NULL at first */
} gmsh_groups;

/* The group's index in the list. A new one is added, with its number for a name if it has none. */
int gmsh_group_index(arena *pool, gmsh_groups *groups, long physical);

#endif
