#include "benchmarks/catalogue.h"
#include "benchmarks/studies.h"
#include "build_info.h"
#include "cli/generate/generate.h"
#include "cli/help.h"
#include "verify/base/utf8.h"
#include "verify/schema/keys.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* Prints the first character of UTF-8 text for roff, in ASCII, and moves past it. Returns the
 * number of bytes printed. */
static int print_character(const char **text) {
  const character c = first_character(*text);
  *text += c.bytes;
  if (c.bytes > 1)
    return printf("\\[u%04X]", (unsigned)c.code);
  return c.code == '\\' ? printf("\\e") : c.code == '-' ? printf("\\-") : printf("%c", c.code);
}

/* Prints text in the short lines that roff's linters want. After \& a dot starts no request. */
static void print_text(const char *text) {
  enum { BREAK_AFTER = 50 };
  int column = printf("\\&");
  while (*text)
    if (*text == ' ' && column > BREAK_AFTER) {
      column = printf("\n\\&");
      text++;
    } else {
      column += print_character(&text);
    }
  putchar('\n');
}

/* A term and its meaning. The term may have a second part, which stands for what the user gives. */
static void print_entry(const char *term, const char *placeholder, const char *meaning) {
  printf(".TP\n\\fB");
  while (*term)
    print_character(&term);
  if (placeholder && *placeholder)
    for (printf(" \\fI"); *placeholder;)
      print_character(&placeholder);
  printf("\\fR\n");
  print_text(meaning);
}

static const char *as_sentence(arena *pool, const char *phrase) {
  return arena_format(pool, "%c%s.", toupper((unsigned char)*phrase), phrase + 1);
}

static void print_heading(void) {
  const char *epoch = getenv("SOURCE_DATE_EPOCH"); /* for reproducible builds */
  const time_t now = epoch && *epoch ? (time_t)strtoll(epoch, NULL, 10) : time(NULL);
  const struct tm *day = gmtime(&now);
  char date[32] = "";
  if (day)
    strftime(date, sizeof date, "%Y-%m-%d", day);
  printf(".TH WEAKFLOW 1 %s \"weakflow %s\" \"User Commands\"\n"
         ".nh\n.ad l\n"
         ".SH NAME\nweakflow \\- solve and verify incompressible flow\n"
         ".SH SYNOPSIS\n.B weakflow\n.I COMMAND\n.RI [ OPTION ...]\n.RI [ OPERAND ...]\n"
         ".SH DESCRIPTION\n",
         date, BUILD_VERSION);
  print_text(program_summary);
  print_text("It solves the built-in studies or a CASE, which is a YAML file, and writes a "
             "folder of results with a page of tables, plots and verdicts.");
}

static void print_commands(arena *pool) {
  puts(".SH COMMANDS");
  for (const command *const *c = commands; *c; c++) {
    print_entry((*c)->name, (*c)->operands, (*c)->summary);
    const char *names = "";
    for (option_id id = 0; id < OPTIONS; id++)
      if ((*c)->takes[id])
        names = arena_format(pool, "%s%s --%s", names, *names ? "," : "Takes", options[id].name);
    if (*names) {
      puts(".br");
      print_text(arena_format(pool, "%s.", names));
    }
  }
}

void print_manual(arena *pool, const char *data_folder, const char *manual_folder) {
  print_heading();
  print_commands(pool);

  puts(".SH OPTIONS");
  for (option_id id = 0; id < OPTIONS; id++)
    print_entry(arena_format(pool, "--%s", options[id].name), options[id].value,
                as_sentence(pool, options[id].help));

  puts(".SH STUDIES");
  for (const study *const *s = studies; *s; s++)
    print_entry((*s)->name, NULL, (*s)->summary);

  puts(".SH EXACT FLOWS");
  for (const catalogued_flow *f = catalogue; f->name; f++)
    print_entry(f->name, NULL, f->summary);

  puts(".SH CASE KEYS");
  print_text("A dot separates a section from its key, and NAME is a name of your choice. Any "
             "number may be a formula.");
  for (const key *k = case_keys(); k->path; k++)
    if (k->help)
      print_entry(k->path, NULL, key_description(pool, k));

  puts(".SH EXIT STATUS");
  for (exit_status status = EXIT_OK; status <= EXIT_SYSTEM; status++)
    print_entry(arena_format(pool, "%d", (int)status), NULL,
                as_sentence(pool, exit_meanings[status]));

  puts(".SH FILES");
  print_entry("weakflow-results/", NULL,
              "The default results folder, with results.json and the page index.html.");
  print_entry(arena_format(pool, "%s/case.schema.json", data_folder), NULL,
              "A JSON Schema, with which editors complete and check case files.");
  print_entry(arena_format(pool, "%s/README.md", manual_folder), NULL,
              "The first page of the full manual.");
}
