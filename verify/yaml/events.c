#include "verify/yaml/events.h"

#include "verify/base/text.h"
#include "verify/yaml/tabs.h"

#include <string.h>

static const char *next_line(const char *text) {
  text += strcspn(text, "\n");
  return text + (*text == '\n');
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
  blank_unicode_line_ends(bytes);
  s->doubtful_line = blank_indenting_tabs(s->text.bytes, bytes);
  s->text.bytes = bytes;
  if (!yaml_parser_initialize(&s->parser))
    out_of_memory(0);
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
  const bool is_read = yaml_parser_parse(&s->parser, &s->event);
  const size_t lines_before = is_read ? s->event.start_mark.line : parser->problem_mark.line;
  if (s->doubtful_line && (int)lines_before + 1 >= s->doubtful_line)
    return FAIL_INPUT(s->why, place_after(s, s->doubtful_line - 1),
                      "invalid YAML: this line and the one above are indented with both tabs and "
                      "spaces, and a tab's width is unknown; use the same for both");
  if (is_read)
    return true;
  if (parser->error == YAML_MEMORY_ERROR)
    out_of_memory(0);
  if (parser->error == YAML_READER_ERROR) { /* it knows only the byte */
    size_t lines = 0;
    for (size_t i = 0; i < parser->problem_offset && i < s->text.size; i++)
      lines += s->text.bytes[i] == '\n';
    return FAIL_INPUT(s->why, place_after(s, lines), "invalid YAML: %s", parser->problem);
  }
  return fail_syntax(s);
}
