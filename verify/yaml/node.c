#include "verify/yaml/node.h"

#include <string.h>

node *node_child(const node *map, const char *name) {
  node *child = map && map->kind == NODE_MAP ? map->first : NULL;
  while (child && strcmp(child->name, name) != 0)
    child = child->next;
  return child;
}

int node_count(const node *parent) {
  int count = 0;
  FOR_CHILDREN(child, parent)
    count++;
  return count;
}

node *node_copy(arena *pool, const node *n) {
  return memcpy(arena_allocate(pool, 1, sizeof *n), n, sizeof *n);
}

node *node_append(arena *pool, node *parent, node child) {
  node **end = &parent->first;
  while (*end)
    end = &(*end)->next;
  child.next = NULL;
  return *end = node_copy(pool, &child);
}

void node_remove(node *parent, const node *child) {
  for (node **link = &parent->first; *link; link = &(*link)->next)
    if (*link == child) {
      *link = child->next;
      return;
    }
}
