#include "verify/meshio/mesh_file.h"

#include <string.h>
#include <strings.h>

/* The first also takes a file whose suffix is none of these. */
static const struct {
  const char *suffix;
  bool (*read)(arena *pool, const file_content *content, raw_mesh *mesh, failure *why);
} formats[] = {
    {".msh", read_gmsh},
};

bool read_mesh_file(arena *pool, const file_content *content, raw_mesh *mesh, failure *why) {
  const char *suffix = strrchr(content->path, '.');
  for (int k = 0; k < COUNT(formats); k++)
    if (suffix && strcasecmp(suffix, formats[k].suffix) == 0)
      return formats[k].read(pool, content, mesh, why);
  return formats[0].read(pool, content, mesh, why);
}
