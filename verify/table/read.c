#include "verify/base/encoding.h"
#include "verify/table/internal.h"

#include <math.h>

typedef struct {
  arena *pool;
  raw_table raw;
  notation_evidence evidence;
  level_column *all; /* one for each of the header's names */
  level_table *table;
  failure *why;
} reading;

static bool read_layout(arena *pool, const char *text, raw_table *raw, failure *why) {
  if (is_tecplot(text))
    return read_tecplot(pool, text, raw, why);
  bool fits = false;
  failure of_header = {0};
  const bool has_header = find_header(pool, text, raw, &fits, &of_header);
  if (!fits && is_transposed(text, raw->choice))
    return read_transposed(pool, text, raw, why);
  if (!has_header)
    *why = of_header;
  return has_header && gather_rows(pool, raw, why);
}

/* ---- The errors that the user names ---- */

static bool choose_error(reading *r, const char *name) {
  const text_record *names = &r->raw.header.names;
  const int column = find_column(names, name);
  if (column < 0)
    return span_is_among(span_trimmed(span_of(name)), "|none") ||
           FAIL_INPUT(r->why, header_place(&r->raw), "--errors: no column is named '%.60s'%s", name,
                      hint_at_column(r->pool, names, name));
  r->all[column].is_chosen_error = true;
  return (column != r->raw.header.size_column && has_numeral(&r->raw, column)) ||
         FAIL_INPUT(r->why, header_place(&r->raw), "--errors: the column '%.60s' holds %s", name,
                    has_numeral(&r->raw, column) ? "the sizes" : "no plain numbers");
}

/* A comma parts two names, unless it is in a column's own. */
static bool choose_errors(reading *r, const char *list) {
  while (find_column(&r->raw.header.names, list) < 0 && strchr(list, ',')) {
    const size_t length = strcspn(list, ",");
    if (!choose_error(r, arena_copy(r->pool, list, length)))
      return false;
    list += length + 1;
  }
  return choose_error(r, list);
}

/* ---- Quantities, and the other columns ---- */

/* Only digits, and left of every name. */
static bool is_index(const raw_table *raw, int column) {
  for (int k = 0; k < column; k++)
    if (span_length(raw->header.names.fields[k]) > 0)
      return false;
  for (int i = 0; i < raw->row_count; i++)
    for (span s = raw->rows[i].fields[column]; s.start < s.end; s.start++)
      if (*s.start < '0' || *s.start > '9')
        return false;
  return true;
}

/* At each refinement it stays as it is, or changes as at least the fourth root of the size does. */
static bool follows_the_size(const level_column *c, const level_table *t) {
  FOR_SERIES(s, t)
    for (int i = s->first + 1; i < s->first + s->rows; i++) {
      const double power = log(c->numbers[i].value / c->numbers[i - 1].value) /
                           log(t->size.numbers[i].value / t->size.numbers[i - 1].value);
      if (c->numbers[i].value < 0 || c->numbers[i - 1].value < 0 ||
          (fabs(power) < 0.25 && c->numbers[i].value != c->numbers[s->first].value))
        return false;
    }
  return true;
}

static bool are_whole(const level_column *c, int rows) {
  for (int i = 0; i < rows; i++)
    if (c->numbers[i].value > floor(c->numbers[i].value))
      return false;
  return true;
}

/* The numbers must bear the name out: N may be a force, and h2 a depth. */
static bool is_bookkeeping(const level_column *c, const level_table *t) {
  if (c->kind == COLUMN_CELLS || c->kind == COLUMN_COST)
    return true;
  if (c->kind == COLUMN_COUNTER || (is_count_kind(c->kind) && c->kind != COLUMN_PER_SIDE))
    return are_whole(c, t->rows);
  return c->kind <= COLUMN_POWER && follows_the_size(c, t);
}

static bool leave_out(reading *r, name_list *list, int column) {
  const char *name = r->all[column].name;
  if (*name && name_list_find(list, name) < 0)
    name_list_add(r->pool, list, name, column);
  return true;
}

static bool is_left_out(reading *r, int column) {
  const level_column *c = &r->all[column];
  level_table *t = r->table;
  if (c->is_chosen_error)
    return false;
  if (!has_numeral(&r->raw, column))
    return leave_out(r, c->kind == COLUMN_ESTIMATE ? &t->rates : &t->ignored, column);
  if (span_is_among(span_of(c->name), "|Unnamed: 0") && is_index(&r->raw, column))
    return true;
  if (is_bookkeeping(c, t))
    return leave_out(r, &t->bookkeeping, column);
  return take_as_rate(&r->raw, r->all, column, t) && leave_out(r, &t->rates, column);
}

static bool take_quantity(reading *r, int column) {
  const char *name = r->all[column].name;
  if (span_is_among(span_of(name), "|Unnamed: 0"))
    return FAIL_INPUT(r->why, header_place(&r->raw),
                      "column %d has numbers but no name, and is not another column's rate; give "
                      "the header a name for each field of a row",
                      column + 1);
  for (int k = 0; k < r->table->column_count; k++)
    if (strcmp(r->table->columns[k].name, name) == 0)
      return FAIL_INPUT(r->why, header_place(&r->raw), "two columns are named '%.60s'; rename one",
                        name);
  *APPEND(r->pool, r->table->columns, r->table->column_count) = r->all[column];
  read_column(r->pool, &r->raw, column, r->evidence, r->why); /* only now is a fault in it one */
  return !r->why->status;
}

static bool read_quantities(reading *r, int label) {
  const table_header *h = &r->raw.header;
  r->all = arena_allocate(r->pool, h->names.filled, sizeof *r->all);
  for (int k = 0; k < h->names.filled; k++)
    r->all[k] = read_column(r->pool, &r->raw, k, r->evidence, &(failure){0});
  for (int k = 1; k < h->names.filled; k++) /* after h1, h2 is no square */
    if (strcmp(r->all[k - 1].name, "h1") == 0 && strcmp(r->all[k].name, "h2") == 0)
      r->all[k].kind = COLUMN_NORM;
  for (int k = 0; k < r->raw.choice->error_count; k++)
    if (!choose_errors(r, r->raw.choice->errors[k]))
      return false;
  bool is_quantity[MOST_FIELDS] = {0};
  for (int k = 0; k < h->names.filled; k++)
    is_quantity[k] = k != h->size_column && k != label && !is_left_out(r, k);
  for (int k = 0; k < h->names.filled; k++)
    if (is_quantity[k] && !take_quantity(r, k))
      return false;
  return r->table->column_count > 0 ||
         FAIL_INPUT(r->why, header_place(&r->raw),
                    "no quantity: besides sizes, counts and rates, a table needs a column of plain "
                    "numbers");
}

bool read_levels(arena *pool, const file_content *content, const column_choice *choice,
                 level_table *table, failure *why) {
  file_content text = *content;
  reading r = {pool, {content->path, choice}, .table = table, .why = why};
  if (!decode_text(pool, &text, why) ||
      !read_layout(pool, plain_text(pool, text.bytes), &r.raw, why))
    return false;
  if (r.raw.row_count < 2)
    return FAIL_INPUT(why, header_place(&r.raw),
                      "%s below this header; at least two are needed, one for each mesh",
                      r.raw.row_count ? "only one row" : "no rows");
  *table = (level_table){r.raw.row_count};
  r.evidence = evidence_in_table(&r.raw);
  int label = -1;
  return sort_levels(pool, &r.raw, r.evidence, table, &label, why) && read_quantities(&r, label) &&
         settle_dimension(&r.raw, table, why);
}
