#include "cli/commands/check_targets.h"

#include "answers/answers.h"
#include "benchmarks/studies.h"
#include "verify/accuracy/user_case.h"

#include <string.h>
#include <unistd.h>

enum { MAX_BASELINE_BYTES = 64 << 20 };

bool load_baseline(arguments *a, baseline_file *file, failure *why) {
  const bool may_be_new = a->given[OPTION_UPDATE] || file->is_optional,
             is_there = access(file->path, F_OK) == 0;
  file_content content = {file->path, "", 0};
  if (a->baseline && !is_there && !may_be_new)
    return FAIL_INPUT(why, (place){0}, "there is no baseline %s; --update records one", file->path);
  if ((!a->baseline || is_there) &&
      !read_file(&a->pool, a->baseline ? NULL : study_files, file->path, MAX_BASELINE_BYTES,
                 (place){0}, &content, why))
    return false;
  json_decref(file->content);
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
static const char *baseline_path(arguments *a, const check_target *target) {
  const char *given = a->baseline ? a->baseline : "benchmarks/";
  const bool has_slash = given[strlen(given) - 1] == '/', is_study = target->section == OF_STUDIES;
  if (!has_slash && !is_folder(given))
    return given;
  return arena_format(&a->pool, "%s%s%s%sbaseline.yaml", given, has_slash ? "" : "/",
                      is_study ? target->operand : "", is_study ? "/" : "");
}

/* A study that is newer than the first release, whose folders of baselines cannot have it. */
static bool is_addition(const study *check) {
  plan p = {0};
  check->plan(&p);
  bool needs_baseline = false;
  for (const job *j = p.jobs; j < p.jobs + p.count; j++)
    needs_baseline |= j->recorded && !j->is_addition;
  arena_release(&p.pool);
  return !needs_baseline;
}

static bool find_baseline(arguments *a, selection *s, check_target *target, failure *why) {
  if (!a->baseline && target->section == OF_CASES)
    return FAIL_INPUT(
        why, (place){0},
        "to check %s, name its baseline with --baseline PATH; the first time, add --update",
        target->operand);
  if (!a->baseline && a->given[OPTION_UPDATE])
    return FAIL_INPUT(why, (place){0},
                      "--update needs --baseline PATH; to change the built-in baselines, give the "
                      "sources' folder benchmarks, and build again");
  const char *path = baseline_path(a, target);
  while (target->file < s->file_count && strcmp(s->files[target->file].path, path) != 0)
    target->file++;
  if (target->file < s->file_count)
    return true;
  *APPEND(&a->pool, s->files, s->file_count) = (baseline_file){
      path, .is_optional = a->baseline && a->operand_count == 0 && is_addition(&target->check)};
  return load_baseline(a, &s->files[target->file], why);
}

static bool identify(arguments *a, const char *operand, check_target *target, failure *why) {
  name_list known = {0};
  for (const study *const *c = checks; *c; c++)
    name_list_add(&a->pool, &known, (*c)->name, 0);
  const int found = name_list_find(&known, operand);
  const name_list suites = suite_names(&a->pool);
  for (int k = 0; k < suites.count; k++)
    name_list_add(&a->pool, &known, suites.names[k], 0);
  *target = found < 0 ? (check_target){operand, OF_CASES}
                      : (check_target){operand, OF_STUDIES, *checks[found]};
  return found >= 0 || access(operand, F_OK) == 0 ||
         FAIL_INPUT(why, (place){0}, "'%s' is neither a study nor a case file%s", operand,
                    strpbrk(operand, "./") ? "" : name_list_hint(&a->pool, &known, operand));
}

/* Its path below the deepest folder that holds the baseline too, without the ending. */
static const char *name_of_case(arena *pool, const char *case_file, const char *baseline) {
  const char *home = nearest_folder(pool, baseline), *folder = nearest_folder(pool, case_file);
  size_t shared = 0;
  for (size_t k = 0; home[k] && home[k] == folder[k]; k++)
    shared = home[k] == '/' ? k + 1 : shared;
  return make_printable(
      arena_format(pool, "%s%s", folder + shared, user_case_name(pool, case_file)));
}

/* Whether the id of a run of the one could be that of the other. */
static bool covers(const check_target *one, const check_target *other) {
  const size_t length = strlen(one->check.name);
  const char *name = other->check.name;
  return strncmp(one->check.name, name, length) == 0 &&
         (!name[length] || (one->section == OF_STUDIES && name[length] == '/'));
}

static bool add_target(arguments *a, selection *s, const char *operand, failure *why) {
  check_target target;
  if (!identify(a, operand, &target, why) || !find_baseline(a, s, &target, why))
    return false;
  const char *baseline = s->files[target.file].path;
  if (target.section == OF_CASES && is_same_file(operand, baseline))
    return true; /* as *.yaml brings it */
  if (target.section == OF_CASES)
    target.check.name = target.check.title = name_of_case(&a->pool, operand, baseline);
  for (int k = 0; k < s->count; k++) {
    const check_target *other = &s->targets[k];
    if (covers(other, &target) || covers(&target, other))
      return (other->section == target.section &&
              (target.section == OF_STUDIES || is_same_file(other->operand, operand))) ||
             FAIL_INPUT(why, (place){0},
                        "%s and %s would have the same name in the results; rename one",
                        other->operand, operand);
  }
  *APPEND(&a->pool, s->targets, s->count) = target;
  return true;
}

static bool add_suite(arguments *a, selection *s, const char *name, failure *why) {
  if (name_list_find(&s->suites, name) < 0)
    name_list_add(&a->pool, &s->suites, name, 0);
  return a->overrides.count == 0 ||
         FAIL_INPUT(why, (place){0}, "--set does not apply to the known answers of '%s'", name);
}

static bool has_distinct_names(const selection *s, failure *why) {
  for (const check_target *target = s->targets; target < s->targets + s->count; target++)
    if (name_list_find(&s->suites, target->check.name) >= 0)
      return FAIL_INPUT(why, (place){0},
                        "%s and %s would have the same name in the results; rename the case",
                        target->operand, target->check.name);
  return true;
}

static const char *last_part(const char *name) {
  return strrchr(name, '/') ? strrchr(name, '/') + 1 : name;
}

/* A case that the baseline lacks is compared with the only one of its file's name, if any. */
static void match_moved_case(json_t *recorded, const char *name) {
  const char *other = NULL, *found = NULL;
  json_t *entries = NULL;
  int matches = 0;
  json_object_foreach(recorded, other, entries)
    if (strcmp(last_part(other), last_part(name)) == 0) {
      found = other;
      matches++;
    }
  if (matches != 1 || json_object_get(recorded, name))
    return;
  fprintf(stderr, "%s is not in the baseline, so it is compared with its namesake there.\n", name);
  json_object_set(recorded, name, json_object_get(recorded, found));
}

bool select_check_targets(arguments *a, selection *s, failure *why) {
  *s = (selection){0};
  bool ok = true;
  for (const study *const *c = checks; ok && a->operand_count == 0 && *c; c++)
    ok = add_target(a, s, (*c)->name, why);
  const name_list suites = suite_names(&a->pool);
  if (a->operand_count == 0 && a->overrides.count == 0)
    s->suites = suites;
  for (int i = 0; ok && i < a->operand_count; i++)
    ok = name_list_find(&suites, a->operands[i]) >= 0 ? add_suite(a, s, a->operands[i], why)
                                                      : add_target(a, s, a->operands[i], why);
  for (int k = 0; ok && k < s->count; k++) {
    const check_target *target = &s->targets[k];
    if (target->section == OF_CASES && !a->given[OPTION_UPDATE])
      match_moved_case(baseline_runs(s->files[target->file].content, OF_CASES), target->check.name);
  }
  return ok && has_distinct_names(s, why) &&
         (s->count + s->suites.count > 0 ||
          FAIL_INPUT(why, (place){0}, "only the baseline is named, and no case"));
}

void selection_release(selection *s) {
  for (int k = 0; k < s->file_count; k++)
    json_decref(s->files[k].content);
}
