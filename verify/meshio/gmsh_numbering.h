/* From the tags of a Gmsh file's nodes to their indices. */
#ifndef VERIFY_MESHIO_GMSH_NUMBERING_H
#define VERIFY_MESHIO_GMSH_NUMBERING_H

#include "verify/meshio/gmsh_parse.h"

typedef struct {
  const gmsh_file *file;
  long first_tag, table_size; /* there is no table if the tags lie far apart */
  const int *table;           /* by tag, from the first; −1 in a gap */
} gmsh_numbering;

/* By their tags. */
void gmsh_sort_nodes(gmsh_file *file);

/* For a file whose nodes are sorted, and distinct. */
gmsh_numbering gmsh_number_nodes(arena *pool, const gmsh_file *file);

/* The index of the node with this tag, or −1. It needs no table. */
int gmsh_search_node(const gmsh_file *file, long tag);

/* The same for node a of an element. */
static inline int gmsh_node_of(const gmsh_numbering *n, const gmsh_element *e, int a) {
  const long tag = n->file->element_nodes[e->first_node + a], offset = tag - n->first_tag;
  return offset >= 0 && offset < n->table_size ? n->table[offset] : gmsh_search_node(n->file, tag);
}

/* Those of second order, or else the corners. */
static inline int gmsh_nodes_used(const gmsh_type *type) {
  return type->order == 2 ? type->nodes : type->corners;
}

/* Sets the indices of those, and −1 for the rest. */
void gmsh_find_nodes(const gmsh_numbering *n, const gmsh_element *e, int nodes[WF_MAX_NODES]);

#endif
