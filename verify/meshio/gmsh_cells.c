/* The cells are sorted by their nodes: by counting for the first, and by insertion for the rest. */
#include "verify/meshio/gmsh_cells.h"

#include <stdint.h>

enum { MANY_CELLS = 10000 }; /* on fewer, threads gain nothing */

/* Gmsh's order jumps all over the mesh, so memory is asked for this many cells before it is read.
 */
enum { AHEAD = 12 };

/* ---- Copies. A cell is listed for each of its groups, and reversed for a negative one. ---- */

/* It is the same for any order of the corners. */
static uint32_t hash_of(const gmsh_numbering *n, const gmsh_element *e) {
  uint64_t sum = 0;
  for (int a = 0; a < e->type->corners; a++) {
    const uint64_t spread = (gmsh_node_of(n, e, a) + 1U) * UINT64_C(0x9E3779B97F4A7C15);
    sum += (spread ^ spread >> 32) * UINT64_C(0xC2B2AE3D27D4EB4F);
  }
  return (uint32_t)(sum >> 32);
}

static void find_sorted_corners(const gmsh_numbering *n, const gmsh_element *e, int corners[]) {
  for (int a = 0; a < e->type->corners; a++)
    corners[a] = gmsh_node_of(n, e, a);
  sort_nodes(e->type->corners, corners);
}

static bool is_copy(const gmsh_numbering *n, const gmsh_element *e, const gmsh_element *other) {
  int own[WF_MAX_CORNERS] = {0}, others[WF_MAX_CORNERS] = {0};
  find_sorted_corners(n, e, own);
  find_sorted_corners(n, other, others);
  return compare_nodes(WF_MAX_CORNERS, own, others) == 0;
}

static bool precedes(const gmsh_numbering *n, const gmsh_element *e, const gmsh_element *other) {
  int own[WF_MAX_NODES], others[WF_MAX_NODES];
  gmsh_find_nodes(n, e, own);
  gmsh_find_nodes(n, other, others);
  return compare_nodes(WF_MAX_CORNERS, own, others) < 0;
}

/* Lists of each cell the copy that sorts first, and replaces each chosen index by the place of its
 * cell in that list. Returns the list's length. */
static int drop_copies(const gmsh_numbering *n, int chosen[], int count, int distinct[]) {
  const gmsh_element *elements = n->file->elements;
  size_t size = 1;
  while (size < 3 * (size_t)count)
    size *= 2;
  arena pool = {0};
  uint32_t *hashes = arena_allocate(&pool, count, sizeof *hashes);
  int *slots = arena_allocate(&pool, size, sizeof *slots), kept = 0; /* 1 + a place, or 0 */
#pragma omp parallel for if (count > MANY_CELLS)
  for (int k = 0; k < count; k++)
    hashes[k] = hash_of(n, &elements[chosen[k]]);
  for (int k = 0; k < count; k++) {
    const gmsh_element *e = &elements[chosen[k]];
    if (k + AHEAD < count)
      __builtin_prefetch(&slots[hashes[k + AHEAD] & (size - 1)]);
    size_t slot = hashes[k] & (size - 1);
    int other = slots[slot] - 1;
    for (; other >= 0; slot = (slot + 1) & (size - 1), other = slots[slot] - 1)
      if (hashes[other] == hashes[k] && is_copy(n, e, &elements[distinct[other]]))
        break;
    if (other < 0) {
      hashes[kept] = hashes[k];
      distinct[kept] = chosen[k];
      slots[slot] = ++kept;
    } else if (precedes(n, e, &elements[distinct[other]])) {
      distinct[other] = chosen[k];
    }
    chosen[k] = slots[slot] - 1;
  }
  arena_release(&pool);
  return kept;
}

/* ---- The order ---- */

/* A cell that waits for its place. */
typedef struct {
  uint64_t key;       /* its second and third nodes, which mostly decide */
  int element, place; /* in the file, and among the distinct cells */
} entry;

static bool goes_before(const gmsh_numbering *n, entry a, entry b) {
  const gmsh_element *elements = n->file->elements;
  return a.key != b.key ? a.key < b.key : precedes(n, &elements[a.element], &elements[b.element]);
}

/* Too many stay as they are, since check_raw_mesh will refuse them. */
static void sort_at_node(const gmsh_numbering *n, entry entries[], int count) {
  for (int k = 1; count <= MOST_CELLS_AT_NODE && k < count; k++) {
    const entry next = entries[k];
    int at = k;
    for (; at > 0 && goes_before(n, next, entries[at - 1]); at--)
      entries[at] = entries[at - 1];
    entries[at] = next;
  }
}

static const entry *sort_cells(arena *pool, const gmsh_numbering *n, const int chosen[],
                               int count) {
  const gmsh_element *elements = n->file->elements;
  const int nodes = n->file->node_count;
  entry *entries = arena_allocate(pool, count, sizeof *entries);
  int *start = arena_allocate(pool, (size_t)nodes + 2, sizeof *start);
  for (int k = 0; k < count; k++)
    start[gmsh_node_of(n, &elements[chosen[k]], 0) + 2]++;
  for (int node = 0; node < nodes; node++)
    start[node + 2] += start[node + 1];
  for (int k = 0; k < count; k++) {
    const gmsh_element *e = &elements[chosen[k]];
    const uint64_t key = (uint64_t)gmsh_node_of(n, e, 1) << 32 | (uint64_t)gmsh_node_of(n, e, 2);
    entries[start[gmsh_node_of(n, e, 0) + 1]++] = (entry){key, chosen[k], k};
  }
#pragma omp parallel for schedule(dynamic, 1024) if (count > MANY_CELLS)
  for (int node = 0; node < nodes; node++)
    sort_at_node(n, &entries[start[node]], start[node + 1] - start[node]);
  return entries;
}

void gmsh_make_cells(arena *pool, const gmsh_numbering *n, int chosen[], int count,
                     raw_mesh *mesh) {
  arena scratch = {0};
  int *distinct = arena_allocate(&scratch, count, sizeof *distinct);
  mesh->cell_count = drop_copies(n, chosen, count, distinct);
  const entry *sorted = sort_cells(&scratch, n, distinct, mesh->cell_count);
  int *cell_at = arena_allocate(&scratch, mesh->cell_count, sizeof *cell_at);
  mesh->cells = arena_allocate(pool, mesh->cell_count, sizeof *mesh->cells);
  mesh->cell_lines = arena_allocate(pool, mesh->cell_count, sizeof *mesh->cell_lines);
#pragma omp parallel for if (count > MANY_CELLS)
  for (int c = 0; c < mesh->cell_count; c++) {
    const gmsh_element *elements = n->file->elements, *e = &elements[sorted[c].element];
    if (c + 2 * AHEAD < mesh->cell_count) {
      __builtin_prefetch(&elements[sorted[c + 2 * AHEAD].element]);
      __builtin_prefetch(&n->file->element_nodes[elements[sorted[c + AHEAD].element].first_node]);
    }
    mesh->cells[c].shape = e->type->cell;
    gmsh_find_nodes(n, e, mesh->cells[c].nodes);
    mesh->cell_lines[c] = e->line;
    cell_at[sorted[c].place] = c;
  }
  for (int k = 0; k < count; k++)
    chosen[k] = cell_at[chosen[k]];
  arena_release(&scratch);
}
