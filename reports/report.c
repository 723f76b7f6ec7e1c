#include "reports/report.h"

#include "reports/export.h"
#include "reports/figures.h"
#include "reports/page.h"
#include "reports/sheets.h"
#include "reports/table.h"
#include "verify/crew.h"
#include "verify/results.h"
#include "verify/text.h"

typedef struct {
  crew crew;
  arena pool;
  const json_t *results;
  report_folders folders;
  json_t *figures; /* of all studies */
  drawing *drawings;
  failure first;
} studio;

static void note(studio *s, const failure *why) {
  if (!s->first.status || (why->write_error && !s->first.write_error))
    s->first = *why;
}

static void save(studio *s, const char *path, json_writer *write, const json_t *content) {
  failure why = {0};
  save_json(s->folders.target, path, write, content, &why);
  note(s, &why);
}

static void save_table(studio *s, const json_t *table) {
  const char *name = file_name_for(&s->pool, text_at(table, "id"));
  for (int i = 0; i < TABLE_FORMATS; i++)
    save(s, arena_format(&s->pool, "tables/%s.%s", name, table_formats[i].ending),
         table_formats[i].write, table);
}

static void save_columns(studio *s, const json_t *run) {
  const json_t *history = json_object_get(run, "history");
  if (history)
    save(s, history_file(&s->pool, run), columns_as_csv, history);
  const char *name = NULL;
  json_t *profile = NULL;
  int number = 0;
  json_object_foreach(json_object_get(run, "profiles"), name, profile)
    save(s, profile_file(&s->pool, run, ++number, name), columns_as_csv, profile);
}

/* A worker has its parent's addresses, so the drawing's texts stay valid on the way back. */
typedef struct {
  drawing drawing;
  failure why;
} drawn;

static void draw(crew *self, int task, mailbox *box) {
  const studio *s = (const studio *)self;
  const json_t *figure = json_array_get(s->figures, task);
  arena scratch = {0};
  drawn result = {s->drawings[task]};
  if (text_is(figure, "kind", "flow"))
    draw_flow(&scratch, figure, json_object_get(s->results, "runs"), &result.drawing, &result.why);
  else
    draw_plot(&scratch, figure, &result.drawing, &result.why);
  post(box, (message){0, sizeof result, (const char *)&result});
  arena_release(&scratch);
}

static void receive(crew *self, int task, message m) {
  studio *s = (studio *)self;
  const drawn *result = (const drawn *)m.bytes;
  s->drawings[task] = result->drawing;
  s->drawings[task].has_failed = result->why.status != EXIT_WELL;
  note(s, &result->why);
}

static void finish(crew *self, int task, const failure *lost) {
  studio *s = (studio *)self;
  if (!lost)
    return;
  failure why;
  s->drawings[task].has_failed = true;
  describe_failure(&why, EXIT_SYSTEM, (place){0}, "cannot draw %s: %s", s->drawings[task].name,
                   lost->message);
  note(s, &why);
}

/* The crew that exports, a task for each run with a field. */
typedef struct {
  crew crew;
  studio *studio;
  json_t *runs; /* null in place of one whose export has failed */
} exporter;

static void export(crew *self, int task, mailbox *box) {
  const exporter *e = (const exporter *)self;
  failure why = {0};
  if (!export_field(json_object_get(e->studio->results, "runs"), json_array_get(e->runs, task),
                    e->studio->folders, &why))
    post(box, (message){0, sizeof why, (const char *)&why});
}

static void finish_export(crew *self, int task, const failure *why) {
  exporter *e = (exporter *)self;
  if (!why)
    return;
  json_array_set_new(e->runs, task, json_null());
  note(e->studio, why);
}

static void receive_failure(crew *self, int task, message m) {
  finish_export(self, task, (const failure *)m.bytes);
}

/* Returns a new array that holds the runs whose fields are exported. */
static json_t *export_fields(studio *s, int jobs) {
  exporter e = {{0, jobs, NULL, export, receive_failure, finish_export}, s, json_array()};
  FOR_ITEMS(run, json_object_get(s->results, "runs"))
    if (json_object_get(run, "field"))
      json_array_append(e.runs, (json_t *)run);
  e.crew.task_count = (int)json_array_size(e.runs);
  crew_run(&e.crew);
  return e.runs;
}

bool report_write(const json_t *results, report_folders folders, int jobs, failure *why) {
  studio s = {{0, jobs, NULL, draw, receive, finish},
              .results = results,
              .folders = folders,
              .figures = json_array()};
  FOR_ITEMS(run, json_object_get(results, "runs"))
    save_columns(&s, run);
  json_t *comparison = comparison_table(results);
  if (comparison)
    save_table(&s, comparison);
  json_decref(comparison);
  FOR_ITEMS(study, json_object_get(results, "studies")) {
    FOR_ITEMS(table, json_object_get(study, "tables"))
      save_table(&s, table);
    json_array_extend(s.figures, json_object_get(study, "figures"));
  }
  FOR_ITEMS(figure, s.figures)
    *APPEND(&s.pool, s.drawings, s.crew.task_count) =
        (drawing){.folders = folders, .name = file_name_for(&s.pool, text_at(figure, "id"))};
  crew_run(&s.crew);
  json_t *exported = export_fields(&s, jobs);
  new_file page;
  failure last = {0};
  if (new_file_open(&s.pool, arena_format(&s.pool, "%s/index.html", folders.target), &page,
                    &last)) {
    page_write(page.stream, results, s.drawings, exported);
    new_file_commit(&page, &last);
  }
  note(&s, &last);
  json_decref(exported);
  json_decref(s.figures);
  arena_release(&s.pool);
  if (s.first.status)
    *why = s.first;
  return !s.first.status;
}

bool is_report_page(const char *path) { return file_starts_with(path, page_opening); }
