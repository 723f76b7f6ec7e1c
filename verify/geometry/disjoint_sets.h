/* Sets of indices as a forest. At first each index is its own parent. */
#ifndef VERIFY_GEOMETRY_DISJOINT_SETS_H
#define VERIFY_GEOMETRY_DISJOINT_SETS_H

/* The least index in the set of k. */
static inline int root(int parent[], int k) {
  for (; parent[k] != k; k = parent[k])
    parent[k] = parent[parent[k]];
  return k;
}

static inline void unite(int parent[], int a, int b) {
  const int one = root(parent, a), other = root(parent, b);
  parent[one < other ? other : one] = one < other ? one : other;
}

#endif
