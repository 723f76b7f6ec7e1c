#include "reports/fields/export.h"

#include "reports/fields/vtk.h"
#include "verify/base/numbers.h"
#include "verify/pictures/frames.h"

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
static bool save_list(arena *pool, const char *folder, const char *name, const name_list *grids,
                      failure *why) {
  new_file file;
  if (!new_file_open(pool, arena_format(pool, "%s/%s", folder, name), &file, why))
    return false;
  vtk_write_series(file.stream, grids);
  return new_file_commit(&file, why);
}

static bool save_series(arena *pool, const run_view *run, const char *folder, const field *first,
                        failure *why) {
  name_list grids = {0};
  FOR_ITEMS(time, view_field(run->field).times) {
    const char *grid = export_of_snapshot(pool, run, grids.count);
    const field f = field_later(first, grids.count);
    const double t = intended_decimal(number_of(time));
    if (!save_grid(pool, path_of(pool, folder, grid), &f, t, why))
      return false;
    name_list_add(pool, &grids, grid, t);
  }
  return save_list(pool, folder, export_file(pool, run), &grids, why);
}

const char *export_file_of_frames(arena *pool, const run_view *run) {
  return arena_format(pool, "fields/%s.frames.pvd", field_name(pool, run->id));
}

const char *export_of_frame(arena *pool, const run_view *run, int k) {
  return arena_format(pool, "%s.frame.%d.vtu", field_name(pool, run->id), k);
}

/* One at a time, so that their number does not count for the memory. */
static bool save_frames(arena *pool, const cached_field *of, const char *folder, failure *why) {
  const frames_view frames = view_frames(of->run.frames);
  double *u = arena_allocate(pool, unknowns_of(wf_mesh_extent_of(of->first.mesh)), sizeof *u);
  name_list grids = {0};
  bool ok = frames_are_intact(of->run.frames, of->frames, why);
  for (int k = 0; ok && k < frames.count; k++) {
    const char *grid = export_of_frame(pool, &of->run, k);
    const double t = number_of(json_array_get(frames.times, k));
    ok = frame_read(of->run.frames, of->frames, &of->first, k, u, why) &&
         save_grid(pool, path_of(pool, folder, grid), &(field){of->first.mesh, u}, t, why);
    name_list_add(pool, &grids, grid, t);
  }
  return ok && save_list(pool, folder, export_file_of_frames(pool, &of->run), &grids, why);
}

const char *export_file_of_mean(arena *pool, const run_view *run) {
  return view_field(run->field).has_mean
             ? arena_format(pool, "fields/%s.mean.vtu", field_name(pool, run->id))
             : NULL;
}

static bool save_mean(arena *pool, const cached_field *f, const char *folder, failure *why) {
  const char *name = export_file_of_mean(pool, &f->run);
  const field mean = field_later(&f->first, view_field(f->run.field).time_count);
  return !name || save_grid(pool, arena_format(pool, "%s/%s", folder, name), &mean, NAN, why);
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
  if (!save_walls(pool, f, folder, why) || !save_mean(pool, f, folder, why))
    return false;
  if (is_in_time(&f->run))
    return save_series(pool, &f->run, folder, &f->first, why) &&
           (!f->run.frames || save_frames(pool, f, folder, why));
  return save_grid(pool, arena_format(pool, "%s/%s", folder, export_file(pool, &f->run)), &f->first,
                   NAN, why);
}
