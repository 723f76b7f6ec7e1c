#include "verify/meshio/mesh_file.h"

#include <string.h>
#include <strings.h>

typedef struct {
  const char *suffix;
  bool (*read)(arena *pool, const file_content *content, raw_mesh *mesh, failure *why);
} mesh_format;

/* The first also takes a file whose suffix is none of these. */
static const mesh_format formats[] = {
    {".msh", read_gmsh},
};

static const mesh_format *format_of(const char *path) {
  const char *suffix = strrchr(path, '.');
  for (int k = 0; k < COUNT(formats); k++)
    if (suffix && strcasecmp(suffix, formats[k].suffix) == 0)
      return &formats[k];
  return &formats[0];
}

bool read_mesh_file(arena *pool, const file_content *content, raw_mesh *mesh, failure *why) {
  return format_of(content->path)->read(pool, content, mesh, why) &&
         check_raw_mesh(pool, mesh, why);
}
