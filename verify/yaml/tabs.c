#include "verify/yaml/tabs.h"

#include "verify/base/arena.h"

#include <stdbool.h>
#include <string.h>
#include <yaml.h>

/* A walk over the lines whose indentation has a meaning. */
typedef struct {
  const char *line, *previous; /* in the original text; there is no previous one at first */
  size_t number;               /* from 0 */
} line_walk;

/* Moves on to that line. Which of two lines is deeper is beyond doubt if the indentation of one
 * starts with that of the other. */
static bool follows_clearly(line_walk *w, size_t number) {
  for (; w->number < number && strchr(w->line, '\n'); w->number++)
    w->line = strchr(w->line, '\n') + 1;
  const char *previous = w->previous ? w->previous : "";
  if (previous == w->line)
    return true;
  w->previous = w->line;
  const size_t before = strspn(previous, " \t"), own = strspn(w->line, " \t");
  return memcmp(previous, w->line, own < before ? own : before) == 0;
}

static int depth_change(yaml_token_type_t type) {
  return (type == YAML_FLOW_MAPPING_START_TOKEN || type == YAML_FLOW_SEQUENCE_START_TOKEN) -
         (type == YAML_FLOW_MAPPING_END_TOKEN || type == YAML_FLOW_SEQUENCE_END_TOKEN);
}

/* Indentation has a meaning on the lines where a token starts outside brackets. A line that the
 * scanner stops at may be such a line too. */
static int first_doubtful_line(yaml_parser_t *scanner, const char *text) {
  enum { DEEPEST = 100 }; /* libyaml's time for each token grows with the depth */
  line_walk walk = {text};
  size_t first_outside = 0; /* the line after the last that starts within brackets */
  for (int depth = 0; depth >= 0 && depth <= DEEPEST;) {
    yaml_token_t token;
    const bool is_read = yaml_parser_scan(scanner, &token);
    const yaml_token_type_t type = token.type;
    const size_t line = is_read ? token.start_mark.line : scanner->problem_mark.line;
    yaml_token_delete(&token);
    if (type == YAML_STREAM_END_TOKEN)
      break;
    const bool has_text = type != YAML_STREAM_START_TOKEN && type != YAML_BLOCK_END_TOKEN;
    if (depth > 0)
      first_outside = line + 1;
    else if (has_text && line >= first_outside && !follows_clearly(&walk, line))
      return (int)line + 1;
    if (!is_read)
      break;
    depth += depth_change(type);
  }
  return 0;
}

int blank_indenting_tabs(const char *text, char copy[]) {
  bool is_indenting = true, has_tabs = false;
  for (char *c = copy; *c; c++) {
    is_indenting = *c == '\n' || (is_indenting && strchr(" \t-", *c));
    if (is_indenting && *c == '\t') {
      *c = ' ';
      has_tabs = true;
    }
  }
  if (!has_tabs)
    return 0;
  yaml_parser_t scanner;
  if (!yaml_parser_initialize(&scanner))
    out_of_memory(0);
  yaml_parser_set_input_string(&scanner, (const unsigned char *)copy, strlen(copy));
  const int line = first_doubtful_line(&scanner, text);
  yaml_parser_delete(&scanner);
  return line;
}
