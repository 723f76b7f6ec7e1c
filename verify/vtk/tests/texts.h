/* VTK files that tests spell out. */
#ifndef VERIFY_VTK_TESTS_TEXTS_H
#define VERIFY_VTK_TESTS_TEXTS_H

#include "verify/tests/sample_case.h"
#include "verify/vtk/vtk_file.h"

/* Two triangles and an edge, with p = 1, 2, 3, 4 at the points and c = 5, 6, 7 in the cells. */
extern const char xml_square[], legacy_square[];

/* Reads the first of the files, which are pairs of a name and a text, and end with NULL. */
bool read_texts(arena *pool, const char *const files[], vtk_request request, vtk_dataset *dataset,
                failure *why);

/* Both assert the outcome. */
vtk_dataset dataset_of(arena *pool, const char *const files[]);
void assert_vtk_refused(const char *const files[], const char *message);

#define FILES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* NULL if there is none. */
const vtk_array *array_of(const vtk_dataset *dataset, const char *name);

/* The path of a file that write_files.py had written. */
const char *written_file(arena *pool, const char *name);

#endif
