#include "cli/arguments.h"

#include "reports/text/escape.h"
#include "verify/base/machine.h"
#include "verify/process/threads.h"
#include "verify/results/study_record.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char default_folder[] = "weakflow-results";

static bool refuse_option(const command *c, const char *word, arguments *a, failure *why) {
  name_list known = {0};
  for (option_id id = 0; id < OPTIONS; id++)
    if (takes(c, id))
      name_list_add(&a->pool, &known, arena_format(&a->pool, "--%s", options[id].name), 0);
  return FAIL_INPUT(why, (place){0}, "%s has no option '%s'%s", c->name, word,
                    name_list_hint(&a->pool, &known, word));
}

double number_in_option(const char *text) {
  char *end = NULL;
  const double number = strtod(text, &end);
  return end > text && !*end && isfinite(number) ? number : NAN;
}

void split_list(arena *pool, const char *text, name_list *list) {
  do {
    text += strspn(text, " ");
    name_list_add(pool, list, arena_copy(pool, text, strcspn(text, ",")), 0);
    text += strcspn(text, ",");
  } while (*text++);
}

static bool parse_count(option_id id, const char *text, int *count, failure *why) {
  const int most = id == OPTION_LEVELS ? MAX_LEVELS : id == OPTION_DIMENSION ? WF_MAX_DIM : 100000;
  char *end = NULL;
  const long number = strtol(text, &end, 10);
  if (*end || number < 1 || number > most)
    return FAIL_INPUT(why, (place){0}, "--%s needs a whole number from 1 to %d, not '%s'",
                      options[id].name, most, text);
  *count = (int)number;
  return true;
}

static bool parse_shard(const char *text, shard *s, failure *why) {
  char *slash = NULL, *end = NULL;
  const long index = strtol(text, &slash, 10);
  const long count = *slash == '/' ? strtol(slash + 1, &end, 10) : 0;
  if (index < 1 || index > count || count > MAX_SHARDS || *end)
    return FAIL_INPUT(why, (place){0},
                      "--shard needs I/N, with I from 1 to N and N at most %d, not '%s'",
                      MAX_SHARDS, text);
  *s = (shard){(int)index, (int)count};
  return true;
}

static void note_setting(option_id id, const char *value, arguments *a) {
  static const bool shapes_solves[OPTIONS] = {
      [OPTION_QUICK] = true,  [OPTION_VARY] = true,         [OPTION_LEVELS] = true,
      [OPTION_IN] = true,     [OPTION_NO_REPORT] = true,    [OPTION_SET] = true,
      [OPTION_MESHES] = true, [OPTION_SIZE_FACTORS] = true, [OPTION_EXPECT] = true,
      [OPTION_MARGIN] = true};
  if (shapes_solves[id])
    a->settings = arena_format(&a->pool, "%.1000s --%s%s%s", a->settings, options[id].name,
                               value ? " " : "", value ? value : "");
}

static void take_operand(const char *word, arguments *a) {
  *APPEND(&a->pool, a->operands, a->operand_count) = word;
  a->settings = arena_format(&a->pool, "%.1000s %s", a->settings, word);
}

static bool take_option(option_id id, const char *value, arguments *a, failure *why) {
  const char **texts[OPTIONS] = {
      [OPTION_OUT] = &a->folder,        [OPTION_BASELINE] = &a->baseline,
      [OPTION_JUNIT] = &a->junit,       [OPTION_SIZE_FACTORS] = &a->size_factors,
      [OPTION_SIZE] = &a->size_column,  [OPTION_CELLS] = &a->cells_column,
      [OPTION_MARGIN] = &a->margin,     [OPTION_VELOCITY] = &a->velocity,
      [OPTION_PRESSURE] = &a->pressure, [OPTION_PRESSURE_FACTOR] = &a->pressure_factor,
      [OPTION_TIME] = &a->time,         [OPTION_LANGUAGE] = &a->language};
  override_list *lists[OPTIONS] = {
      [OPTION_SET] = &a->overrides,        [OPTION_VARY] = &a->variations,
      [OPTION_EXPECT] = &a->expectations,  [OPTION_MESHES] = &a->meshes,
      [OPTION_ERRORS] = &a->error_columns, [OPTION_PRESSURE_FILES] = &a->pressure_files,
      [OPTION_SIZES] = &a->sizes};
  int *counts[OPTIONS] = {[OPTION_JOBS] = &a->jobs,
                          [OPTION_THREADS] = &a->threads,
                          [OPTION_LEVELS] = &a->levels,
                          [OPTION_DIMENSION] = &a->dimension};
  a->given[id] = true;
  note_setting(id, value, a);
  if (id == OPTION_SHARD)
    return parse_shard(value, &a->shard, why);
  if (lists[id])
    *APPEND(&a->pool, lists[id]->items, lists[id]->count) = value;
  if (id == OPTION_IN) {
    a->direction = strcasecmp(value, "time") == 0 ? IN_TIME : IN_SPACE;
    return a->direction == IN_TIME || strcasecmp(value, "space") == 0 ||
           FAIL_INPUT(why, (place){0}, "--in needs space or time, not '%s'", value);
  }
  if (texts[id] && (!*value || starts_with(value, "--")))
    return FAIL_INPUT(why, (place){0}, "--%s needs a value", options[id].name);
  if (texts[id])
    *texts[id] = value;
  return !counts[id] || parse_count(id, value, counts[id], why);
}

/* More processes or threads than cores would only wait for each other. */
static void limit_to_cores(arguments *a) {
  const int offered = claim_threads(), cores = core_count();
  if (!a->given[OPTION_JOBS] || a->jobs > cores)
    a->jobs = cores;
  if (!a->given[OPTION_THREADS])
    a->threads = offered;
  if (a->threads > cores)
    a->threads = cores;
}

static bool has_right_operands(const command *c, const arguments *a, failure *why) {
  if (a->given[OPTION_HELP] || a->given[OPTION_VERSION])
    return true;
  if (a->operand_count < c->least_operands)
    return FAIL_INPUT(why, (place){0}, "%s needs %s; see 'weakflow %s --help'", c->name,
                      c->operands, c->name);
  if (a->operand_count > c->most_operands)
    return FAIL_INPUT(why, (place){0}, "%s does not expect '%s'; %ssee 'weakflow %s --help'",
                      c->name, a->operands[c->most_operands],
                      a->given[OPTION_MESHES] ? "join the meshes with commas, and " : "", c->name);
  return true;
}

static const char *line_of(arena *pool, int count, char *const words[]) {
  size_t size = 1;
  for (int k = 0; k < count; k++)
    size += 1 + strlen(shell_word(pool, words[k]));
  char *line = arena_allocate(pool, size, 1), *end = line;
  for (int k = 0; k < count; k++)
    end = stpcpy(stpcpy(end, k ? " " : ""), shell_word(pool, words[k]));
  return line;
}

bool parse_arguments(const command *c, int count, char *const words[], arguments *a, failure *why) {
  enum { OPERAND = 1, FIRST_CODE = 256 };
  struct option table[OPTIONS + 1] = {{0}}, *next = table;
  for (option_id id = 0; id < OPTIONS; id++)
    if (takes(c, id))
      *next++ =
          (struct option){options[id].name, options[id].value ? required_argument : no_argument,
                          NULL, FIRST_CODE + (int)id};
  a->command = c;
  a->settings = c->name;
  a->folder = default_folder;
  a->line = line_of(&a->pool, count, words);

  optind = 0; /* which restarts getopt, since a known-answer test parses a second line */
  for (int code, at = 1; (code = getopt_long(count, words, "-:h", table, NULL)) != -1;
       at = optind) {
    const int id = code == 'h' ? OPTION_HELP : code - FIRST_CODE;
    if (code == '?')
      return refuse_option(c, words[at], a, why);
    if (code == ':')
      return FAIL_INPUT(why, (place){0}, "%s needs a value", words[at]);
    if (code == OPERAND)
      take_operand(optarg, a);
    else if (!take_option(id, optarg, a, why))
      return false;
  }
  while (optind < count)
    take_operand(words[optind++], a);
  limit_to_cores(a);
  return has_right_operands(c, a, why);
}
