#include "cli/run_studies.h"
#include "verify/accuracy/comparison.h"
#include "verify/base/utf8.h"
#include "verify/case/read.h"

#include <ctype.h>
#include <strings.h>

typedef struct {
  const char *key;
  name_list values;
} variation;

/* The length up to the first comma outside brackets and quotes. */
static size_t value_length(const char *text) {
  size_t length = 0;
  for (int depth = 0, quote = 0; text[length] && (text[length] != ',' || depth > 0 || quote);
       length++) {
    const char c = text[length];
    if (quote ? c == quote : (c == '"' || c == '\'') && strchr(text + length + 1, c))
      quote = quote ? 0 : c;
    else if (!quote)
      depth += (strchr("([{", c) != NULL) - (strchr(")]}", c) != NULL);
  }
  return length;
}

static const char *trimmed(arena *pool, const char *text, size_t length) {
  while (length > 0 && isspace((unsigned char)text[length - 1]))
    length--;
  const size_t blanks = length ? strspn(text, " \t") : 0;
  return arena_copy(pool, text + blanks, length - blanks);
}

static bool parse_variation(arena *pool, const char *text, variation *v, failure *why) {
  const place where = {arena_format(pool, "--vary %s", text), 0};
  *v = (variation){overridden_path(pool, text)};
  for (const char *at = strchr(text, '='); at && *at; at += value_length(at)) {
    at++;
    const char *value = trimmed(pool, at, value_length(at));
    if (!*value || name_list_find(&v->values, value) >= 0)
      return FAIL_INPUT(why, where, "a value is %s", *value ? "repeated" : "empty");
    name_list_add(pool, &v->values, value, 0);
  }
  return (*v->key && v->values.count >= 2) ||
         FAIL_INPUT(why, where, "expected KEY=A,B with two values or more");
}

static bool parse_variations(arguments *a, variation all[], int *variants, failure *why) {
  *variants = 1;
  for (int k = 0; k < a->variations.count; k++) {
    if (!parse_variation(&a->pool, a->variations.items[k], &all[k], why))
      return false;
    if (overrides_key((override_list){k, a->variations.items}, all[k].key))
      return FAIL_INPUT(why, (place){0}, "%s is varied twice", all[k].key);
    if (overrides_key(a->overrides, all[k].key))
      return FAIL_INPUT(why, (place){0}, "%s is both set and varied; list its values with --vary",
                        all[k].key);
    *variants *= all[k].values.count;
    if (*variants > MAX_VARIANTS)
      return FAIL_INPUT(why, (place){0}, "--vary gives more than the limit of %d variants",
                        MAX_VARIANTS);
  }
  return true;
}

/* A word speaks for itself, and a number gets the last part of its key. */
static const char *label_of(arena *pool, const char *path, const char *value) {
  const bool is_word = isalpha((unsigned char)*value) && strcasecmp(value, "true") != 0 &&
                       strcasecmp(value, "false") != 0 && strcasecmp(value, "null") != 0;
  return is_word ? value
                 : arena_format(pool, "%s=%s", strrchr(path, '.') ? strrchr(path, '.') + 1 : path,
                                value);
}

/* The first key varies slowest. */
static job variant_job(arguments *a, const variation all[], int variants, int index) {
  job j = {.source.path = a->operands[0]};
  const char *label = "";
  for (int k = 0; k < a->variations.count; k++) {
    variants /= all[k].values.count;
    const char *value = all[k].values.names[index / variants % all[k].values.count];
    *APPEND(&a->pool, j.source.variation.items, j.source.variation.count) =
        arena_format(&a->pool, "%s=%s", all[k].key, value);
    label = arena_format(&a->pool, "%s%s%s", label, k ? ", " : "",
                         label_of(&a->pool, all[k].key, value));
  }
  j.name = j.variant = make_printable(arena_format(&a->pool, "%s", label));
  return j;
}

enum { LONGEST = 80 }; /* a file's name keeps only the end of an id */

/* Both ends stay, since each may hold the value of a key. */
static const char *shortened(arena *pool, const char *name) {
  const size_t length = strlen(name);
  return length <= LONGEST
             ? name
             : arena_format(pool, "%.*s…%s", (int)(character_from(name, LONGEST / 2) - name), name,
                            character_from(name, length - LONGEST / 2 + 4));
}

/* Names that would share a file, such as 1e-3 and 1e+3, are numbered. */
static void make_names_distinct(arena *pool, job jobs[], int count) {
  bool clash = false;
  for (int k = 0; k < count; k++)
    for (int i = 0; i < k; i++)
      clash |=
          strlen(jobs[k].name) > LONGEST || strlen(jobs[i].name) > LONGEST ||
          strcasecmp(file_name_for(pool, jobs[k].name), file_name_for(pool, jobs[i].name)) == 0;
  for (int k = 0; clash && k < count; k++)
    jobs[k].name = jobs[k].variant =
        arena_format(pool, "%s (%d)", shortened(pool, jobs[k].name), k + 1);
}

/* A mistake in the case should not have to wait for Gmsh. */
static bool has_valid_keys(const arguments *a, case_source source, const mesh_family *family,
                           failure *why) {
  source.overrides = a->overrides;
  source.mesh = family->meshes;
  flow_case c;
  const bool ok = case_read_keys(&source, &c, why);
  case_release(&c);
  return ok;
}

static exit_status compare(arguments *a, failure *why) {
  if (a->variations.count == 0)
    *APPEND(&a->pool, a->variations.items, a->variations.count) = "method.enforcement=weak,strong";
  variation *all = arena_allocate(&a->pool, a->variations.count, sizeof *all);
  int count = 0;
  mesh_family family;
  if (!parse_variations(a, all, &count, why) || !parse_mesh_family(a, 1, &family, why))
    return why->status;
  job jobs[MAX_VARIANTS];
  for (int k = 0; k < count; k++)
    jobs[k] = variant_job(a, all, count, k);
  make_names_distinct(&a->pool, jobs, count);
  if (family.geometry &&
      !(has_valid_keys(a, jobs[0].source, &family, why) && generate_meshes(a, &family, why)))
    return why->status;
  study_plan work = plan_user_case(a);
  for (int k = 0; k < count; k++)
    plan_family(&work, jobs[k], &family, (refinement_step){.refinements = 1});
  return run_studies(&work, 1, a, why);
}

const command compare_command = {
    .name = "compare",
    .operands = "CASE",
    .summary = "Sets variants of a case side by side, by default weak and strong.",
    .least_operands = 1,
    .most_operands = 1,
    .takes = {[OPTION_VARY] = true,
              [OPTION_LEVELS] = true,
              [OPTION_MESHES] = true,
              [OPTION_SIZE_FACTORS] = true,
              SWEEP_OPTIONS,
              SOLVE_OPTIONS},
    .run = compare,
    .judge = comparison_judge};
