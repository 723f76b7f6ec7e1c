#include "reports/page_parts.h"

#include "reports/text/csv.h"
#include "reports/text/escape.h"
#include "reports/text/table.h"
#include "reports/verdicts.h"

#include <stdarg.h>

void emit(page *p, const char *markup, ...) {
  va_list texts;
  va_start(texts, markup);
  for (; *markup; markup++)
    if (*markup == '@')
      put_html(p->out, va_arg(texts, const char *));
    else
      fputc(*markup, p->out);
  va_end(texts);
}

const char *anchor_of(const page *p, const study_view *study) {
  return stem_of(p->study_stems, study->id);
}

/* A note that the check above has too is not said again. */
static void write_check(page *p, const check_view *check, const char *note_above) {
  const bool is_skipped = check->verdict == VERDICT_SKIPPED;
  emit(p, "<tr><td><span class=\"verdict @\">@</span></td><td>@", check->verdict_name,
       check->verdict_name, check->claim);
  if (check->depends_on)
    emit(p, " <span class=\"depends\">depends on @</span>",
         joined_strings(&p->pool, check->depends_on, ", "));
  if (*check->note && !is_skipped)
    emit(p, "<p class=\"aside\">@@</p>",
         strcmp(check->note, note_above) == 0 ? "As above." : check->note,
         check->verdict == VERDICT_DIFFERS
             ? FORMAT(p, " It would fail outside %.6g to %.6g.", check->band[0], check->band[1])
             : "");
  emit(p,
       "</td><td class=\"number expected\" title=\"@\">@</td><td class=\"number "
       "measured\">@</td><td>@</td></tr>\n",
       check->basis, expected_in_words(&p->pool, check),
       is_skipped ? "" : measured_in_words(&p->pool, check), check->source);
}

void write_checks(page *p, const char *title, entry_list checks) {
  if (!has_entries(checks))
    return;
  if (title)
    emit(p, "<h3>@</h3>\n", title);
  emit(p, "<div class=\"scroll\"><table class=\"claims\"><thead><tr><th>Verdict</th>"
          "<th>Claim</th><th class=\"number\">Expected</th><th class=\"number\">Measured</th>"
          "<th>Source</th></tr></thead><tbody>\n");
  const char *note_above = "";
  FOR_CHECKS(check, checks) {
    write_check(p, &check, note_above);
    note_above = check.note;
  }
  emit(p, "</tbody></table></div>\n");
}

void write_table(page *p, table_view table) {
  emit(p, table.is_folded ? "<details><summary>@</summary>\n" : "<h3>@</h3>\n", table.title);
  emit(p, "<div class=\"scroll\">");
  table_as_html(p->out, table.json);
  emit(p, "</div>\n<p class=\"aside\">@", table.caption);
  for (int i = 0; i < TABLE_FORMATS; i++)
    emit(p, "@ <a href=\"tables/@.@\">@</a>", i ? " ·" : "", file_name_for(&p->pool, table.id),
         table_formats[i].ending, table_formats[i].name);
  emit(p, table.is_folded ? "</p></details>\n" : "</p>\n");
}
