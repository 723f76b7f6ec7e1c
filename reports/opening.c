#include "reports/opening.h"

#include "reports/text/csv.h"
#include "reports/verdicts.h"

void write_headline(page *p) {
  const tally all = results_tally(p->results, NULL);
  if (all.runs > 0 || top_level_count(p->results, TOP_CHECKS) > 0)
    emit(p, "<p class=\"headline@\">@</p>\n", tally_passes(all) ? "" : " bad",
         headline_in_words(&p->pool, all));
  if (all.skipped)
    emit(p, "<p>This was a quick run: claims that need the slowest solves are skipped, "
            "and their places in the tables are blank.</p>\n");
  FOR_RUNS(run, all_runs(p->results))
    if (status_in_words(&p->pool, &run))
      emit(p, "<p><span class=\"verdict\">@</span> <b>@</b>: @</p>\n", run.status_name, run.id,
           status_in_words(&p->pool, &run));
  write_checks(p, "What fails", checks_with_verdict(p->results, VERDICT_FAIL));
}

/* ---- Departures ---- */

/* Whether the set, an object, lacked the text. It has it afterwards. */
static bool is_new_in(json_t *set, const char *text) {
  return !json_object_get(set, text) && json_object_set_new(set, text, json_true()) == 0;
}

static bool depends_on_any(const check_view *check, const json_t *keys) {
  FOR_ITEMS(key, keys)
    FOR_ITEMS(mark, check->depends_on)
      if (json_equal(key, mark))
        return true;
  return false;
}

/* Appends the statements of the study's claims that depend on a key to an array for each source.
 * Returns their number. */
static int find_dependent(page *p, const char *study, const json_t *keys, json_t *by_source) {
  int count = 0;
  FOR_CHECKS(check, checks_of_study(p->results, study))
    if (depends_on_any(&check, keys)) {
      append_to(by_source, check.source,
                json_string(FORMAT(p, "“%s”%s", statement_of(&p->pool, &check),
                                   check.verdict == VERDICT_DIFFERS ? " comes to hold" : "")));
      count++;
    }
  return count;
}

/* The entries of one of the paper's tables are only counted. */
static void write_dependent(page *p, const study_view *study, const json_t *by_source) {
  emit(p, "<li><a href=\"#study-@\">@</a>:", anchor_of(p, study), study->title);
  FOR_NAMES(source, by_source) {
    const json_t *statements = json_object_get(by_source, source);
    const int count = (int)json_array_size(statements);
    if (starts_with(source, "Table"))
      emit(p, " @ @ of @.", FORMAT(p, "%d", count), plural(count, "entry", "entries"), source);
    else
      emit(p, " @.", joined_strings(&p->pool, statements, ". "));
  }
  emit(p, "</li>\n");
}

static void write_turns(page *p, const json_t *keys) {
  json_t *found = json_array(); /* for each study */
  int count = 0;
  FOR_STUDIES(study, p->results) {
    json_t *by_source = json_object();
    count += find_dependent(p, study.id, keys, by_source);
    json_array_append_new(found, by_source);
  }
  emit(p, " <span class=\"@\">@ with @</span>\n<ul class=\"aside\">\n", count ? "depends" : "aside",
       count ? FORMAT(p, "%d %s", count, plural(count, "claim turns", "claims turn"))
             : "No claim turns",
       joined_strings(&p->pool, keys, ", "));
  size_t k = 0;
  FOR_STUDIES(study, p->results)
    if (json_object_size(json_array_get(found, k++)) > 0)
      write_dependent(p, &study, json_array_get(found, k - 1));
  emit(p, "</ul>");
  json_decref(found);
}

/* Those that were varied, or the others. */
static void write_departure_items(page *p, bool are_varied, bool has_marks) {
  json_t *said = json_object();
  FOR_STUDIES(study, p->results)
    FOR_DEPARTURES(d, &study) {
      if ((d.keys != NULL) != are_varied || !is_new_in(said, d.subject))
        continue;
      emit(p, "<li><b>@.</b> @ @", d.subject, d.text, d.consequence);
      if (are_varied && has_marks)
        write_turns(p, d.keys);
      emit(p, "</li>\n");
    }
  json_decref(said);
}

static bool has_departures(const page *p) {
  FOR_STUDIES(study, p->results)
    if (study.departures)
      return true;
  return false;
}

void write_departures(page *p) {
  if (!has_departures(p))
    return;
  const json_t *overrides = NULL;
  FOR_STUDIES(study, p->results)
    if (study.departures && study.overrides)
      overrides = study.overrides;
  const bool has_marks = results_tally(p->results, NULL).tried > 0;
  emit(p, "<h2>Where our set-up departs from the paper</h2>\n");
  if (overrides)
    emit(
        p,
        "<p>This run changed that set-up further, with <b>--set @</b>. The marks that are recorded "
        "for our set-up do not apply to it.</p>\n",
        joined_strings(&p->pool, overrides, " --set "));
  if (has_marks)
    emit(p, "<p>A claim <i>turns</i> if it holds with our choice and not with another that we "
            "tried, or the reverse. Such claims are marked <span class=\"depends\">depends "
            "on</span> below.</p>\n");
  emit(p, "<ul class=\"spaced\">\n");
  write_departure_items(p, true, has_marks);
  write_departure_items(p, false, has_marks);
  emit(p, "</ul>\n");
}

/* ---- The summary ---- */

static void write_tallies(page *p) {
  emit(p, "<ul>\n");
  FOR_STUDIES(study, p->results) {
    const tally t = results_tally(p->results, study.id);
    emit(p, "<li><a href=\"#study-@\">@</a>: @@</li>\n", anchor_of(p, &study), study.title,
         tally_in_words(&p->pool, t),
         t.tried ? FORMAT(p, " Of the claims, %d %s under every choice.", t.robust,
                          plural(t.robust, "holds", "hold"))
                 : "");
  }
  emit(p, "</ul>\n");
}

static void write_comparisons(page *p) {
  json_t *comparison = comparison_table(p->results);
  if (comparison)
    write_table(p, view_table(comparison));
  json_decref(comparison);
  int count = 0;
  FOR_COMPARISONS(row, p->results)
    if (advice_in_words(&p->pool, &row))
      emit(p,
           count++ ? "<li>@</li>\n"
                   : "<p><b>Which to use</b>, as far as these rows show:</p>\n<ul "
                     "class=\"spaced\">\n<li>@</li>\n",
           advice_in_words(&p->pool, &row));
  emit(p, count ? "</ul>\n" : "");
}

/* A study that does not sum its differences up has the first claim with each note instead. */
static void write_difference_items(page *p, const study_view *study) {
  json_t *said = json_object();
  FOR_ITEMS(sentence, study->differences)
    emit(p, "<li>@</li>\n", string_of(sentence));
  FOR_CHECKS(check, checks_of_study(p->results, study->id))
    if (!study->differences && check.verdict == VERDICT_DIFFERS && is_new_in(said, check.note))
      emit(p, "<li>“@” does not hold. @</li>\n", statement_of(&p->pool, &check), check.note);
  json_decref(said);
}

static void write_differences(page *p) {
  const tally all = results_tally(p->results, NULL);
  const int count = all.differs + all.missed;
  if (count == 0)
    return;
  emit(p, "<h3>@</h3>\n<ol class=\"spaced\">\n",
       !all.missed   ? "What differs from the paper"
       : all.differs ? "What differs from the paper, or misses our target"
                     : "What misses our target");
  FOR_STUDIES(study, p->results)
    write_difference_items(p, &study);
  emit(p, "</ol>\n<details><summary>@</summary>\n",
       count == 1 ? "The claim behind this" : FORMAT(p, "The %d claims behind this", count));
  write_checks(p, NULL, checks_with_verdict(p->results, VERDICT_DIFFERS));
  emit(p, "</details>\n");
}

void write_summary(page *p) {
  const bool has_several = top_level_count(p->results, TOP_STUDIES) > 1;
  if (has_several || (has_departures(p) && (top_level_count(p->results, TOP_COMPARISONS) > 0 ||
                                            results_tally(p->results, NULL).differs > 0)))
    emit(p, "<h2>Summary</h2>\n");
  if (has_several)
    write_tallies(p);
  write_comparisons(p);
  write_differences(p);
}
