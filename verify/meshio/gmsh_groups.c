#include "verify/meshio/gmsh_groups.h"

static const char *name_of(arena *pool, const gmsh_groups *groups, long physical) {
  for (int i = 0; i < groups->file->name_count; i++) {
    const gmsh_name *name = &groups->file->names[i];
    if ((name->dim == groups->dim || name->dim == GMSH_ANY_DIM) && name->physical == physical &&
        *name->text)
      return arena_format(pool, "%s", name->text);
  }
  return arena_format(pool, "%ld", physical);
}

int gmsh_group_index(arena *pool, gmsh_groups *groups, long physical) {
  name_list *list = groups->list;
  int at = 0;
  for (int end = list->count; at < end;) {
    const int middle = at + (end - at) / 2;
    if (list->values[groups->by_tag[middle]] == (double)physical)
      return groups->by_tag[middle];
    if (list->values[groups->by_tag[middle]] < (double)physical)
      at = middle + 1;
    else
      end = middle;
  }
  groups->by_tag = arena_grow(pool, groups->by_tag, list->count, sizeof *groups->by_tag);
  memmove(&groups->by_tag[at + 1], &groups->by_tag[at],
          (list->count - at) * sizeof *groups->by_tag);
  groups->by_tag[at] = list->count;
  name_list_add(pool, list, name_of(pool, groups, physical), (double)physical);
  return list->count - 1;
}
