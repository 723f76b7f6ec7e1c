#include "verify/yaml/events.h"

#include "verify/base/text.h"

#include <string.h>

static const char *next_line(const char *text) {
  text += strcspn(text, "\n");
  return text + (*text == '\n');
}

static bool is_blank_or_comment(const char *line) {
  return strchr("#\n", line[strspn(line, " \t")]) != NULL;
}

/* YAML forbids tabs in indentation, since their width is in doubt. It is not where no line is
 * indented with spaces, and it does not matter on a line without content. */
static void blank_harmless_tabs(char *text) {
  bool has_spaces = false;
  for (const char *line = text; *line; line = next_line(line))
    has_spaces |= !is_blank_or_comment(line) && memchr(line, ' ', strspn(line, " \t"));
  for (const char *line = text; *line; line = next_line(line))
    if (!has_spaces || is_blank_or_comment(line))
      memset(text + (line - text), ' ', strspn(line, " \t"));
}

/* libyaml follows YAML 1.1, in which these end a line, and so a comment. In YAML 1.2 and in most
 * editors they do not. */
static void blank_unicode_line_ends(char *text) {
  static const char *const ends[] = {"\xC2\x85", "\u2028", "\u2029"};
  for (int k = 0; k < COUNT(ends); k++)
    for (char *c = strstr(text, ends[k]); c; c = strstr(c, ends[k]))
      memset(c, ' ', strlen(ends[k]));
}

void events_open(event_source *s) {
  char *bytes = arena_copy(s->pool, s->text.bytes, s->text.size);
  blank_harmless_tabs(bytes);
  blank_unicode_line_ends(bytes);
  s->text.bytes = bytes;
  if (!yaml_parser_initialize(&s->parser))
    out_of_memory();
  yaml_parser_set_input_string(&s->parser, (const unsigned char *)bytes, s->text.size);
}

void events_close(event_source *s) {
  yaml_event_delete(&s->event);
  yaml_parser_delete(&s->parser);
}

static place place_after(const event_source *s, size_t lines) {
  return (place){s->text.path, s->has_lines ? (int)lines + 1 : 0};
}

place event_place(const event_source *s) { return place_after(s, s->event.start_mark.line); }

static const char *hint_on_line(const event_source *s, size_t lines_before) {
  const char *line = s->text.bytes;
  while (lines_before-- > 0)
    line = next_line(line);
  if (memchr(line, '\t', strspn(line, " \t")))
    return "; the file is indented with both tabs and spaces, so replace the tabs";
  if (starts_with(line, "```"))
    return "; delete Markdown's lines of backquotes";
  return layout_hint(arena_copy(s->pool, line, strcspn(line, "\n")));
}

/* A missing colon or quote shows only on a later line. */
static bool fail_syntax(event_source *s) {
  const yaml_parser_t *parser = &s->parser;
  const size_t line = parser->problem_mark.line, first = parser->context_mark.line;
  const char *context = "", *hint = hint_on_line(s, line);
  if (parser->context && s->has_lines)
    context = arena_format(s->pool, ", %s that starts on line %zu", parser->context, first + 1);
  if (!*hint && (parser->context || line > 0))
    hint = hint_on_line(s, parser->context ? first : line - 1);
  if (!*hint && strstr(parser->problem, "mapping values"))
    hint = "; check the indentation, and put a text that holds a colon in quotes";
  return FAIL_INPUT(s->why, place_after(s, line), "invalid YAML: %s%s%s", parser->problem, context,
                    hint);
}

bool next_event(event_source *s) {
  const yaml_parser_t *parser = &s->parser;
  yaml_event_delete(&s->event);
  if (yaml_parser_parse(&s->parser, &s->event))
    return true;
  if (parser->error == YAML_MEMORY_ERROR)
    out_of_memory();
  if (parser->error == YAML_READER_ERROR) { /* it knows only the byte */
    size_t lines = 0;
    for (size_t i = 0; i < parser->problem_offset && i < s->text.size; i++)
      lines += s->text.bytes[i] == '\n';
    return FAIL_INPUT(s->why, place_after(s, lines), "invalid YAML: %s", parser->problem);
  }
  return fail_syntax(s);
}
