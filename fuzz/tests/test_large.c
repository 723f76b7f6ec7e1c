/* Inputs that a careless reader would spend the square of their size on. They are too large for a
 * fuzzer to reach or for a file to keep, so they are written here. */
#include "fuzz/targets.h"
#include "solver/tests/testing.h"

#include <stdlib.h>
#include <string.h>

/* A text so many times over, with the number of each time, from 1, in place of @. */
typedef struct {
  const char *text;
  int times;
} piece;

#define CASE                                                                                       \
  "mesh: {grid: {x: [0, 1], y: [0, 1]}}\nfluid: {viscosity: 1}\n"                                  \
  "boundaries: {left: wall, right: wall, top: wall, bottom: wall}\n"
#define FORMAT_4 "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n"
#define LEGACY "# vtk DataFile Version 2.0\n\nASCII\nDATASET STRUCTURED_POINTS\n"
#define RESULTS "{\"format\": 1, \"checks\": [], "
#define STUDY RESULTS "\"runs\": [{}], \"studies\": [{"

static const struct {
  const char *cause, *target;
  const char *refusal; /* NULL if it is accepted */
  piece pieces[5];
} inputs[] = {
    {"many names",
     "case",
     NULL,
     {{CASE "constants:\n", 1}, {" c@: 1\n", 5000}, {" sum: 0", 1}, {"*c1", 50000}}},
    {"definitions expanded",
     "case",
     "terms in all",
     {{CASE "definitions:\n d: x", 1}, {"+x*@", 200}, {"\n e@: d*d*d*d*d*d*d*d", 300}}},
    {"a long key", "case", "a key is longer", {{"? ", 1}, {"a+", 3000}}},
    {"many profiles",
     "case",
     "intervals in all",
     {{CASE "profiles:\n", 1}, {" p@: {from: [0, 0], to: [1, 1], intervals: 10000}\n", 11}}},
    {"many groups",
     "mesh",
     "the solver refuses",
     {{FORMAT_4 "$Entities\n0 1 0 0\n1 0 0 0 1 1 0 10000", 1},
      {" @", 10000},
      {" 0\n$EndEntities\n$Nodes\n1 4 1 4\n2 1 0 4\n1\n2\n3\n4\n0 0 0\n1 0 0\n1 1 0\n0 1 "
       "0\n$EndNodes\n$Elements\n2 61 1 61\n1 1 1 60\n",
       1},
      {"@ 1 2\n", 60},
      {"2 1 3 1\n61 1 2 3 4\n$EndElements\n", 1}}},
    {"many sections",
     "mesh",
     "no cells",
     {{FORMAT_4 "$Entities\n0 1 0 0\n1 0 0 0 1 1 0 20000", 1},
      {" @", 20000},
      {" 0\n$EndEntities\n", 1},
      {"$Elements\n0 0 0 0\n$EndElements\n", 10000}}},
    {"a hub",
     "mesh",
     "1000 cells meet at the node at (",
     {{"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n1004\n9997 0 0 0\n9998 0 0 0\n9999 0 0 0\n",
       1},
      {"@ 0 0 0\n", 1001},
      {"$EndNodes\n$Elements\n1002\n1 1 1 1 1 2\n", 1},
      {"@ 3 1 1 9999 9998 9997 @\n", 1001},
      {"$EndElements\n", 1}}},
    {"many rows",
     "results",
     NULL,
     {{STUDY "\"tables\": [{\"columns\": [{}], \"rows\": [[1]", 1},
      {",[\"abcdefgh\"]", 25000},
      {"]}]}]}", 1}}},
    {"empty rows",
     "results",
     "does not have 100 cells",
     {{STUDY "\"tables\": [{\"columns\": [{}", 1}, {",{}", 99}, {"], \"rows\": [[], []]}]}]}", 1}}},
    {"empty columns",
     "results",
     "different lengths",
     {{RESULTS "\"runs\": [{\"history\": {\"t\": [0]", 1}, {",\"@\": []", 2}, {"}}]}", 1}}},
    {"many runs", "results", "5000 runs", {{RESULTS "\"runs\": [{}", 1}, {",{}", 5000}, {"]}", 1}}},
    {"many studies", "results", "1000 studies", {{STUDY, 1}, {"},{", 1000}, {"}]}", 1}}},
    {"many figures",
     "results",
     "5000 tables and figures",
     {{STUDY "\"figures\": [{}", 1}, {",{}", 5000}, {"]}]}", 1}}},
    {"many slopes",
     "results",
     "16 slopes",
     {{STUDY "\"figures\": [{\"slopes\": [{}", 1}, {",{}", 16}, {"]}]}]}", 1}}},
    {"a long id",
     "results",
     "bytes in an id",
     {{STUDY "\"id\": \"", 1}, {"a", 4097}, {"\"}]}", 1}}},
    {"deep nesting",
     "results",
     "levels of nesting",
     {{STUDY "\"a\":", 1}, {"[", 20}, {"]", 20}, {"}]}", 1}}},
    {"deep blocks", "vtk", "nested too deeply", {{"<VTKFile>", 1}, {"<Block>", 100000}}},
    {"many elements", "vtk", "a million elements", {{"<VTKFile>", 1}, {"<a/>", 1000000}}},
    {"many attributes", "vtk", "a tag is longer", {{"<VTKFile", 1}, {" a@=''", 5000}, {">", 1}}},
    {"a long comment",
     "vtk",
     "longer than 1 MiB",
     {{"<VTKFile><!--", 1}, {"12345678", 400000}, {"--></VTKFile>", 1}}},
    {"many arrays",
     "vtk",
     "1000 arrays",
     {{LEGACY "POINT_DATA 1\n", 1}, {"SCALARS a@ int\n0\n", 1001}}},
    {"one piece many times",
     "vtk",
     "more than 100 times",
     {{"<VTKFile type='PImageData'><PImageData>", 1},
      {"<Piece Source='a.vtp'/>", 50000},
      {"</PImageData></VTKFile>", 1}}},
    {"many times",
     "vtk",
     "no file",
     {{"<VTKFile type='Collection'><Collection>", 1},
      {"<DataSet timestep='-@' file='a'/>", 100000},
      {"</Collection></VTKFile>", 1}}},
};

static void write_piece(FILE *out, piece p) {
  for (int k = 1; k <= p.times; k++)
    for (const char *c = p.text; *c; c++)
      if (*c == '@')
        fprintf(out, "%d", k);
      else
        fputc(*c, out);
}

START_TEST(large_input_is_read_or_refused) {
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  for (int k = 0; k < LENGTH(inputs[_i].pieces); k++)
    write_piece(out, inputs[_i].pieces[k]);
  fclose(out);
  failure why;
  const bool is_accepted = fuzz(inputs[_i].target, text, size, &why);
  free(text);
  const char *refusal = inputs[_i].refusal;
  ck_assert_msg(refusal ? strstr(why.message, refusal) != NULL : is_accepted, "%s: %s",
                inputs[_i].cause, is_accepted ? "accepted" : why.message);
}
END_TEST

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, large_input_is_read_or_refused, 0, LENGTH(inputs));
}
