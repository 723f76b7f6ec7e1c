#include "reports/report.h"

#include "reports/fields/export.h"
#include "reports/page.h"
#include "reports/plots/figures.h"
#include "reports/text/csv.h"
#include "reports/text/table.h"
#include "verify/base/text.h"
#include "verify/base/workers.h"
#include "verify/results/results.h"

/* A task for each figure, and then one for each field to export. */
typedef struct {
  worker_pool worker_pool;
  arena pool;
  const char *folder;
  field_cache fields;
  figure_view *figures; /* of all studies */
  int figure_count;
  drawing *drawings;
  name_list exported; /* the ids of the runs whose fields are there for ParaView */
  failure first;
} studio;

static void note(studio *s, const failure *why) {
  if (!s->first.status || (why->write_error && !s->first.write_error))
    s->first = *why;
}

static void save(studio *s, const char *path, json_writer *write, const json_t *content) {
  failure why = {0};
  save_json(s->folder, path, write, content, &why);
  note(s, &why);
}

static void save_table(studio *s, const json_t *table) {
  const char *name = file_name_for(&s->pool, id_of(table));
  for (int i = 0; i < TABLE_FORMATS; i++)
    save(s, arena_format(&s->pool, "tables/%s.%s", name, table_formats[i].ending),
         table_formats[i].write, table);
}

static void save_tables(studio *s, const json_t *results) {
  json_t *stems = file_stems(top_level(results, TOP_RUNS)), *comparison = comparison_table(results);
  FOR_RUNS(run, all_runs(results)) {
    const csv_file_list csv_files = csv_files_of(&s->pool, &run, stems);
    for (int k = 0; k < csv_files.count; k++)
      save(s, csv_files.at[k].path, columns_as_csv, csv_files.at[k].columns);
  }
  if (comparison)
    save_table(s, comparison);
  FOR_STUDIES(study, results)
    FOR_TABLES(table, &study)
      save_table(s, table.json);
  json_decref(comparison);
  json_decref(stems);
}

/* A worker has its parent's addresses, so the drawing's texts stay valid on the way back. */
typedef struct {
  drawing drawing;
  failure why;
} outcome;

static const cached_field *field_of(const studio *s, int task) {
  return &s->fields.fields[task - s->figure_count];
}

static void work(worker_pool *self, int task, channel *to_parent) {
  const studio *s = (const studio *)self;
  const figure_view *figure = task < s->figure_count ? &s->figures[task] : NULL;
  arena scratch = {0};
  outcome o = {figure ? s->drawings[task] : (drawing){0}};
  if (!figure)
    export_field(&scratch, field_of(s, task), s->folder, &o.why);
  else if (figure->kind == FLOW_FIGURE)
    draw_flow(&scratch, figure, &s->fields, &o.drawing, &o.why);
  else
    draw_plot(&scratch, figure, &o.drawing, &o.why);
  send_message(to_parent, (message){0, sizeof o, (const char *)&o});
  arena_release(&scratch);
}

static void receive(worker_pool *self, int task, message m) {
  studio *s = (studio *)self;
  const outcome *o = (const outcome *)m.bytes;
  if (task < s->figure_count) {
    s->drawings[task] = o->drawing;
    s->drawings[task].has_failed = o->why.status != EXIT_OK;
  } else if (!o->why.status) {
    name_list_add(&s->pool, &s->exported, field_of(s, task)->run.id, 0);
  }
  note(s, &o->why);
}

static void finish(worker_pool *self, int task, const failure *lost) {
  studio *s = (studio *)self;
  if (!lost)
    return;
  failure why;
  if (task < s->figure_count) {
    s->drawings[task].has_failed = true;
    describe_failure(&why, EXIT_SYSTEM, (place){0}, "cannot draw %s: %s", s->drawings[task].name,
                     lost->message);
  } else {
    describe_failure(&why, EXIT_SYSTEM, (place){0}, "cannot export %s: %s",
                     field_of(s, task)->run.id, lost->message);
  }
  note(s, &why);
}

static void save_page(studio *s, const json_t *results) {
  new_file page;
  failure why = {0};
  if (new_file_open(&s->pool, arena_format(&s->pool, "%s/index.html", s->folder), &page, &why)) {
    page_write(page.stream, results, s->drawings, &s->exported);
    new_file_commit(&page, &why);
  }
  note(s, &why);
}

bool report_write(const json_t *results, report_folders folders, int jobs, failure *why) {
  studio s = {{.most_at_once = jobs, .work = work, .receive = receive, .finish = finish},
              .folder = folders.target};
  save_tables(&s, results);
  FOR_STUDIES(study, results)
    FOR_FIGURES(figure, &study)
      *APPEND(&s.pool, s.figures, s.figure_count) = figure;
  s.drawings = arena_allocate(&s.pool, s.figure_count, sizeof *s.drawings);
  for (int k = 0; k < s.figure_count; k++)
    s.drawings[k] = (drawing){.folder = s.folder, .name = file_name_for(&s.pool, s.figures[k].id)};
  s.fields = field_cache_load(results, folders.source);
  s.worker_pool.task_count = s.figure_count + s.fields.count;
  run_workers(&s.worker_pool);
  field_cache_release(&s.fields);
  save_page(&s, results);
  arena_release(&s.pool);
  if (s.first.status)
    *why = s.first;
  return !s.first.status;
}
