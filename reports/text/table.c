#include "reports/text/table.h"

#include "reports/text/escape.h"
#include "reports/text/latex.h"
#include "verify/base/utf8.h"
#include "verify/results/figures.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

/* The table with its numbers formatted. */
typedef struct {
  const char *group, *title;
  const char *label; /* group and title in one */
  int span;          /* of the group that starts here; 0 within a group */
  int width;         /* in a terminal */
  bool is_text, has_outcomes;
  const char **cells;
} column;

typedef struct {
  arena pool;
  table_view table;
  int column_count, row_count;
  column *columns;
  bool has_groups;
} layout;

static const char *format_cell(arena *pool, const column_view *style, const json_t *cell) {
  if (!json_is_number(cell))
    return string_of(cell);
  if (style->notation == FIXED)
    return arena_format(pool, "%.*f", style->digits, number_of(cell));
  if (style->notation == SCIENTIFIC)
    return arena_format(pool, "%.*e", style->digits, number_of(cell));
  return arena_format(pool, "%.*g", style->digits, number_of(cell));
}

/* A cell that is longer than any terminal's line sticks out, and does not widen the others. */
static int column_width(const column *c, int rows) {
  enum { WIDEST = 200 };
  int width = width_of(c->title);
  for (int row = 0; row < rows; row++)
    if (width_of(c->cells[row]) > width)
      width = width_of(c->cells[row]);
  return width < WIDEST ? width : WIDEST;
}

static layout lay_out(const json_t *table) {
  const table_view view = view_table(table);
  layout t = {.table = view, .column_count = view.column_count, .row_count = view.row_count};
  t.columns = arena_allocate(&t.pool, t.column_count, sizeof *t.columns);
  for (int k = 0, first = 0; k < t.column_count; k++) {
    const column_view style = column_of(&view, k);
    column *c = &t.columns[k];
    *c = (column){.group = style.group,
                  .title = style.title,
                  .is_text = style.notation == WORDS || style.notation == OUTCOMES,
                  .has_outcomes = style.notation == OUTCOMES,
                  .cells = arena_allocate(&t.pool, t.row_count, sizeof *c->cells)};
    if (!*c->group || strcmp(c->group, t.columns[first].group) != 0)
      first = k;
    t.columns[first].span++;
    t.has_groups |= *c->group != '\0';
    c->label = arena_format(&t.pool, "%s%s%s", c->group, *c->group ? ": " : "", c->title);
    for (int row = 0; row < t.row_count; row++)
      c->cells[row] = format_cell(&t.pool, &style, cell_of(&view, row, k));
    c->width = column_width(c, t.row_count);
  }
  return t;
}

#define FOR_COLUMNS(c, t)                                                                          \
  for (const column *(c) = (t).columns; (c) < (t).columns + (t).column_count; (c)++)

static void put_padded(FILE *out, const column *c, const char *text) {
  const int pad = c->width > width_of(text) ? c->width - width_of(text) : 0;
  fprintf(out, "%*s%s%*s", (c->span ? 2 : 1) + (c->is_text ? 0 : pad), "", text,
          c->is_text ? pad : 0, "");
}

void table_as_text(FILE *out, const json_t *table) {
  layout t = lay_out(table);
  fprintf(out, "%s\n", t.table.title);
  int blanks = 0; /* before the next group's heading */
  FOR_COLUMNS(c, t) {
    if (c->span && *c->group) {
      fprintf(out, "%*s%s", blanks > 0 ? blanks + 2 : 2, "", c->group);
      blanks = (blanks > 0 ? 0 : blanks) - 2 - width_of(c->group);
    }
    blanks += (c->span ? 2 : 1) + c->width;
  }
  fputs(t.has_groups ? "\n" : "", out);
  for (int row = -1; row < t.row_count; row++) {
    FOR_COLUMNS(c, t)
      put_padded(out, c, row < 0 ? c->title : *c->cells[row] ? c->cells[row] : "-");
    fputc('\n', out);
  }
  arena_release(&t.pool);
}

static const char *class_of_outcome(const char *text) {
  return starts_with(text, "turns")   ? "outcome turns"
         : starts_with(text, "holds") ? "outcome holds"
                                      : "outcome";
}

static void put_html_cell(FILE *out, const char *tag, const column *c, const char *text) {
  fprintf(out, "<%s class=\"%s%s\">", tag,
          c->has_outcomes ? class_of_outcome(text)
          : c->is_text    ? "words"
                          : "number",
          c->span ? " first" : "");
  put_html(out, text);
  fprintf(out, "</%s>", tag);
}

void table_as_html(FILE *out, const json_t *table) {
  layout t = lay_out(table);
  fputs("<table><thead>", out);
  if (t.has_groups) {
    fputs("<tr class=\"groups\">", out);
    FOR_COLUMNS(c, t)
      if (c->span) {
        fprintf(out, "<th colspan=\"%d\" class=\"first\">", c->span);
        put_html(out, c->group);
        fputs("</th>", out);
      }
    fputs("</tr>", out);
  }
  for (int row = -1; row < t.row_count; row++) {
    fputs("<tr>", out);
    FOR_COLUMNS(c, t)
      put_html_cell(out, row < 0 ? "th" : "td", c, row < 0 ? c->title : c->cells[row]);
    fputs(row < 0 ? "</tr></thead><tbody>\n" : "</tr>\n", out);
  }
  fputs("</tbody></table>\n", out);
  arena_release(&t.pool);
}

/* For programs, so numbers keep their digits. */
static void table_as_csv(FILE *out, const json_t *table) {
  layout t = lay_out(table);
  for (int row = -1; row < t.row_count; row++)
    for (int k = 0; k < t.column_count; k++) {
      const json_t *cell = row < 0 ? NULL : cell_of(&t.table, row, k);
      if (json_is_number(cell))
        fprintf(out, "%.12g", number_of(cell));
      else
        put_csv(out, row < 0 ? t.columns[k].label : t.columns[k].cells[row]);
      fputc(k + 1 < t.column_count ? ',' : '\n', out);
    }
  arena_release(&t.pool);
}

static void table_as_markdown(FILE *out, const json_t *table) {
  layout t = lay_out(table);
  fputs("### ", out);
  put_markdown(out, t.table.title);
  fputs("\n\n", out);
  for (int row = -2; row < t.row_count; row++) {
    FOR_COLUMNS(c, t) {
      fputs("| ", out);
      put_markdown(out, row == -2    ? c->label
                        : row >= 0   ? c->cells[row]
                        : c->is_text ? ":--"
                                     : "--:");
      fputc(' ', out);
    }
    fputs("|\n", out);
  }
  if (*t.table.caption) {
    fputc('\n', out);
    put_markdown(out, t.table.caption);
    fputc('\n', out);
  }
  arena_release(&t.pool);
}

static bool has_rare_letters(const layout *t) {
  FOR_COLUMNS(c, *t)
    for (int row = -1; row < t->row_count; row++)
      if (needs_latex_fallback(row < 0 ? c->label : c->cells[row]))
        return true;
  return false;
}

/* A bare tabular that needs no package, for \input into a table of the user's own. */
static void table_as_latex(FILE *out, const json_t *table) {
  layout t = lay_out(table);
  fputs("% ", out);
  put_latex(out, t.table.title);
  fprintf(out, "\n%s\\begin{tabular}{", has_rare_letters(&t) ? latex_fallback : "");
  FOR_COLUMNS(c, t)
    fputc(c->is_text ? 'l' : 'r', out);
  fputs("}\n\\hline\n", out);
  FOR_COLUMNS(c, t)
    if (t.has_groups && c->span) {
      fprintf(out, "\\multicolumn{%d}{c}{", c->span);
      put_latex(out, c->group);
      fputs(c + c->span < t.columns + t.column_count ? "} & " : "} \\\\\n", out);
    }
  for (int row = -1; row < t.row_count; row++) {
    FOR_COLUMNS(c, t) {
      fputs(c > t.columns ? " & " : "", out);
      put_latex(out, row < 0 ? c->title : c->cells[row]);
    }
    fputs(row < 0 ? " \\\\\n\\hline\n" : " \\\\\n", out);
  }
  fputs("\\hline\n\\end{tabular}\n", out);
  arena_release(&t.pool);
}

const table_format table_formats[TABLE_FORMATS] = {{"CSV", "csv", table_as_csv},
                                                   {"Markdown", "md", table_as_markdown},
                                                   {"LaTeX", "tex", table_as_latex}};

const char *table_file(arena *pool, const json_t *table, int format) {
  return arena_format(pool, "tables/%s.%s", file_name_for(pool, id_of(table)),
                      table_formats[format].ending);
}
