/* A tree of maps, lists and texts that remembers its lines. */
#ifndef VERIFY_YAML_NODE_H
#define VERIFY_YAML_NODE_H

#include "verify/formula/formula.h"

typedef enum { NODE_EMPTY, NODE_TEXT, NODE_LIST, NODE_MAP } node_kind;

typedef struct node {
  node_kind kind;
  place where;
  const char *name; /* within a map */
  const char *text;
  struct node *first, *next;     /* children, in order */
  bool has_comma_between_digits; /* of a list, as in [0,5] */

  /* The meaning that resolve_keys gives it. */
  const struct key *key;
  const char *path;
  double number;
  int choice;
  const formula *formula;
} node;

#define FOR_CHILDREN(child, parent)                                                                \
  for (const node *(child) = (parent) ? (parent)->first : NULL; (child); (child) = (child)->next)

/* NULL if the map is NULL or has no such child. */
node *node_child(const node *map, const char *name);

int node_count(const node *parent);

/* The copy shares its children with the original. */
node *node_copy(arena *pool, const node *n);

node *node_append(arena *pool, node *parent, node child);
void node_remove(node *parent, const node *child);

#endif
