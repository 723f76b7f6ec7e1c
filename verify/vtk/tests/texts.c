#include "verify/vtk/tests/texts.h"

#include <stdlib.h>
#include <string.h>

const char xml_square[] =
    "<?xml version='1.0'?>\n"
    "<VTKFile type='UnstructuredGrid' version='1.0'><UnstructuredGrid>\n"
    "<Piece NumberOfPoints='4' NumberOfCells='3'>\n"
    "<Points><DataArray type='Float64' NumberOfComponents='3' format='ascii'>\n"
    "0 0 0 1 0 0\n"
    "1 1 0 0 1 0</DataArray></Points>\n"
    "<Cells>\n"
    "<DataArray type='Int32' Name='connectivity' format='ascii'>0 1 2 0 1 0 2 3</DataArray>\n"
    "<DataArray type='Int32' Name='offsets' format='ascii'>3 5 8</DataArray>\n"
    "<DataArray type='UInt8' Name='types' format='ascii'>5 3 5</DataArray></Cells>\n"
    "<PointData><DataArray type='Float64' Name='p' format='ascii'>1 2 3 4</DataArray></PointData>\n"
    "<CellData><DataArray type='UInt8' Name='c' format='ascii'>5 6 7</DataArray></CellData>\n"
    "</Piece></UnstructuredGrid></VTKFile>\n";

const char legacy_square[] =
    "# vtk DataFile Version 3.0\nsquare\nASCII\nDATASET UNSTRUCTURED_GRID\n"
    "POINTS 4 double\n0 0 0 1 0 0\n1 1 0 0 1 0\n"
    "CELLS 3 11\n3 0 1 2\n2 0 1\n3 0 2 3\n"
    "CELL_TYPES 3\n5 3 5\n"
    "POINT_DATA 4\nSCALARS p double 1\nLOOKUP_TABLE default\n1 2 3 4\n"
    "CELL_DATA 3\nFIELD data 1\nc 1 3 int\n5 6 7\n";

bool read_texts(arena *pool, const char *const files[], vtk_request request, vtk_dataset *dataset,
                failure *why) {
  file_content *bundle = NULL;
  int count = 0;
  for (const char *const *file = files; *file; file += 2)
    *APPEND(pool, bundle, count) = (file_content){file[0], file[1], strlen(file[1])};
  *APPEND(pool, bundle, count) = (file_content){0};
  request.bundle = bundle;
  return read_vtk_file(pool, files[0], &request, dataset, why);
}

vtk_dataset dataset_of(arena *pool, const char *const files[]) {
  vtk_dataset dataset;
  failure why = {0};
  ck_assert_msg(read_texts(pool, files, (vtk_request){0}, &dataset, &why), "%s", why.message);
  return dataset;
}

void assert_vtk_refused(const char *const files[], const char *message) {
  arena pool = {0};
  failure why = {.message = "accepted"};
  read_texts(&pool, files, (vtk_request){0}, &(vtk_dataset){0}, &why);
  ck_assert_msg(why.status == EXIT_BAD_INPUT && strstr(why.message, message), "'%s' lacks '%s'",
                why.message, message);
  arena_release(&pool);
}

const vtk_array *array_of(const vtk_dataset *dataset, const char *name) {
  for (int k = 0; k < dataset->array_count; k++)
    if (strcmp(dataset->arrays[k].name, name) == 0)
      return &dataset->arrays[k];
  return NULL;
}

const char *written_file(arena *pool, const char *name) {
  return arena_format(pool, "%s/verify/vtk/tests/files/%s", getenv("SOURCE"), name);
}
