#include "cli/subjects.h"

#include "benchmarks/studies.h"

#include <string.h>
#include <unistd.h>

enum { MAX_BASELINE_BYTES = 64 << 20 };

static bool load_baseline(arguments *a, baseline_file *file, failure *why) {
  const bool may_be_new = a->given[OPTION_UPDATE], is_there = access(file->path, F_OK) == 0;
  file_content content = {file->path, "", 0};
  if (a->baseline && !is_there && !may_be_new)
    return FAIL_INPUT(why, (place){0}, "there is no baseline %s; --update records one", file->path);
  if ((!a->baseline || is_there) &&
      !read_file(&a->pool, a->baseline ? NULL : study_files, file->path, MAX_BASELINE_BYTES,
                 (place){0}, &content, why))
    return false;
  file->content = baseline_parse(&content, why);
  if (!file->content)
    return false;
  size_t runs = 0;
  for (baseline_section section = 0; section < BASELINE_SECTIONS; section++)
    runs += json_object_size(baseline_runs(file->content, section));
  return runs > 0 || may_be_new ||
         FAIL_INPUT(why, ((place){file->path, 0}), "the baseline is empty; --update records it");
}

/* A folder is laid out as benchmarks/ is, and has the cases in a file of its own. */
static const char *baseline_path(arguments *a, const subject *u) {
  const char *given = a->baseline ? a->baseline : "benchmarks/";
  const bool has_slash = given[strlen(given) - 1] == '/', is_study = u->section == OF_STUDIES;
  if (!has_slash && !is_folder(given))
    return given;
  return arena_format(&a->pool, "%s%s%s%sbaseline.yaml", given, has_slash ? "" : "/",
                      is_study ? u->operand : "", is_study ? "/" : "");
}

static bool find_baseline(arguments *a, selection *s, subject *u, failure *why) {
  if (!a->baseline && u->section == OF_CASES)
    return FAIL_INPUT(
        why, (place){0},
        "to check %s, name its baseline with --baseline PATH; the first time, add --update",
        u->operand);
  if (!a->baseline && a->given[OPTION_UPDATE])
    return FAIL_INPUT(why, (place){0},
                      "--update needs --baseline PATH; to change the built-in baselines, give the "
                      "sources' folder benchmarks, and build again");
  const char *path = baseline_path(a, u);
  while (u->file < s->file_count && strcmp(s->files[u->file].path, path) != 0)
    u->file++;
  if (u->file < s->file_count)
    return true;
  APPEND(&a->pool, s->files, s->file_count)->path = path;
  return load_baseline(a, &s->files[u->file], why);
}

static bool identify(arguments *a, const char *operand, subject *u, failure *why) {
  name_list known = {0};
  for (const study *const *c = checks; *c; c++)
    name_list_add(&a->pool, &known, (*c)->name, 0);
  const int found = name_list_find(&known, operand);
  if (found >= 0) {
    *u = (subject){operand, OF_STUDIES, .stem = operand, .check = *checks[found]};
    return true;
  }
  const char *folder = real_path(&a->pool, path_beside(&a->pool, operand, "."));
  if (!folder || access(operand, F_OK) != 0)
    return FAIL_INPUT(why, (place){0}, "'%s' is neither a study nor a case file%s", operand,
                      strpbrk(operand, "./") ? "" : name_list_hint(&a->pool, &known, operand));
  *u = (subject){
      operand, OF_CASES,
      make_printable(arena_format(&a->pool, "%s/%s", folder, single_case_name(&a->pool, operand)))};
  return true;
}

static bool add_subject(arguments *a, selection *s, const char *operand, failure *why) {
  subject u;
  if (!identify(a, operand, &u, why))
    return false;
  for (const subject *twin = s->subjects; twin < s->subjects + s->count; twin++) {
    if (strcmp(twin->stem, u.stem) != 0)
      continue;
    const char *one = real_path(&a->pool, twin->operand), *other = real_path(&a->pool, operand);
    return u.section == OF_STUDIES || (one && other && strcmp(one, other) == 0) ||
           FAIL_INPUT(why, (place){0},
                      "%s and %s would have the same name in the baseline; rename one",
                      twin->operand, operand);
  }
  *APPEND(&a->pool, s->subjects, s->count) = u;
  return find_baseline(a, s, &s->subjects[s->count - 1], why);
}

static bool is_shared(const selection *s, const subject *u, const char *tail) {
  const size_t length = strlen(tail);
  for (const subject *other = s->subjects; other < s->subjects + s->count; other++) {
    const char *end = other->stem + strlen(other->stem);
    if (other != u && strlen(other->stem) >= length && strcmp(end - length, tail) == 0 &&
        (end - length == other->stem || end[-1 - (long)length] == '/'))
      return true;
  }
  return false;
}

/* A case goes by the end of its path: the longest that the baseline knows, or else the shortest,
 * among those that tell it from the other subjects. */
static const char *name_of_case(const selection *s, const subject *u) {
  const json_t *recorded = baseline_runs(s->files[u->file].content, OF_CASES);
  const char *name = u->stem;
  for (const char *slash = u->stem;
       slash && !json_object_get(recorded, name) && !is_shared(s, u, slash + 1);
       slash = strchr(name, '/'))
    name = slash + 1;
  return name;
}

bool select_subjects(arguments *a, selection *s, failure *why) {
  *s = (selection){0};
  bool ok = true;
  for (const study *const *c = checks; ok && a->operand_count == 0 && *c; c++)
    ok = add_subject(a, s, (*c)->name, why);
  for (int i = 0; ok && i < a->operand_count; i++)
    ok = add_subject(a, s, a->operands[i], why);
  for (subject *u = s->subjects; ok && u < s->subjects + s->count; u++)
    if (u->section == OF_CASES)
      u->check.name = u->check.title = name_of_case(s, u);
  return ok;
}

void selection_release(selection *s) {
  for (int k = 0; k < s->file_count; k++)
    json_decref(s->files[k].content);
}
