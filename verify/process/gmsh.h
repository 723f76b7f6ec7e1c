/* Meshes a .geo file with Gmsh. It leaves no file behind, however it ends. */
#ifndef VERIFY_PROCESS_GMSH_H
#define VERIFY_PROCESS_GMSH_H

#include "verify/base/files.h"
#include "verify/base/text.h"

/* Set the path. The rest is learnt as it is meshed. */
typedef struct {
  const char *path;
  int dim;
  bool has_own_factor; /* it sets Mesh.MeshSizeFactor; that shows only with another factor */
  name_list warnings;  /* Gmsh's first few */
} geo_file;

/* Sets the bytes and the size of a binary .msh file, with all the geometry's mesh sizes multiplied
 * by the factor. An error in the geometry is bad input. */
bool run_gmsh(arena *pool, geo_file *g, double factor, file_content *mesh, failure *why);

#endif
