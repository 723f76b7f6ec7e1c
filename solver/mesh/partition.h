/* How the nodes of a mesh, or of a level of the multigrid, are shared among threads. */
#ifndef WF_MESH_PARTITION_H
#define WF_MESH_PARTITION_H

/* The numbers first, …, end − 1. */
typedef struct {
  int first, end;
} wf_range;

/* A large mesh is cut into strips, on which threads can work side by side:
 *
 *     interior 0 | separator 1 | interior 1 | separator 2 | interior 2 | …
 *
 * A separator is one front of nodes, and the cells of a part lie between its separator and the
 * next. So no two interiors are neighbours, nor are two separators, and the even parts share no
 * node, nor do the odd. All separators are numbered after all interiors. The parts depend on the
 * mesh alone, so no result depends on the number of threads. */
typedef struct {
  wf_range cells, interior, separator;
} wf_part;

enum { WF_MAX_PARTS = 64 };

typedef struct {
  int node_count, part_count;
  const wf_part *parts;
} wf_partition;

/* Piece k of `count` things that are cut into equal pieces. */
static inline wf_range wf_share(int count, int k, int pieces) {
  return (wf_range){(int)((long long)count * k / pieces),
                    (int)((long long)count * (k + 1) / pieces)};
}

/* The threads share the loop that follows, if the mesh or partition has several parts. */
#define WF_PRAGMA(words) _Pragma(#words)
#define WF_PARALLEL_FOR(of) WF_PRAGMA(omp parallel for if ((of)->part_count > 1))

/* The same for a loop over parts with much work in each, so that a slow core takes fewer. */
#define WF_PARALLEL_FOR_DYNAMIC(of) WF_PRAGMA(omp parallel for schedule(dynamic) if ((of)->part_count > 1))

#endif
