#include "answers/answers.h"
#include "benchmarks/catalogue.h"
#include "benchmarks/studies.h"
#include "cli/arguments.h"
#include "cli/generate/generate.h"
#include "reports/text/escape.h"
#include "verify/schema/keys.h"

#include <stdio.h>
#include <string.h>

static void print_entry(arena *pool, const char *kind, const char *name, const char *words) {
  printf("  [%s]=%s\n", shell_word(pool, arena_format(pool, "%s %s", kind, name)),
         shell_word(pool, words));
}

static const char *joined(arena *pool, const char *words, const char *word) {
  return arena_format(pool, "%s%s%s", words, *words ? " " : "", word);
}

static void print_command(arena *pool, const command *c) {
  const char *taken = "", *names = "";
  for (option_id id = 0; id < OPTIONS; id++)
    if (takes(c, id))
      taken = joined(pool, taken, arena_format(pool, "--%s", options[id].name));
  print_entry(pool, "options", c->name, taken);
  print_entry(pool, "operands", c->name, c->operands);
  for (const study *const *s = c == &check_command ? checks : studies; *s; s++)
    names = joined(pool, names, (*s)->name);
  const name_list suites = c == &check_command ? suite_names(pool) : (name_list){0};
  for (int k = 0; k < suites.count; k++)
    names = joined(pool, names, suites.names[k]);
  if (strstr(c->operands, "STUDY"))
    print_entry(pool, "studies", c->name, names);
}

static void print_keys(arena *pool) {
  const char *paths = "";
  for (const key *k = case_keys(); k->path; k++) {
    if (!k->help && !k->shorthand)
      continue;
    paths = joined(pool, paths, k->path);
    const char *const *choice = (k->shorthand ? key_child(k, k->shorthand) : k)->choices;
    const char *words = ends_with(k->path, ".file") ? "FILE" : "";
    for (; choice && *choice; choice++)
      words = arena_format(pool, "%s%s%s", words, *words ? "|" : "", *choice);
    if (*words)
      print_entry(pool, "value", k->path, words);
  }
  print_entry(pool, "all", "keys", paths);
}

void print_completion(arena *pool) {
  puts("# Bash completion for weakflow.\n\ndeclare -gA _weakflow_table=(");
  const char *names = "";
  for (const command *const *c = commands; *c; c++) {
    names = joined(pool, names, (*c)->name);
    print_command(pool, *c);
  }
  print_entry(pool, "all", "commands", names);
  const char *flows = "";
  for (const catalogued_flow *f = catalogue; f->name; f++)
    flows = joined(pool, flows, f->name);
  print_entry(pool, "all", "flows", flows);
  for (option_id id = 0; id < OPTIONS; id++)
    if (options[id].value)
      print_entry(pool, "value", arena_format(pool, "--%s", options[id].name),
                  id == OPTION_MESHES ? "MESH,…" : options[id].value);
  print_keys(pool);
  puts(")\n");
}
