#include "reports/page.h"

#include "reports/fields/export.h"
#include "reports/text/csv.h"
#include "reports/text/escape.h"
#include "reports/text/table.h"
#include "reports/verdicts.h"
#include "verify/base/text.h"

#include <stdarg.h>
#include <string.h>

typedef struct {
  FILE *out;
  arena pool;
  const json_t *results, *exported;
  json_t *run_stems, *study_stems;
} page;

/* Writes the markup with each @ replaced by the next argument, a text, escaped. */
static void emit(page *p, const char *markup, ...) {
  va_list texts;
  va_start(texts, markup);
  for (; *markup; markup++)
    if (*markup == '@')
      put_html(p->out, va_arg(texts, const char *));
    else
      fputc(*markup, p->out);
  va_end(texts);
}

#define FORMAT(p, ...) arena_format(&(p)->pool, __VA_ARGS__)

static const char *anchor_of(const page *p, const json_t *study) {
  return text_at(p->study_stems, text_at(study, "id"));
}

/* A note that the check above has too is not said again. */
static void write_check(page *p, const json_t *check, const json_t *above) {
  const json_t *band = json_object_get(check, "band");
  const bool is_skipped = text_is(check, "verdict", "skipped");
  emit(p, "<tr><td><span class=\"verdict @\">@</span></td><td>@", text_at(check, "verdict"),
       text_at(check, "verdict"), text_at(check, "claim"));
  if (*text_at(check, "note") && !is_skipped)
    emit(p, "<p class=\"aside\">@@</p>",
         text_is(above, "note", text_at(check, "note")) ? "As above." : text_at(check, "note"),
         text_is(check, "verdict", "differs")
             ? FORMAT(p, " It would fail outside %.6g to %.6g.", number_of(json_array_get(band, 0)),
                      number_of(json_array_get(band, 1)))
             : "");
  emit(p,
       "</td><td class=\"number expected\" title=\"@\">@</td><td class=\"number "
       "measured\">@</td><td>@</td></tr>\n",
       text_at(check, "basis"), expected_in_words(&p->pool, check),
       is_skipped ? "" : measured_in_words(&p->pool, check), text_at(check, "source"));
}

/* The checks whose `key` is this text, if there are any. */
static void write_checks(page *p, const char *title, const char *key, const char *text) {
  const json_t *checks = json_object_get(p->results, "checks");
  if (!find_by(checks, key, text))
    return;
  emit(p,
       "<h3>@</h3>\n<div class=\"scroll\"><table class=\"claims\"><thead><tr><th>Verdict</th>"
       "<th>Claim</th><th class=\"number\">Expected</th><th class=\"number\">Measured</th>"
       "<th>Source</th></tr></thead><tbody>\n",
       title);
  const json_t *above = NULL;
  FOR_ITEMS(check, checks)
    if (text_is(check, key, text)) {
      write_check(p, check, above);
      above = check;
    }
  emit(p, "</tbody></table></div>\n");
}

static void write_table(page *p, const json_t *table) {
  emit(p, "<h3>@</h3>\n<div class=\"scroll\">", text_at(table, "title"));
  table_as_html(p->out, table);
  emit(p, "</div>\n<p class=\"aside\">@", text_at(table, "caption"));
  for (int i = 0; i < TABLE_FORMATS; i++)
    emit(p, "@ <a href=\"tables/@.@\">@</a>", i ? " ·" : "",
         file_name_for(&p->pool, text_at(table, "id")), table_formats[i].ending,
         table_formats[i].name);
  emit(p, "</p>\n");
}

static void write_summary(page *p) {
  const json_t *studies = json_object_get(p->results, "studies");
  const tally all = results_tally(p->results, NULL);
  if (all.runs > 0 || json_array_size(json_object_get(p->results, "checks")) > 0)
    emit(p, "<p class=\"headline@\">@</p>\n", tally_passes(all) ? "" : " bad",
         tally_in_words(&p->pool, all));
  if (all.skipped)
    emit(p, "<p>This was a quick run: claims that need the slowest solves are skipped, "
            "and their places in the tables are blank.</p>\n");
  if (json_array_size(studies) > 1) {
    emit(p, "<ul>\n");
    FOR_ITEMS(study, studies)
      emit(p, "<li><a href=\"#study-@\">@</a>: @</li>\n", anchor_of(p, study),
           text_at(study, "title"),
           tally_in_words(&p->pool, results_tally(p->results, text_at(study, "id"))));
    emit(p, "</ul>\n");
  }
  FOR_ITEMS(run, json_object_get(p->results, "runs"))
    if (status_in_words(&p->pool, run))
      emit(p, "<p><span class=\"verdict\">@</span> <b>@</b>: @</p>\n", text_at(run, "status"),
           text_at(run, "id"), status_in_words(&p->pool, run));
  write_checks(p, "What fails", "verdict", "fail");
  json_t *comparison = comparison_table(p->results);
  if (comparison)
    write_table(p, comparison);
  json_decref(comparison);
  write_checks(p, "What differs from the paper", "verdict", "differs");
}

static void write_figure(page *p, const json_t *figure, const drawing *d) {
  enum { WIDE = 1000 };
  if (!d->ending && !d->has_failed) /* it has nothing to show */
    return;
  emit(p, "<figure@>", d->width > WIDE ? " class=wide" : "");
  if (d->ending)
    emit(p, "<a href=\"plots/@.@\"><img src=\"plots/@.@\" alt=\"@\"></a>", d->name, d->ending,
         d->name, d->ending, text_at(figure, "title"));
  emit(p, "<figcaption><b>@.</b> @", text_at(figure, "title"), text_at(figure, "caption"));
  if (d->ending)
    emit(p, " <a href=\"plots/@.gp\">Script</a> · <a href=\"plots/@.dat\">Data</a>", d->name,
         d->name);
  else
    emit(p, " This figure could not be drawn.");
  emit(p, "</figcaption></figure>\n");
}

/* Each reason once. */
static void write_tolerances(page *p, const char *study) {
  json_t *said = json_object();
  FOR_ITEMS(check, json_object_get(p->results, "checks")) {
    const char *basis = text_at(check, "basis");
    if (!*basis || !text_is(check, "study", study) || json_object_get(said, basis))
      continue;
    if (json_object_size(said) == 0)
      emit(p, "<details><summary>Why these tolerances</summary><ul>\n");
    json_object_set_new(said, basis, json_true());
    emit(p, "<li>@. <span class=\"aside\">@</span></li>\n", text_at(check, "claim"), basis);
  }
  if (json_object_size(said) > 0)
    emit(p, "</ul></details>\n");
  json_decref(said);
}

static void write_field_link(page *p, const json_t *run) {
  const char *file = export_file(&p->pool, run);
  if (find_by(p->exported, "id", text_at(run, "id")))
    emit(p, "<a href=\"@\">@</a>", file, strrchr(file, '.') + 1);
}

/* The table of solves is folded away, so a study's only field is named above it too. */
static void write_lone_field(page *p, const char *study) {
  const json_t *lone = find_by(p->exported, "study", study);
  FOR_ITEMS(run, p->exported)
    if (run != lone && text_is(run, "study", study))
      return;
  if (lone)
    emit(p, "<p>The flow for ParaView: <a href=\"@\">@</a></p>\n", export_file(&p->pool, lone),
         export_file(&p->pool, lone));
}

static void write_runs(page *p, const char *study) {
  static const char *const counts[] = {"cells", "unknowns", "iterations", "factorisations"};
  if (!find_by(json_object_get(p->results, "runs"), "study", study))
    return;
  emit(p, "<details><summary>Solves</summary><div class=\"scroll\"><table><thead><tr><th>run</th>"
          "<th>status</th>");
  for (int i = 0; i < COUNT(counts); i++)
    emit(p, "<th class=\"number\">@</th>", counts[i]);
  emit(p, "<th class=\"number\">seconds</th><th>CSV</th><th>ParaView</th></tr></thead><tbody>\n");
  FOR_ITEMS(run, json_object_get(p->results, "runs")) {
    if (!text_is(run, "study", study))
      continue;
    emit(p, "<tr><td>@</td><td>@</td>", text_at(run, "id"), text_at(run, "status"));
    for (int i = 0; i < COUNT(counts); i++)
      emit(p, "<td class=\"number\">@</td>", FORMAT(p, "%.0f", number_at(run, counts[i])));
    emit(p, "<td class=\"number\">@</td><td>", FORMAT(p, "%.2f", number_at(run, "seconds")));
    const csv_file_list csv_files = csv_files_of(&p->pool, run, p->run_stems);
    for (int k = 0; k < csv_files.count; k++)
      emit(p, "@<a href=\"@\">@</a>", k ? " · " : "", csv_files.at[k].path, csv_files.at[k].name);
    emit(p, "</td><td>");
    write_field_link(p, run);
    emit(p, "</td></tr>\n");
  }
  emit(p, "</tbody></table></div></details>\n");
}

/* They cost only time, so they stand beside the solves and not among the verdicts. */
static void write_fallbacks(page *p, const char *study) {
  FOR_ITEMS(run, json_object_get(p->results, "runs"))
    if (text_is(run, "study", study) && fallback_in_words(&p->pool, run))
      emit(p, "<p class=\"aside\">@: @</p>\n", text_at(run, "id"),
           fallback_in_words(&p->pool, run));
}

static void write_findings(page *p, const json_t *findings) {
  if (json_array_size(findings) == 0)
    return;
  emit(p, "<ul>\n");
  FOR_ITEMS(finding, findings)
    if (json_is_string(finding))
      emit(p, "<li>@</li>\n", json_string_value(finding));
  emit(p, "</ul>\n");
}

/* Returns the drawings that are left for later studies. */
static const drawing *write_study(page *p, const json_t *study, const drawing *drawings) {
  const char *id = text_at(study, "id");
  emit(p, "<section id=\"study-@\"><h2>@</h2>\n<p>@</p>\n", anchor_of(p, study),
       text_at(study, "title"), text_at(study, "problem"));
  write_findings(p, json_object_get(study, "findings"));
  FOR_ITEMS(table, json_object_get(study, "tables"))
    write_table(p, table);
  emit(p, "<div class=\"figures\">\n");
  FOR_ITEMS(figure, json_object_get(study, "figures"))
    write_figure(p, figure, drawings++);
  emit(p, "</div>\n");
  write_lone_field(p, id);
  write_checks(p, "Claims", "study", id);
  write_tolerances(p, id);
  write_runs(p, id);
  write_fallbacks(p, id);
  emit(p, "</section>\n");
  return drawings;
}

static void write_entries(page *p, json_t *object) {
  const char *name = NULL;
  json_t *value = NULL;
  json_object_foreach(object, name, value) {
    if (json_is_object(value))
      write_entries(p, value);
    else
      emit(p, "<dt>@</dt><dd>@</dd>\n", name, text_at(object, name));
  }
}

static void write_head(page *p) {
  const json_t *studies = json_object_get(p->results, "studies");
  const char *subject =
      json_array_size(studies) == 1 ? text_at(json_array_get(studies, 0), "title") : "";
  fputs(page_opening, p->out);
  emit(p,
       "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
       "<title>@@weakflow report</title>\n",
       subject, *subject ? " · " : "");
  fprintf(p->out, "<style>\n%s</style></head><body>\n", page_files[0].bytes);
}

void page_write(FILE *out, const json_t *results, const drawing drawings[],
                const json_t *exported) {
  page p = {.out = out,
            .results = results,
            .exported = exported,
            .run_stems = file_stems(json_object_get(results, "runs")),
            .study_stems = file_stems(json_object_get(results, "studies"))};
  write_head(&p);
  emit(&p, "<h1>weakflow report</h1>\n<p class=\"aside\">The method, and the paper meant below: "
           "Becker, Capatina, Luce and Trujillo, <cite>Finite element formulation of general "
           "boundary conditions for incompressible flows</cite>, arXiv:1505.01331.</p>\n");
  write_summary(&p);
  FOR_ITEMS(study, json_object_get(results, "studies"))
    drawings = write_study(&p, study, drawings);
  emit(&p, "<h2>Provenance</h2>\n<dl>\n");
  write_entries(&p, json_object_get(results, "provenance"));
  emit(&p, "</dl>\n<p>All numbers are in <a href=\"results.json\">results.json</a>.</p>\n"
           "</body></html>\n");
  json_decref(p.run_stems);
  json_decref(p.study_stems);
  arena_release(&p.pool);
}
