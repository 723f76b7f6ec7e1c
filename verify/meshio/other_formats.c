#include "verify/meshio/other_formats.h"

#include "verify/meshio/format_signs.h"

#include <string.h>

#define HDF5 "\x89HDF"

#define BY_SCRIPT "convert it with 'weakflow-convert FILE new.msh'"
#define BY_VTK BY_SCRIPT ", which needs VTK's Python module"
#define BY_MESHIO                                                                                  \
  "convert it with 'meshio convert FILE new.mesh' and 'weakflow-convert new.mesh new.msh'"
#define BY_GMSH "convert it with 'gmsh FILE -save -o new.msh'"
#define UNPACK(command) "unpack it with '" command " FILE', and give the mesh that it holds"

static const struct {
  const char *name;
  format_signs signs;
  const char *remedy;
} formats[] = {
    {"a Git LFS pointer, and not the mesh that it stands for",
     {"version https://git-lfs"},
     "install Git LFS, and fetch the mesh with 'git lfs install && git lfs pull'"},
    {"a web page",
     {.opening = "^[[:space:]]*<(!(DOCTYPE|doctype) (html|HTML)|html)"},
     "download the raw file, and not the page that shows it"},
    {"compressed with gzip", {"\x1F\x8B"}, UNPACK("gunzip")},
    {"compressed with bzip2", {"BZh"}, UNPACK("bunzip2")},
    {"compressed with xz",
     {"\xFD"
      "7zXZ"},
     UNPACK("unxz")},
    {"compressed with zstd", {"\x28\xB5\x2F\xFD"}, UNPACK("unzstd")},
    {"a zip archive", {"PK\3\4"}, UNPACK("unzip")},
    {"a mesh of FreeFEM",
     {.opening = "^[[:space:]]*[0-9]+[ \t]+[0-9]+[ \t]+[0-9]+[ \t]*\n+[ \t]*"
                 "([-+.0-9eE]+[ \t]+){2,3}-?[0-9]+[ \t]*\n"},
     BY_SCRIPT},
    {"a mesh of Fluent",
     {.opening = "^[[:space:]]*[(][0-9]+[ \t\n(\"]", .suffixes = ".cas"},
     BY_SCRIPT},
    {"a mesh of Fluent in HDF5",
     {.suffixes = ".cas.h5 .msh.h5"},
     "write it again in Fluent after '/file/cff-files no'; then " BY_SCRIPT},
    {"a mesh of Medit", {.opening = "(^|\n)[ \t]*MeshVersionFormatted"}, BY_SCRIPT},
    {"a binary mesh of Medit", {.suffixes = ".meshb"}, BY_MESHIO},
    {"a mesh of Nastran",
     {.opening = "(^|\n)(BEGIN BULK|GRID[ *,])", .suffixes = ".bdf .nas"},
     "convert it with 'gmsh FILE -save -o new.mesh' and 'weakflow-convert new.mesh new.msh'"},
    {"an I-deas universal file",
     {.opening = "^[[:space:]]*-1[[:space:]]+(151|164|2411|2420)[[:space:]]", .suffixes = ".unv"},
     BY_GMSH},
    {"a MED file",
     {HDF5, .word = "ENS_MAA", .suffixes = ".med"},
     "export it from Salome as UNV, unless your Gmsh was built with MED; then " BY_GMSH},
    {"a CGNS file", {.word = "CGNSLibraryVersion", .suffixes = ".cgns"}, BY_VTK},
    {"an Exodus file", {.word = "num_el_blk", .suffixes = ".e .ex2 .exo .g .gen"}, BY_VTK},
    {"a VTK file", {.opening = "^# vtk DataFile|<VTKFile", .suffixes = ".vtk .vtu"}, BY_VTK},
    {"an XDMF file", {.opening = "<Xdmf"}, BY_MESHIO},
    {"an input file of Abaqus",
     {.opening = "(^|\n)[*](Heading|HEADING|Node|NODE)", .suffixes = ".inp"},
     BY_MESHIO},
    {"an STL surface, which has no cells inside",
     {.opening = "^[[:space:]]*solid[^\n]*[[:space:]]+facet", .suffixes = ".stl"},
     "run 'gmsh -3 new.geo' on a file new.geo with 'Merge \"FILE\"; ClassifySurfaces{0.7, 1, 1}; "
     "CreateGeometry; Surface Loop(1) = Surface{:}; Volume(1) = {1}; Physical Volume(1) = {1};', "
     "and a "
     "Physical Surface for each boundary"},
    {"a CAD model",
     {.opening = "^ISO-10303|CASCADE Topology", .suffixes = ".brep .iges .igs .step .stp"},
     "run 'gmsh -3 new.geo' on a file new.geo with 'Merge \"FILE\"; Physical Volume(1) = "
     "Volume{:};', and a Physical Surface for each boundary"},
    {"a geometry",
     {.opening = "(^|[\n;])[ \t]*(SetFactory|Point|Physical [A-Za-z]+) *[(]", .suffixes = ".geo"},
     "mesh it with gmsh -2 or -3, and give the .msh file; or let converge or compare do that, with "
     "'--meshes FILE'"},
};

/* The remedy has the file's path in place of FILE. */
static bool refuse(const char *path, const char *name, const char *remedy, failure *why) {
  const char *file = strstr(remedy, "FILE"), *rest = file ? file + strlen("FILE") : "";
  return FAIL_INPUT(why, ((place){path, 0}), "this is %s; %.*s%s%s", name,
                    (int)(file ? (size_t)(file - remedy) : strlen(remedy)), remedy,
                    file ? path : "", rest);
}

bool check_other_formats(const file_content *content, failure *why) {
  for (int k = 0; k < COUNT(formats); k++)
    if (content_shows(content, &formats[k].signs))
      return refuse(content->path, formats[k].name, formats[k].remedy, why);
  for (int k = 0; k < COUNT(formats); k++)
    if (name_shows(content->path, &formats[k].signs))
      return refuse(content->path, formats[k].name, formats[k].remedy, why);
  return true;
}
