#include "reports/fields/export.h"

#include "reports/fields/vtk.h"
#include "verify/base/numbers.h"

#include <math.h>

static bool is_in_time(const run_view *run) { return !isnan(run->steps); }

static const char *path_of(arena *pool, const char *folder, const char *file) {
  return arena_format(pool, "%s/fields/%s", folder, file);
}

const char *export_file(arena *pool, const run_view *run) {
  return arena_format(pool, "fields/%s.%s", field_name(pool, run->id),
                      is_in_time(run) ? "pvd" : "vtu");
}

static bool save_grid(arena *pool, const char *path, const field *f, double time, failure *why) {
  new_file file;
  if (!new_file_open(pool, path, &file, why))
    return false;
  vtk_write_grid(file.stream, f, time);
  return new_file_commit(&file, why);
}

/* A field's name has no dot, so a numbered grid is never another run's. */
const char *export_of_snapshot(arena *pool, const run_view *run, int k) {
  return arena_format(pool, "%s.%d.vtu", field_name(pool, run->id), k);
}

/* The list comes last, so that it never names a grid that is not there. */
static bool save_series(arena *pool, const run_view *run, const char *folder, const field *first,
                        failure *why) {
  const char *name = field_name(pool, run->id);
  name_list grids = {0};
  FOR_ITEMS(time, view_field(run->field).times) {
    const char *grid = export_of_snapshot(pool, run, grids.count);
    const field f = field_later(first, grids.count);
    const double t = intended_decimal(number_of(time));
    if (!save_grid(pool, path_of(pool, folder, grid), &f, t, why))
      return false;
    name_list_add(pool, &grids, grid, t);
  }
  new_file file;
  if (!new_file_open(pool, path_of(pool, folder, arena_format(pool, "%s.pvd", name)), &file, why))
    return false;
  vtk_write_series(file.stream, &grids);
  return new_file_commit(&file, why);
}

/* Walls are numbered, since their names may differ only in what a file's name drops. */
const char *export_file_of_wall(arena *pool, const run_view *run, wall_list walls, int k) {
  return arena_format(pool, "surfaces/%s-%d-%.80s.vtu", field_name(pool, run->id), k + 1,
                      file_name_for(pool, walls.at[k].name));
}

static bool save_walls(arena *pool, const cached_field *f, const char *folder, failure *why) {
  for (int k = 0; k < f->first.walls.count; k++) {
    const char *name = export_file_of_wall(pool, &f->run, f->first.walls, k);
    new_file file;
    if (!new_file_open(pool, arena_format(pool, "%s/%s", folder, name), &file, why))
      return false;
    vtk_write_wall(file.stream, &f->first.walls.at[k], f->run.time);
    if (!new_file_commit(&file, why))
      return false;
  }
  return true;
}

bool export_field(arena *pool, const cached_field *f, const char *folder, failure *why) {
  if (f->why.status) {
    *why = f->why;
    return false;
  }
  if (!save_walls(pool, f, folder, why))
    return false;
  if (is_in_time(&f->run))
    return save_series(pool, &f->run, folder, &f->first, why);
  return save_grid(pool, arena_format(pool, "%s/%s", folder, export_file(pool, &f->run)), &f->first,
                   NAN, why);
}
