#include "verify/tabulated/tables.h"

#include "verify/base/typography.h"
#include "verify/tabulated/period.h"

#include <math.h>

enum { MOST_TABLE_BYTES = 64 << 20 };

static const char *text_in(const node *entry, const char *key) {
  const node *given = node_child(entry, key);
  return given ? given->text : NULL;
}

static bool choose_extension(const node *entry, extension *beyond, failure *why) {
  const node *periodic = node_child(entry, "periodic"), *length = node_child(entry, "period");
  const node *outside = node_child(entry, "outside");
  const bool repeats = periodic ? periodic->choice : length != NULL;
  *beyond = repeats ? BEYOND_REPEATED : outside ? (extension)outside->choice : BEYOND_UNDEFINED;
  if (length && !repeats)
    return FAIL_INPUT(why, length->where, "%s: the table has 'periodic: false'; leave one out",
                      length->path);
  return !repeats || !outside ||
         FAIL_INPUT(why, outside->where, "%s: a periodic table has no outside; leave it out",
                    outside->path);
}

static bool read_rows(arena *pool, const case_tables *all, const node *entry, samples *rows,
                      failure *why) {
  const node *file = node_child(entry, "file");
  const char *path = path_in_case(pool, all->bundle, all->case_path, file->text);
  if (*typography_hint(file->text) && !is_regular_file(path))
    return FAIL_INPUT(why, file->where, "there is no file %s%s", path, typography_hint(file->text));
  const sample_choice choice = {entry->name, text_in(entry, "argument"), text_in(entry, "column")};
  arena bytes = {0};
  file_content content;
  const bool ok =
      read_file(&bytes, all->bundle, path, MOST_TABLE_BYTES, file->where, &content, why) &&
      read_samples(pool, &content, choice, rows, why);
  arena_release(&bytes);
  return ok;
}

static bool make_periodic(arena *pool, const samples *rows, loaded_table *table, knots *points,
                          failure *why) {
  const node *given = node_child(table->entry, "period");
  period p = {given ? given->number : 0};
  if (!given && !find_period(rows, &p, why))
    return false;
  table->period = p.length;
  if (p.doubt)
    table->warning = arena_format(pool,
                                  "%s: %s. The period is taken as %.10g; give 'period' to be "
                                  "sure of it",
                                  table->entry->path, p.doubt, p.length);
  return close_period(pool, rows, p.length, points, why);
}

static digest digest_of_rows(const samples *s) {
  const size_t size = s->count * sizeof(double);
  return digest_bytes(digest_bytes(empty_digest, (const char *)s->x, size), (const char *)s->y,
                      size);
}

static bool make_function(arena *pool, case_tables *all, loaded_table *table, failure *why) {
  const node *entry = table->entry;
  int count = all->functions.names.count;
  extension beyond = BEYOND_UNDEFINED;
  samples rows;
  if (count == MOST_TABLES)
    return FAIL_INPUT(why, entry->where, "tables: more than the limit of %d", MOST_TABLES);
  if (!choose_extension(entry, &beyond, why) || !read_rows(pool, all, entry, &rows, why))
    return false;
  table->rows = digest_of_rows(&rows);
  knots points = {rows.count, rows.x, rows.y};
  if (beyond == BEYOND_REPEATED && !make_periodic(pool, &rows, table, &points, why))
    return false;
  const interpolant *f = interpolant_through(
      pool, entry->name, points, (interpolation)node_child(entry, "interpolation")->choice, beyond);
  if (!f)
    return FAIL_INPUT(why, ((place){rows.last_row.file, 0}),
                      "the numbers are too large, or the rows too close, to interpolate");
  *APPEND(pool, all->functions.functions, count) = f;
  name_list_add(pool, &all->functions.names, entry->name, 0);
  return true;
}

const loaded_table *load_table(arena *pool, case_tables *all, const node *entry, failure *why) {
  int count = all->functions.names.count;
  loaded_table *table = APPEND(pool, all->loaded, count);
  table->entry = entry;
  return make_function(pool, all, table, why) ? table : NULL;
}
