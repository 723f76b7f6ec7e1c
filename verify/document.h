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

/* The value of a --set has no line numbers, and a baseline may be far longer than a case. */
typedef enum { CASE_DOCUMENT, SETTING_DOCUMENT, BASELINE_DOCUMENT } document_kind;

/* Takes any encoding that decode_text does. Refuses repeated keys, and nesting or aliases past the
 * limits. */
bool document_parse(arena *pool, const file_content *content, document_kind kind, node **root,
                    failure *why);

/* What to say of a text that was meant as `key: value` but is not; otherwise typography_hint. */
const char *layout_hint(const char *text);

/* NULL if the map is NULL or has no such child. */
node *node_child(const node *map, const char *name);

int node_count(const node *parent);
node *node_append(arena *pool, node *parent, node child);
void node_remove(node *parent, const node *child);

#endif
