#include "verify/meshio/gmsh_entities.h"

#include "solver/weakflow.h"

#include <stdlib.h>

/* Returns the dimension of the entity that this one is a part of. */
static long read_parent(scanner *s) {
  const long dim = scan_int(s, "the parent's dimension");
  scan_int(s, "the parent's tag");
  for (int n = scan_size_count(s, "the number of partitions"); n > 0 && !s->failed; n--)
    scan_int(s, "a partition");
  return dim;
}

/* A seam between partitions has the physical tags of the entity that it cuts, which are not those
 * of its own dimension. */
static void read_entity(arena *pool, scanner *s, int dim, double version, bool is_part,
                        gmsh_entities *all) {
  const long tag = scan_int(s, "an entity's tag");
  const bool is_seam = is_part && read_parent(s) != dim;
  for (int k = 0; k < (dim == 0 && version > 4 ? 3 : 6); k++)
    scan_skip_real(s, "a bound of the entity");
  for (int n = scan_size_count(s, "the number of physical tags"); n > 0 && !s->failed; n--) {
    const membership m = {dim, tag, labs(scan_int(s, "a physical tag"))};
    if (!is_seam)
      *APPEND(pool, all->memberships, all->count) = m;
  }
  const size_t sides = dim > 0 && s->in_binary ? scan_size_count(s, "the number of sides") : 0;
  scan_skip_record(s, sides * INT_BYTES);
}

static void read_lists(arena *pool, scanner *s, double version, bool are_parts,
                       gmsh_entities *all) {
  if (all->is_sorted)
    *all = (gmsh_entities){0};
  int counts[WF_MAX_DIM + 1];
  for (int dim = 0; dim < COUNT(counts); dim++)
    counts[dim] = scan_size_count(s, "a number of entities");
  scan_end_record(s);
  for (int dim = 0; dim < COUNT(counts); dim++)
    for (int k = 0; k < counts[dim] && !s->failed; k++)
      read_entity(pool, s, dim, version, are_parts, all);
}

void gmsh_read_entities(arena *pool, scanner *s, double version, gmsh_entities *all) {
  scan_begin_data(s);
  read_lists(pool, s, version, false, all);
}

void gmsh_read_partitioned_entities(arena *pool, scanner *s, double version, gmsh_entities *all) {
  scan_begin_data(s);
  scan_size(s, "the number of partitions");
  scan_end_record(s);
  int ghosts = scan_size_count(s, "the number of ghost entities");
  for (scan_end_record(s); ghosts > 0 && !s->failed; ghosts--)
    scan_skip_record(s, (size_t)2 * INT_BYTES);
  read_lists(pool, s, version, true, all);
}

static int compare_memberships(const void *left, const void *right) {
  const membership *a = left, *b = right;
  if (a->dim != b->dim)
    return a->dim < b->dim ? -1 : 1;
  if (a->entity != b->entity)
    return a->entity < b->entity ? -1 : 1;
  return (a->physical > b->physical) - (a->physical < b->physical);
}

/* How many of the sorted memberships come before those of this entity. */
static int count_before(const gmsh_entities *all, long dim, long entity) {
  int low = 0;
  for (int high = all->count; low < high;) {
    const int middle = low + (high - low) / 2;
    if (compare_memberships(&all->memberships[middle], &(membership){dim, entity, 0}) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

int gmsh_groups_of(gmsh_entities *all, long dim, long entity, int *first) {
  if (all->count > 0 && !all->is_sorted)
    qsort(all->memberships, all->count, sizeof *all->memberships, compare_memberships);
  all->is_sorted = true;
  *first = count_before(all, dim, entity);
  return count_before(all, dim, entity + 1) - *first;
}
