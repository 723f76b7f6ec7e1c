/* The names of the files that belong to some results, for a folder that does not list them. */
#include "reports/fields/export.h"
#include "reports/report.h"
#include "reports/text/csv.h"
#include "reports/text/table.h"
#include "verify/pictures/frames.h"
#include "verify/results/figures.h"

static void add_table(arena *pool, name_list *files, const json_t *table) {
  for (int i = 0; table && i < TABLE_FORMATS; i++)
    name_list_add(pool, files, table_file(pool, table, i), 0);
}

static void add_figure(arena *pool, name_list *files, const figure_view *figure) {
  static const char *const endings[] = {"gp", "dat", "f32", "svg", "png"};
  for (int k = 0; k < COUNT(endings); k++)
    name_list_add(pool, files,
                  arena_format(pool, "plots/%s.%s", file_name_for(pool, figure->id), endings[k]),
                  0);
}

static void add_exports(arena *pool, name_list *files, const run_view *run) {
  name_list_add(pool, files, export_file(pool, run), 0);
  for (int k = 0; run->history && k < view_field(run->field).time_count; k++)
    name_list_add(pool, files, arena_format(pool, "fields/%s", export_of_snapshot(pool, run, k)),
                  0);
  if (run->frames)
    name_list_add(pool, files, export_file_of_frames(pool, run), 0);
  for (int k = 0; k < view_frames(run->frames).count; k++)
    name_list_add(pool, files, arena_format(pool, "fields/%s", export_of_frame(pool, run, k)), 0);
  const char *mean = export_file_of_mean(pool, run);
  if (mean)
    name_list_add(pool, files, mean, 0);
  const wall_list walls = walls_described(pool, run->field);
  for (int k = 0; k < walls.count; k++)
    name_list_add(pool, files, export_file_of_wall(pool, run, walls, k), 0);
}

static void add_report(arena *pool, name_list *files, const json_t *results) {
  json_t *stems = file_stems(top_level(results, TOP_RUNS)), *comparison = comparison_table(results);
  FOR_RUNS(run, all_runs(results)) {
    const csv_file_list csv_files = csv_files_of(pool, &run, stems);
    for (int k = 0; k < csv_files.count; k++)
      name_list_add(pool, files, csv_files.at[k].path, 0);
    if (run.field)
      add_exports(pool, files, &run);
  }
  add_table(pool, files, comparison);
  FOR_STUDIES(study, results) {
    FOR_TABLES(table, &study)
      add_table(pool, files, table.json);
    FOR_FIGURES(figure, &study)
      add_figure(pool, files, &figure);
  }
  json_decref(comparison);
  json_decref(stems);
}

name_list files_of_results(arena *pool, const json_t *results, bool has_report) {
  name_list files = {0};
  FOR_RUNS(run, all_runs(results)) {
    if (run.field)
      name_list_add(pool, &files, field_file(pool, run.id), 0);
    if (run.frames)
      name_list_add(pool, &files, frames_file(pool, run.id), 0);
    if (run.history_file)
      name_list_add(pool, &files, history_path(pool, run.id), 0);
  }
  if (has_report)
    add_report(pool, &files, results);
  return files;
}
