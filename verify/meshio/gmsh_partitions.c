#include "verify/meshio/gmsh_partitions.h"

#include "verify/base/text.h"

#include <stdlib.h>

typedef struct {
  long dim, physical, original;
} group_part;

static int by_group(const void *left, const void *right) {
  const group_part *a = left, *b = right;
  if (a->dim != b->dim)
    return a->dim < b->dim ? -1 : 1;
  return (a->physical > b->physical) - (a->physical < b->physical);
}

/* A part of several partitions is a seam between them, and its original has another dimension.
 * Gmsh gives the original 0 to all that was in no group. */
static bool read_part_name(const gmsh_name *name, group_part *part) {
  static const char opening[] = "_part{", middle[] = "}_physical{";
  if (!starts_with(name->text, opening))
    return false;
  const char *partitions = name->text + strlen(opening);
  const size_t length = strspn(partitions, "0123456789,");
  if (!starts_with(partitions + length, middle))
    return false;
  const char *number = partitions + length + strlen(middle);
  char *end = NULL;
  const long original = strtol(number + (*number == '-'), &end, 10);
  *part = (group_part){name->dim, name->physical,
                       memchr(partitions, ',', length) || original == 0 ? GMSH_NO_GROUP : original};
  return original >= 0 && starts_with(end, "}_dim{");
}

void gmsh_rejoin_groups(gmsh_file *file) {
  arena pool = {0};
  group_part *parts = arena_allocate(&pool, file->name_count, sizeof *parts);
  int count = 0;
  for (int k = 0; k < file->name_count; k++)
    if (read_part_name(&file->names[k], &parts[count]))
      count++;
    else
      file->names[k - count] = file->names[k];
  file->name_count -= count;
  qsort(parts, count, sizeof *parts, by_group);
  for (int k = 0; count > 0 && k < file->element_count; k++) {
    gmsh_element *e = &file->elements[k];
    const group_part *part =
        bsearch(&(group_part){e->type->dim, e->physical}, parts, count, sizeof *parts, by_group);
    e->physical = part ? part->original : e->physical;
  }
  arena_release(&pool);
}
