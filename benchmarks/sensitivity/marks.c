#include "benchmarks/sensitivity/marks.h"

#include "benchmarks/sensitivity/choices.h"
#include "benchmarks/sensitivity/outcomes.h"
#include "benchmarks/studies.h"

/* A header, and then lines of ID,KEYS. With --quick some claims rest on coarser meshes, and so have
 * marks of their own. */
static const char *marks_for(const study_view *entry) {
  return bundled_file(study_files, json_array_size(entry->left_out) > 0
                                       ? "benchmarks/sensitivity/marks-quick.csv"
                                       : "benchmarks/sensitivity/marks.csv")
      ->bytes;
}

const char *recorded_mark(arena *pool, const study_view *entry, const char *id) {
  const char *line = strstr(marks_for(entry), arena_format(pool, "\n%s,", id));
  const char *keys = line ? line + strlen(id) + 2 : "";
  return arena_copy(pool, keys, strcspn(keys, "\n"));
}

int recorded_mark_count(arena *pool, const study_view *entry) {
  const char *start = arena_format(pool, "\n%s/", entry->id);
  int count = 0;
  for (const char *line = marks_for(entry); (line = strstr(line, start)); line++)
    count++;
  return count;
}

const char *varied_keys(arena *pool, const char *name) {
  const char *keys = "";
  for (const alternative *a = alternatives; a < alternatives + ALTERNATIVES; a++)
    if (change_to(a, name))
      keys = with_key(pool, keys, change_to(a, name)->key);
  return keys;
}

static bool is_made_for(choice c, const char *name) {
  for (const alternative *a = alternatives; a < alternatives + ALTERNATIVES; a++)
    if (a->choice == c && change_to(a, name))
      return true;
  return false;
}

static const departure misprints = {
    "Misprints in the method",
    "We correct signs and factors in Theorem 2 and §4.5, and terms in the outflow condition, the "
    "stabilisation and §4.6; the manual lists them.",
    "All solves use the corrected method, and the claims that the budgets close are about the "
    "corrected identities."};

void state_choices(study_record *record) {
  add_departure(record, misprints);
  for (choice c = 0; c < CHOICES; c++)
    if (is_made_for(c, record->name))
      add_departure(record, choices[c].departure);
  const study_view entry = view_study(record->study);
  if (entry.overrides)
    return;
  mark_varied(record, varied_keys(&record->pool, entry.id));
  const outcome_list list = outcomes_of(&record->pool, record->results, entry.id);
  for (const outcome *o = list.at; o < list.at + list.count; o++)
    set_depends_on(o->entry, recorded_mark(&record->pool, &entry, o->id));
}
