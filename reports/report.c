#include "reports/report.h"

#include "reports/figures.h"
#include "reports/page.h"
#include "reports/table.h"
#include "verify/text.h"

#include <string.h>

static bool save_table(arena *pool, const json_t *table, const char *folder, failure *why) {
  const char *name = file_name_for(pool, text_at(table, "id"));
  for (int i = 0; i < TABLE_FORMATS; i++) {
    new_file file;
    if (!new_file_open(pool,
                       arena_format(pool, "%s/tables/%s.%s", folder, name, table_formats[i].ending),
                       &file, why))
      return false;
    table_formats[i].write(file.stream, table);
    if (!new_file_commit(&file, why))
      return false;
  }
  return true;
}

static bool draw(const json_t *results, const json_t *figure, drawing *d, failure *why) {
  arena scratch = {0};
  const json_t *run = find_by(json_object_get(results, "runs"), "id", text_at(figure, "run"));
  const bool ok = text_is(figure, "kind", "flow") ? draw_flow(&scratch, figure, run, d, why)
                                                  : draw_plot(&scratch, figure, d, why);
  arena_release(&scratch);
  return ok;
}

static const char *page_path(arena *pool, const char *folder) {
  return arena_format(pool, "%s/index.html", folder);
}

bool report_write(const json_t *results, const char *folder, failure *why) {
  arena pool = {0};
  drawing *drawings = NULL;
  int drawing_count = 0;
  bool ok = true;
  failure later; /* only the first failure is told */
  FOR_ITEMS(study, json_object_get(results, "studies")) {
    FOR_ITEMS(table, json_object_get(study, "tables"))
      ok &= save_table(&pool, table, folder, ok ? why : &later);
    FOR_ITEMS(figure, json_object_get(study, "figures")) {
      drawing *d = APPEND(&pool, drawings, drawing_count);
      *d = (drawing){.folder = folder, .name = file_name_for(&pool, text_at(figure, "id"))};
      ok &= draw(results, figure, d, ok ? why : &later);
    }
  }
  new_file page;
  if (new_file_open(&pool, page_path(&pool, folder), &page, ok ? why : &later)) {
    page_write(page.stream, results, drawings);
    ok &= new_file_commit(&page, ok ? why : &later);
  } else {
    ok = false;
  }
  arena_release(&pool);
  return ok;
}

void report_withdraw(const char *folder) {
  enum { LONGEST_PAGE = 64 << 20 };
  arena pool = {0};
  file_content page;
  if (read_file(&pool, NULL, page_path(&pool, folder), LONGEST_PAGE, (place){0}, &page,
                &(failure){0}) &&
      strncmp(page.bytes, page_opening, strlen(page_opening)) == 0)
    remove(page.path);
  arena_release(&pool);
}
