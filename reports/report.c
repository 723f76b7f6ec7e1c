#include "reports/report.h"

#include "reports/fields/export.h"
#include "reports/page.h"
#include "reports/plots/figures.h"
#include "reports/text/csv.h"
#include "reports/text/table.h"
#include "verify/base/text.h"
#include "verify/process/workers.h"
#include "verify/results/results.h"

#include <stdlib.h>

/* A task for each figure, and in the first step then one for each field to export. */
struct report_writer {
  worker_pool worker_pool;
  arena pool;
  const json_t *results;
  const char *folder, *scripts;
  field_cache fields;
  figure_view *figures; /* of all studies */
  int figure_count;
  drawing *drawings;
  name_list exported; /* the ids of the runs whose fields are there for ParaView */
  double time_limit;
  bool has_told_of_wait, is_overdue;
  failure first;
};

static void note_failure(report_writer *writer, const failure *why) {
  if (!writer->first.status || (why->write_error && !writer->first.write_error))
    writer->first = *why;
}

static void save(report_writer *writer, const char *path, json_writer *write,
                 const json_t *content) {
  failure why = {0};
  save_json(writer->folder, path, write, content, &why);
  note_failure(writer, &why);
}

static void save_table(report_writer *writer, const json_t *table) {
  for (int i = 0; i < TABLE_FORMATS; i++)
    save(writer, table_file(&writer->pool, table, i), table_formats[i].write, table);
}

static void save_tables(report_writer *writer, const json_t *results) {
  json_t *stems = file_stems(top_level(results, TOP_RUNS)), *comparison = comparison_table(results);
  FOR_RUNS(run, all_runs(results)) {
    const csv_file_list csv_files = csv_files_of(&writer->pool, &run, stems);
    for (int k = 0; k < csv_files.count; k++)
      save(writer, csv_files.at[k].path, csv_files.at[k].write, csv_files.at[k].content);
  }
  if (comparison)
    save_table(writer, comparison);
  FOR_STUDIES(study, results)
    FOR_TABLES(table, &study)
      save_table(writer, table.json);
  json_decref(comparison);
  json_decref(stems);
}

enum { OUTCOME, LONG_WAIT };

/* A worker has its parent's addresses, so the drawing's texts stay valid on the way back. */
typedef struct {
  drawing drawing;
  failure why;
} task_outcome;

static const cached_field *field_of(const report_writer *writer, int task) {
  return &writer->fields.fields[task - writer->figure_count];
}

static void write_script_or_field(worker_pool *self, int task, channel *to_parent) {
  const report_writer *writer = (const report_writer *)self;
  const figure_view *figure = task < writer->figure_count ? &writer->figures[task] : NULL;
  arena scratch = {0};
  task_outcome o = {figure ? writer->drawings[task] : (drawing){0}};
  if (!figure)
    export_field(&scratch, field_of(writer, task), writer->folder, &o.why);
  else if (figure->kind == FLOW_FIGURE)
    draw_flow(&scratch, figure, &writer->fields, &o.drawing, &o.why);
  else if (figure->kind == MESH_FIGURE)
    draw_mesh(&scratch, figure, &writer->fields, &o.drawing, &o.why);
  else if (figure->kind == WALL_FIGURE)
    draw_walls(&scratch, figure, &writer->fields, &o.drawing, &o.why);
  else if (figure->kind == MAP_FIGURE)
    draw_map(&scratch, figure, &o.drawing, &o.why);
  else
    draw_plot(&scratch, figure, &o.drawing, &o.why);
  send_message(to_parent, (message){OUTCOME, sizeof o, (const char *)&o});
  arena_release(&scratch);
}

typedef struct {
  time_limit limit;
  channel *to_parent;
} gnuplot_wait;

static void on_wait(time_limit *self, double seconds) {
  if (seconds < self->seconds / 6)
    return;
  send_message(((gnuplot_wait *)self)->to_parent, (message){LONG_WAIT, 0, ""});
  self->on_wait = NULL;
}

static void draw_picture(worker_pool *self, int task, channel *to_parent) {
  const report_writer *writer = (const report_writer *)self;
  if (!writer->drawings[task].has_script || writer->is_overdue)
    return;
  arena scratch = {0};
  task_outcome o = {writer->drawings[task]};
  gnuplot_wait wait = {{writer->time_limit, on_wait}, to_parent};
  run_gnuplot(&scratch, &o.drawing, writer->scripts, &wait.limit, &o.why);
  send_message(to_parent, (message){OUTCOME, sizeof o, (const char *)&o});
  arena_release(&scratch);
}

static void tell_of_wait(report_writer *writer, const drawing *d) {
  if (!writer->has_told_of_wait)
    fprintf(stderr,
            "weakflow: waiting for gnuplot to draw %s, for %g s at most. The numbers are saved.\n",
            d->name, writer->time_limit);
  writer->has_told_of_wait = true;
}

static void receive(worker_pool *self, int task, message m) {
  report_writer *writer = (report_writer *)self;
  if (m.kind == LONG_WAIT) {
    tell_of_wait(writer, &writer->drawings[task]);
    return;
  }
  const task_outcome *o = (const task_outcome *)m.bytes;
  if (task < writer->figure_count) {
    writer->drawings[task] = o->drawing;
    writer->drawings[task].has_failed =
        o->why.status || (o->drawing.has_script && !o->drawing.ending);
    writer->is_overdue |= o->drawing.is_overdue;
  } else if (!o->why.status) {
    name_list_add(&writer->pool, &writer->exported, field_of(writer, task)->run.id, 0);
  }
  note_failure(writer, &o->why);
}

static void finish(worker_pool *self, int task, const failure *lost) {
  report_writer *writer = (report_writer *)self;
  if (!lost)
    return;
  failure why;
  if (task < writer->figure_count) {
    writer->drawings[task].has_failed = true;
    describe_failure(&why, EXIT_SYSTEM, (place){0}, "cannot draw %s: %s",
                     writer->drawings[task].name, lost->message);
  } else {
    describe_failure(&why, EXIT_SYSTEM, (place){0}, "cannot export %s: %s",
                     field_of(writer, task)->run.id, lost->message);
  }
  note_failure(writer, &why);
}

static bool save_page(report_writer *writer, failure *first) {
  new_file page;
  failure why = {0};
  if (new_file_open(&writer->pool, arena_format(&writer->pool, "%s/index.html", writer->folder),
                    &page, &why)) {
    page_write(page.stream, writer->results, writer->drawings, &writer->exported);
    new_file_commit(&page, &why);
  }
  note_failure(writer, &why);
  if (writer->first.status)
    *first = writer->first;
  return !writer->first.status;
}

report_writer *report_begin(const json_t *results, report_folders folders, int jobs, failure *why) {
  report_writer *writer = allocate(sizeof *writer);
  *writer = (report_writer){
      {.most_at_once = jobs, .work = write_script_or_field, .receive = receive, .finish = finish},
      .results = results,
      .folder = folders.target};
  arena *pool = &writer->pool;
  save_tables(writer, results);
  FOR_STUDIES(study, results)
    FOR_FIGURES(figure, &study)
      *APPEND(pool, writer->figures, writer->figure_count) = figure;
  writer->drawings = arena_allocate(pool, writer->figure_count, sizeof *writer->drawings);
  for (int k = 0; k < writer->figure_count; k++)
    writer->drawings[k] =
        (drawing){.folder = writer->folder, .name = file_name_for(pool, writer->figures[k].id)};
  writer->fields = field_cache_load(results, folders.source);
  writer->worker_pool.task_count = writer->figure_count + writer->fields.count;
  run_workers(&writer->worker_pool);
  field_cache_release(&writer->fields);
  save_page(writer, why);
  return writer;
}

bool report_draw(report_writer *writer, const char *scripts, failure *why) {
  if (!gnuplot_time_limit(&writer->time_limit, why))
    return false;
  writer->scripts = scripts;
  writer->worker_pool.work = draw_picture;
  writer->worker_pool.task_count = writer->figure_count;
  run_workers(&writer->worker_pool);
  return save_page(writer, why);
}

void report_release(report_writer *writer) {
  if (writer)
    arena_release(&writer->pool);
  free(writer);
}
