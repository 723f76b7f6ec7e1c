#include "verify/meshio/gmsh_numbering.h"

#include <stdlib.h>
#include <string.h>

static int compare_tags(const void *left, const void *right) {
  const gmsh_node *a = left, *b = right;
  return (a->tag > b->tag) - (a->tag < b->tag);
}

void gmsh_sort_nodes(gmsh_file *file) {
  int sorted = 1;
  while (sorted < file->node_count && file->nodes[sorted - 1].tag <= file->nodes[sorted].tag)
    sorted++;
  if (sorted < file->node_count)
    qsort(file->nodes, file->node_count, sizeof *file->nodes, compare_tags);
}

gmsh_numbering gmsh_number_nodes(arena *pool, const gmsh_file *file) {
  enum { MOST_TAGS_PER_NODE = 10 }; /* the table is then no larger than the nodes */
  const long first = file->nodes[0].tag, size = file->nodes[file->node_count - 1].tag - first + 1;
  if (size / MOST_TAGS_PER_NODE > file->node_count)
    return (gmsh_numbering){file};
  int *table = memset(arena_allocate(pool, size, sizeof *table), -1, size * sizeof *table);
  for (int n = 0; n < file->node_count; n++)
    table[file->nodes[n].tag - first] = n;
  return (gmsh_numbering){file, first, size, table};
}

int gmsh_search_node(const gmsh_file *file, long tag) {
  const gmsh_node *found =
      bsearch(&(gmsh_node){tag}, file->nodes, file->node_count, sizeof *found, compare_tags);
  return found ? (int)(found - file->nodes) : -1;
}

void gmsh_find_nodes(const gmsh_numbering *n, const gmsh_element *e, int nodes[WF_MAX_NODES]) {
  memset(nodes, -1, WF_MAX_NODES * sizeof *nodes);
  for (int a = 0, count = gmsh_nodes_used(e->type); a < count; a++)
    nodes[a] = gmsh_node_of(n, e, a);
}
