/* What a Gmsh file lists, under the file's own tags. */
#ifndef VERIFY_MESHIO_GMSH_PARSE_H
#define VERIFY_MESHIO_GMSH_PARSE_H

#include "solver/weakflow.h"
#include "verify/base/files.h"

enum { GMSH_MAX_GROUPS = 10000, GMSH_NO_GROUP = -1 };

/* An element lists its corners first. */
typedef struct {
  int number, order, nodes;
  int dim, corners;
  wf_shape cell; /* WF_NO_SHAPE for a point or a line */
  const char *shape;
} gmsh_type;

/* NULL for a number that is not known here. */
const gmsh_type *gmsh_type_of(long number);

/* NULL if there is none. */
const gmsh_type *gmsh_type_with(int dim, int corners, int nodes);

/* Lines are 0 in a binary file. Physical tags have lost their signs, which only give a sense. */
typedef struct {
  long tag;
  int line;
  wf_vector x;
} gmsh_node;

typedef struct {
  const gmsh_type *type;
  long physical;  /* or GMSH_NO_GROUP; an element of several groups is listed for each */
  int first_node; /* in element_nodes */
  int line;
} gmsh_element;

/* Of a name in format 2.0, which does not say. */
enum { GMSH_ANY_DIM = -1 };

typedef struct {
  long dim, physical;
  const char *text; /* UTF-8 */
} gmsh_name;

typedef struct {
  const char *path;
  bool is_version_4, is_partitioned;
  int node_count, element_count, element_node_count, name_count;
  gmsh_node *nodes;
  gmsh_element *elements;
  long *element_nodes;
  gmsh_name *names;
} gmsh_file;

/* Reads the formats 2.2 and 4.1, in ASCII or binary, and 4.0 in ASCII. */
bool gmsh_parse(arena *pool, const file_content *content, gmsh_file *file, failure *why);

#endif
