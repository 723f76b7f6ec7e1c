/* A VTK file in XML as a tree of elements, read by Expat. */
#ifndef VERIFY_VTK_XML_TREE_H
#define VERIFY_VTK_XML_TREE_H

#include "verify/base/files.h"

typedef struct xml_element {
  const char *name;
  const char *attributes; /* name, NUL, value, NUL, and so on up to an empty name */
  const char *text;       /* empty unless it is a DataArray */
  int line;
  struct xml_element *parent, *first_child, *last_child, *next;
} xml_element;

typedef struct {
  const xml_element *root; /* a VTKFile */
  /* What follows the underscore in AppendedData, which need not be XML. NULL if there is none. */
  const char *appended, *appended_end;
} xml_tree;

/* Refuses a DOCTYPE, so no entity is ever expanded or fetched. */
bool read_xml_tree(arena *pool, const file_content *content, xml_tree *tree, failure *why);

const char *xml_attribute(const xml_element *element, const char *name, const char *otherwise);

/* The first child, or the next sibling, with this name. NULL if there is none, or no parent. */
const xml_element *xml_child(const xml_element *parent, const char *name);
const xml_element *xml_sibling(const xml_element *element, const char *name);

#endif
