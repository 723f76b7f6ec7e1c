#include "verify/meshio/mesh_file.h"

#include "verify/meshio/format_signs.h"
#include "verify/meshio/other_formats.h"

static const format_signs of_gmsh = {.opening = "^[[:space:]]*[$][[:alpha:]]"};
static const format_signs of_su2 = {.opening = "(^|\n)[ \t]*(NDIME|NZONE|IZONE|NPOIN|NELEM)[ \t]*=",
                                    .suffixes = ".su2"};

/* Gmsh's reader says what is wrong with a file that is of no known format. */
bool read_mesh_file(arena *pool, const file_content *content, raw_mesh *mesh, failure *why) {
  const bool is_gmsh = content_shows(content, &of_gmsh);
  const bool has_su2_keyword = !is_gmsh && content_shows(content, &of_su2);
  if (!is_gmsh && !has_su2_keyword && !check_other_formats(content, why))
    return false;
  const bool is_su2 = has_su2_keyword || (!is_gmsh && name_shows(content->path, &of_su2));
  return (is_su2 ? read_su2 : read_gmsh)(pool, content, mesh, why) &&
         check_raw_mesh(pool, mesh, why);
}
