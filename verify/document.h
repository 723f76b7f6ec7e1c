/* A YAML document as a tree that remembers its lines. */
#ifndef VERIFY_DOCUMENT_H
#define VERIFY_DOCUMENT_H

#include "verify/files.h"
#include "verify/formula.h"

typedef enum { NODE_EMPTY, NODE_TEXT, NODE_LIST, NODE_MAP } node_kind;

typedef struct node {
  node_kind kind;
  place where;
  const char *name; /* within a map */
  const char *text;
  struct node *first, *next; /* children, in order */

  /* The meaning that resolve_keys gives it. */
  const struct key *key;
  const char *path;
  double number;
  int choice;
  const formula *formula;
} node;

#define FOR_CHILDREN(child, parent)                                                                \
  for (const node *(child) = (parent) ? (parent)->first : NULL; (child); (child) = (child)->next)

/* The value of a --set has no line numbers, and a baseline may be far longer than a case. */
typedef enum { CASE_DOCUMENT, SETTING_DOCUMENT, BASELINE_DOCUMENT } document_kind;

/* Refuses repeated keys, and nesting or aliases past the limits. */
bool document_parse(arena *pool, const file_content *content, document_kind kind, node **root,
                    failure *why);

/* NULL if the map is NULL or has no such child. */
node *node_child(const node *map, const char *name);

int node_count(const node *parent);
node *node_append(arena *pool, node *parent, node child);
void node_remove(node *parent, const node *child);

#endif
