#include "reports/page.h"

#include "reports/fields/export.h"
#include "reports/opening.h"
#include "reports/text/csv.h"
#include "reports/verdicts.h"
#include "verify/pictures/frames.h"

#include <string.h>

static void write_figure(page *p, const figure_view *figure, const drawing *d) {
  enum { WIDE = 1000 };
  if (!d->ending && !d->has_failed) /* it has nothing to show */
    return;
  emit(p, "<figure@>", d->width > WIDE ? " class=wide" : "");
  if (d->ending)
    emit(p, "<a href=\"plots/@.@\"><img src=\"plots/@.@\" alt=\"@\"></a>", d->name, d->ending,
         d->name, d->ending, figure->title);
  emit(p, "<figcaption><b>@.</b> @", figure->title, figure->caption);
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
  FOR_CHECKS(check, checks_of_study(p->results, study)) {
    if (!*check.basis || json_object_get(said, check.basis))
      continue;
    if (json_object_size(said) == 0)
      emit(p, "<details><summary>Why these tolerances</summary><ul>\n");
    json_object_set_new(said, check.basis, json_true());
    emit(p, "<li>@. <span class=\"aside\">@</span></li>\n", check.claim, check.basis);
  }
  if (json_object_size(said) > 0)
    emit(p, "</ul></details>\n");
  json_decref(said);
}

static bool is_exported(const page *p, const run_view *run) {
  return run->field && name_list_find(p->exported, run->id) >= 0;
}

static void write_further_links(page *p, const run_view *run) {
  if (run->frames)
    emit(p, " · <a href=\"@\">@ frames</a>", export_file_of_frames(&p->pool, run),
         FORMAT(p, "%d", view_frames(run->frames).count));
  const char *mean = export_file_of_mean(&p->pool, run);
  if (mean)
    emit(p, " · <a href=\"@\">mean</a>", mean);
  const wall_list walls = walls_described(&p->pool, run->field);
  for (int k = 0; k < walls.count; k++)
    emit(p, " · <a href=\"@\">@</a>", export_file_of_wall(&p->pool, run, walls, k),
         walls.at[k].name);
}

static void write_field_link(page *p, const run_view *run) {
  const char *file = export_file(&p->pool, run);
  if (!is_exported(p, run))
    return;
  emit(p, "<a href=\"@\">@</a>", file, strrchr(file, '.') + 1);
  write_further_links(p, run);
}

/* The table of solves is folded away, so a study's only field is named above it too. */
static void write_lone_field(page *p, const char *study) {
  run_view lone = {0};
  int count = 0;
  FOR_RUNS(run, runs_of_study(p->results, study))
    if (is_exported(p, &run) && count++ == 0)
      lone = run;
  if (count != 1)
    return;
  const char *file = export_file(&p->pool, &lone);
  emit(p, "<p>The flow for ParaView: <a href=\"@\">@</a>", file, file);
  write_further_links(p, &lone);
  emit(p, "</p>\n");
}

/* Another solver's file has few of these numbers. */
static void write_cost(page *p, double number, int decimals) {
  emit(p, "<td class=\"number\">@</td>", isnan(number) ? "" : FORMAT(p, "%.*f", decimals, number));
}

static void write_runs(page *p, const char *study) {
  static const char *const numbers[] = {"cells", "unknowns", "iterations", "factorisations",
                                        "seconds"};
  if (!has_entries(runs_of_study(p->results, study)))
    return;
  emit(p,
       "<details><summary>@</summary><div class=\"scroll\"><table><thead><tr><th>run</th>"
       "<th>status</th>",
       results_tally(p->results, study).files ? "Runs" : "Solves");
  for (int i = 0; i < COUNT(numbers); i++)
    emit(p, "<th class=\"number\">@</th>", numbers[i]);
  emit(p, "<th>CSV</th><th>ParaView</th></tr></thead><tbody>\n");
  FOR_RUNS(run, runs_of_study(p->results, study)) {
    const double counts[] = {run.cells, run.unknowns, run.iterations, run.factorisations};
    emit(p, "<tr><td>@</td><td>@</td>", run.id, *run.file ? "read" : run.status_name);
    for (int i = 0; i < COUNT(counts); i++)
      write_cost(p, counts[i], 0);
    write_cost(p, run.seconds, 2);
    emit(p, "<td>");
    const csv_file_list csv_files = csv_files_of(&p->pool, &run, p->run_stems);
    for (int k = 0; k < csv_files.count; k++)
      emit(p, "@<a href=\"@\">@</a>", k ? " · " : "", csv_files.at[k].path, csv_files.at[k].name);
    emit(p, "</td><td>");
    write_field_link(p, &run);
    emit(p, "</td></tr>\n");
  }
  emit(p, "</tbody></table></div></details>\n");
}

/* They cost only time, so they stand beside the solves and not among the verdicts. */
static void write_fallbacks(page *p, const char *study) {
  FOR_RUNS(run, runs_of_study(p->results, study))
    if (fallback_in_words(&p->pool, &run))
      emit(p, "<p class=\"aside\">@: @</p>\n", run.id, fallback_in_words(&p->pool, &run));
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

static void write_study(page *p, const study_view *study, const drawing *drawings) {
  const char *id = study->id;
  emit(p, "<section id=\"study-@\"><h2>@</h2>\n<p>@</p>\n", anchor_of(p, study), study->title,
       study->problem);
  write_findings(p, study->findings);
  FOR_TABLES(table, study)
    write_table(p, table);
  emit(p, "<div class=\"figures\">\n");
  FOR_FIGURES(figure, study)
    write_figure(p, &figure, drawings++);
  emit(p, "</div>\n");
  write_lone_field(p, id);
  write_checks(p, "Claims", checks_of_study(p->results, id));
  write_tolerances(p, id);
  write_runs(p, id);
  write_fallbacks(p, id);
  emit(p, "</section>\n");
}

/* Those that lead, or the others. */
static void write_studies(page *p, const drawing *drawings, bool leads) {
  FOR_STUDIES(study, p->results) {
    if (study.leads == leads)
      write_study(p, &study, drawings);
    drawings += json_array_size(study.figures);
  }
}

static void write_entries(page *p, json_t *object) {
  const char *name = NULL;
  json_t *value = NULL;
  json_object_foreach(object, name, value) {
    if (json_is_object(value))
      write_entries(p, value);
    else
      emit(p, "<dt>@</dt><dd>@</dd>\n", name, string_of(value));
  }
}

static void write_head(page *p) {
  const json_t *studies = top_level(p->results, TOP_STUDIES);
  const char *title =
      json_array_size(studies) == 1 ? view_study(json_array_get(studies, 0)).title : "";
  fputs(page_opening, p->out);
  emit(p,
       "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
       "<title>@@weakflow report</title>\n",
       title, *title ? " · " : "");
  fprintf(p->out, "<style>\n%s</style></head><body>\n", page_files[0].bytes);
}

void page_write(FILE *out, const json_t *results, const drawing drawings[],
                const name_list *exported) {
  page p = {.out = out,
            .results = results,
            .exported = exported,
            .run_stems = file_stems(top_level(results, TOP_RUNS)),
            .study_stems = file_stems(top_level(results, TOP_STUDIES))};
  write_head(&p);
  emit(&p, "<h1>weakflow report</h1>\n");
  if (results_tally(results, NULL).files == 0)
    emit(&p, "<p class=\"aside\">The method, and the paper meant below: "
             "Becker, Capatina, Luce and Trujillo, <cite>Finite element formulation of general "
             "boundary conditions for incompressible flows</cite>, arXiv:1505.01331.</p>\n");
  write_headline(&p);
  write_departures(&p);
  write_studies(&p, drawings, true);
  write_summary(&p);
  write_studies(&p, drawings, false);
  emit(&p, "<h2>Provenance</h2>\n<dl>\n");
  write_entries(&p, top_level(results, TOP_PROVENANCE));
  emit(&p, "</dl>\n<p>All numbers are in <a href=\"results.json\">results.json</a>.</p>\n"
           "</body></html>\n");
  json_decref(p.run_stems);
  json_decref(p.study_stems);
  arena_release(&p.pool);
}
