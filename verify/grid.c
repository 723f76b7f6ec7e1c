#include "verify/raw_mesh.h"

/* Adds `count` faces that start at the node `first` and step by `stride`. */
static void add_side(arena *pool, raw_mesh *mesh, const char *name, int first, int stride,
                     int count) {
  for (int k = 0; k < count; k++)
    *APPEND(pool, mesh->faces, mesh->face_count) = (raw_face){
        mesh->groups.count, mesh->origin.line, {first + k * stride, first + (k + 1) * stride}};
  name_list_add(pool, &mesh->groups, name, 0);
}

raw_mesh make_grid(arena *pool, const node *grid) {
  const node *xs = node_child(grid, "x"), *ys = node_child(grid, "y");
  const int nx = node_count(xs), ny = node_count(ys);
  raw_mesh mesh = {.origin = grid->where,
                   .x = arena_allocate(pool, (size_t)nx * ny, sizeof *mesh.x),
                   .cells = arena_allocate(pool, (size_t)nx * ny, sizeof *mesh.cells)};
  FOR_CHILDREN(y, ys)
    FOR_CHILDREN(x, xs) {
      const int n = mesh.node_count++;
      mesh.x[n][0] = x->number;
      mesh.x[n][1] = y->number;
      if (x->next && y->next)
        mesh.cells[mesh.cell_count++] = (wf_cell){WF_QUADRILATERAL, {n, n + 1, n + 1 + nx, n + nx}};
    }
  add_side(pool, &mesh, "left", 0, nx, ny - 1);
  add_side(pool, &mesh, "right", nx - 1, nx, ny - 1);
  add_side(pool, &mesh, "bottom", 0, 1, nx - 1);
  add_side(pool, &mesh, "top", (ny - 1) * nx, 1, nx - 1);
  return mesh;
}
