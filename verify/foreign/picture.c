#include "verify/foreign/picture.h"

#include "verify/foreign/sample.h"

/* A slender domain still has so many across it. */
enum { FEWEST_PIXELS = 32 };

static wf_grid grid_over(arena *pool, const foreign_mesh *mesh, foreign_slice slice) {
  const bounds *box = &mesh->box;
  const int *axes = wf_plane_axes[slice.plane], dim = mesh->data->dim;
  const double pixel = fmax(side_of(box, axes[0]), side_of(box, axes[1])) / slice.pixels;
  wf_grid grid = {dim == 2 ? WF_QUADRILATERAL : WF_HEXAHEDRON};
  for (int j = 0; j < dim; j++) {
    const int i = axes[j];
    const int cells = j == 2 ? 1 : (int)fmax(round(side_of(box, i) / pixel), FEWEST_PIXELS);
    const double from = j == 2 ? slice.through.at[i] - pixel / 2 : box->lower[i];
    const double width = j == 2 ? pixel : side_of(box, i);
    double *lines = arena_allocate(pool, cells + 1, sizeof *lines);
    for (int k = 0; k <= cells; k++)
      lines[k] = from + width * k / cells;
    grid.line_count[i] = cells + 1;
    grid.lines[i] = lines;
  }
  return grid;
}

bool foreign_picture_create(arena *pool, const foreign_mesh *mesh, const double by_cell[],
                            foreign_slice slice, foreign_picture *picture, failure *why) {
  const int dim = mesh->data->dim;
  if (dim == 2)
    slice = (foreign_slice){WF_XY, .pixels = slice.pixels};
  const int normal = wf_plane_axes[slice.plane][2];
  const wf_grid grid = grid_over(pool, mesh, slice);
  *picture = (foreign_picture){0};
  const wf_error error = wf_mesh_create_grid(&grid, &picture->mesh, &(wf_fault){0});
  if (error == WF_NO_MEMORY)
    out_of_memory(0);
  if (error)
    return FAIL_INPUT(why, (place){mesh->data->path}, "the mesh is too slender to be drawn");

  arena scratch = {0};
  const cell_tree *tree = cell_tree_create(&scratch, mesh);
  const int nodes = wf_mesh_extent_of(picture->mesh).nodes;
  double *u = arena_allocate(pool, (size_t)nodes * (dim + 1), sizeof *u);
  for (int n = 0, cell = -1; n < nodes; n++) {
    vector x = vector_of(wf_mesh_node(picture->mesh, n));
    x.at[normal] = slice.through.at[normal];
    cell = foreign_locate(mesh, tree, x, cell).cell;
    double *unknowns = &u[(size_t)n * (dim + 1)];
    unknowns[0] = unknowns[dim] = cell < 0 ? NAN : by_cell[cell];
  }
  arena_release(&scratch);
  picture->u = u;
  return true;
}
