#include "verify/meshio/raw_mesh.h"

#include <stdlib.h>

place place_of_cell(const raw_mesh *raw, int cell) {
  return raw->cell_lines ? (place){raw->origin.file, raw->cell_lines[cell]} : raw->origin;
}

const char *group_kind(int dim) {
  return dim == 0 ? "point" : dim == 1 ? "curve" : dim == 2 ? "surface" : "volume";
}

static int compare_ints(const void *left, const void *right) {
  const int *a = left, *b = right;
  return (*a > *b) - (*a < *b);
}

void sort_nodes(int count, int nodes[]) { qsort(nodes, count, sizeof *nodes, compare_ints); }

int compare_nodes(int count, const int a[], const int b[]) {
  int k = 0;
  while (k < count - 1 && a[k] == b[k])
    k++;
  return compare_ints(&a[k], &b[k]);
}
