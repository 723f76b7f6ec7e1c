#include "verify/document.h"

#include "verify/encoding.h"

#include <ctype.h>
#include <jansson.h>
#include <string.h>
#include <yaml.h>

enum { MAX_DEPTH = 16, MAX_NODES = 20000, MAX_TEXT_BYTES = 4 << 20, BASELINE_FACTOR = 25 };
enum { MAX_KEY_BYTES = 4096 };

typedef struct {
  arena *pool;
  const file_content *content;
  document_kind kind;
  failure *why;
  yaml_parser_t parser;
  yaml_event_t event;
  const node **anchors;
  json_t *anchor_indices; /* of the last anchor of each name */
  int anchor_count, node_count;
  size_t text_bytes;
  size_t digit_end; /* where the last scalar that ends in a digit does so, in characters */
} reader;

node *node_child(const node *map, const char *name) {
  node *child = map && map->kind == NODE_MAP ? map->first : NULL;
  while (child && strcmp(child->name, name) != 0)
    child = child->next;
  return child;
}

int node_count(const node *parent) {
  int count = 0;
  FOR_CHILDREN(child, parent)
    count++;
  return count;
}

static node *node_copy(arena *pool, const node *n) {
  return memcpy(arena_allocate(pool, 1, sizeof *n), n, sizeof *n);
}

node *node_append(arena *pool, node *parent, node child) {
  node **end = &parent->first;
  while (*end)
    end = &(*end)->next;
  child.next = NULL;
  return *end = node_copy(pool, &child);
}

void node_remove(node *parent, const node *child) {
  for (node **link = &parent->first; *link; link = &(*link)->next)
    if (*link == child) {
      *link = child->next;
      return;
    }
}

static place line_of(const reader *r, size_t lines_before) {
  return (place){r->content->path, r->kind != SETTING_DOCUMENT ? (int)lines_before + 1 : 0};
}

const char *layout_hint(const char *text) {
  const char *colon = strchr(text, ':');
  if (*typography_hint(text))
    return typography_hint(text);
  if (colon && colon[1] && !isspace((unsigned char)colon[1]))
    return "; put a space after the colon";
  return !colon && strchr(text, '=') ? "; write a colon, not '='" : "";
}

static const char *next_line(const char *text) {
  text += strcspn(text, "\n");
  return text + (*text == '\n');
}

static const char *hint_on_line(const reader *r, size_t lines_before) {
  const char *line = r->content->bytes;
  while (lines_before-- > 0)
    line = next_line(line);
  if (memchr(line, '\t', strspn(line, " \t")))
    return "; the file is indented with both tabs and spaces, so replace the tabs";
  if (strncmp(line, "```", 3) == 0)
    return "; delete Markdown's lines of backquotes";
  return layout_hint(arena_copy(r->pool, line, strcspn(line, "\n")));
}

/* A missing colon or quote shows only on a later line. */
static bool fail_syntax(reader *r) {
  const yaml_parser_t *parser = &r->parser;
  const size_t line = parser->problem_mark.line, first = parser->context_mark.line;
  const char *context = "", *hint = hint_on_line(r, line);
  if (parser->context && r->kind != SETTING_DOCUMENT)
    context = arena_format(r->pool, ", %s that starts on line %zu", parser->context, first + 1);
  if (!*hint && (parser->context || line > 0))
    hint = hint_on_line(r, parser->context ? first : line - 1);
  if (!*hint && strstr(parser->problem, "mapping values"))
    hint = "; check the indentation, and put a text that holds a colon in quotes";
  return FAIL_INPUT(r->why, line_of(r, line), "invalid YAML: %s%s%s", parser->problem, context,
                    hint);
}

static bool next_event(reader *r) {
  const yaml_parser_t *parser = &r->parser;
  yaml_event_delete(&r->event);
  if (yaml_parser_parse(&r->parser, &r->event))
    return true;
  if (parser->error == YAML_MEMORY_ERROR)
    out_of_memory();
  if (parser->error == YAML_READER_ERROR) { /* it knows only the byte */
    size_t lines = 0;
    for (size_t i = 0; i < parser->problem_offset && i < r->content->size; i++)
      lines += r->content->bytes[i] == '\n';
    return FAIL_INPUT(r->why, line_of(r, lines), "invalid YAML: %s", parser->problem);
  }
  return fail_syntax(r);
}

static bool within_limits(reader *r, const node *n, int depth) {
  const place where = line_of(r, r->event.start_mark.line);
  const int factor = r->kind == BASELINE_DOCUMENT ? BASELINE_FACTOR : 1;
  r->text_bytes += n->text ? strlen(n->text) : 0;
  if (depth > MAX_DEPTH)
    return FAIL_INPUT(r->why, where, "nested more than %d deep", MAX_DEPTH);
  if (++r->node_count > factor * MAX_NODES || r->text_bytes / factor > MAX_TEXT_BYTES)
    return FAIL_INPUT(r->why, where, "more than %d entries or %d MiB, with aliases expanded",
                      factor * MAX_NODES, factor * (MAX_TEXT_BYTES >> 20));
  return true;
}

/* Makes the children of `copy`, which it shares with its original, its own. */
static bool copy_children(reader *r, node *copy, int depth) {
  for (node **link = &copy->first; *link; link = &(*link)->next) {
    *link = node_copy(r->pool, *link);
    if (!within_limits(r, *link, depth + 1) || !copy_children(r, *link, depth + 1))
      return false;
  }
  return true;
}

static bool read_alias(reader *r, node *n, int depth) {
  const char *name = (const char *)r->event.data.alias.anchor;
  const json_t *index = json_object_get(r->anchor_indices, name);
  if (!index)
    return FAIL_INPUT(r->why, n->where, "the alias *%s has no anchor before it", name);
  *n = *r->anchors[json_integer_value(index)];
  return within_limits(r, n, depth) && copy_children(r, n, depth);
}

static bool read_text(reader *r, node *n) {
  const char *text = (const char *)r->event.data.scalar.value;
  const size_t length = r->event.data.scalar.length;
  const bool is_null = r->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
                       (length == 0 || strcmp(text, "~") == 0 || strcmp(text, "null") == 0);
  n->kind = is_null ? NODE_EMPTY : NODE_TEXT;
  n->text = arena_copy(r->pool, text, length);
  if (length > 0 && isdigit((unsigned char)text[length - 1]))
    r->digit_end = r->event.end_mark.index;
  return strlen(text) == length || FAIL_INPUT(r->why, n->where, "text holds a NUL character");
}

/* True at the 5 of 0,5. */
static bool follows_digit_and_comma(const reader *r) {
  const yaml_event_t *e = &r->event;
  return e->type == YAML_SCALAR_EVENT && isdigit(e->data.scalar.value[0]) &&
         e->start_mark.index == r->digit_end + 1;
}

/* Within [] and {} YAML cuts max(a, b) and 0,5 at the comma. Joins the piece to the one before it,
 * if that has a parenthesis open or is known to go on. */
static bool rejoin(reader *r, node *previous, const char *piece, bool goes_on) {
  enum { LONGEST_JOINED = 4000 };
  if (!previous || previous->kind != NODE_TEXT || strlen(previous->text) > LONGEST_JOINED)
    return false;
  int open = 0;
  for (const char *c = previous->text; *c; c++)
    open += (*c == '(') - (*c == ')');
  if (open > 0 || goes_on)
    previous->text = arena_format(r->pool, "%s,%s%s", previous->text, open > 0 ? " " : "", piece);
  return open > 0 || goes_on;
}

static bool read_node(reader *r, node *n, int depth);

/* Reads `name: value`, whose first event is the current one. */
static bool read_entry(reader *r, node *entry, int depth) {
  node name;
  if (!read_node(r, &name, depth) || !next_event(r) || !read_node(r, entry, depth))
    return false;
  if (!name.text)
    return FAIL_INPUT(r->why, name.where, "a key must be plain text");
  if (strlen(name.text) > MAX_KEY_BYTES)
    return FAIL_INPUT(r->why, name.where, "a key is longer than %d bytes", MAX_KEY_BYTES);
  entry->name = name.text;
  entry->where = name.where;
  return true;
}

/* `lines` holds the line of each key that the map has so far. */
static bool note_key(reader *r, json_t *lines, const node *entry) {
  const json_t *first = json_object_get(lines, entry->name);
  if (first && r->kind == SETTING_DOCUMENT)
    return FAIL_INPUT(r->why, entry->where, "the key '%s' is repeated", entry->name);
  if (first)
    return FAIL_INPUT(r->why, entry->where, "the key '%s' is repeated; it is first on line %d",
                      entry->name, (int)json_integer_value(first));
  json_object_set_new_nocheck(lines, entry->name, json_integer(entry->where.line));
  return true;
}

static bool read_children(reader *r, node *parent, bool in_brackets, json_t *lines, int depth) {
  const bool is_map = parent->kind == NODE_MAP;
  node *last = NULL;
  while (next_event(r)) {
    if (r->event.type == YAML_MAPPING_END_EVENT || r->event.type == YAML_SEQUENCE_END_EVENT)
      return true;
    const bool splits_digits = in_brackets && follows_digit_and_comma(r);
    node child;
    if (!(is_map ? read_entry(r, &child, depth + 1) : read_node(r, &child, depth + 1)))
      return false;
    const bool is_bare = child.kind == (is_map ? NODE_EMPTY : NODE_TEXT);
    if (in_brackets && is_bare &&
        rejoin(r, last, is_map ? child.name : child.text, is_map && splits_digits))
      continue;
    parent->has_comma_between_digits |= splits_digits;
    if (is_map && !note_key(r, lines, &child))
      return false;
    node **end = last ? &last->next : &parent->first;
    last = *end = node_copy(r->pool, &child);
  }
  return false;
}

static const char *anchor_name(reader *r) {
  const yaml_event_t *e = &r->event;
  const yaml_char_t *name = e->type == YAML_SCALAR_EVENT          ? e->data.scalar.anchor
                            : e->type == YAML_MAPPING_START_EVENT ? e->data.mapping_start.anchor
                                                                  : e->data.sequence_start.anchor;
  return name ? arena_format(r->pool, "%s", (const char *)name) : NULL;
}

/* Reads the node whose first event is the current one. */
static bool read_node(reader *r, node *n, int depth) {
  const yaml_event_t *e = &r->event;
  *n = (node){.where = line_of(r, e->start_mark.line)};
  if (e->type == YAML_ALIAS_EVENT)
    return read_alias(r, n, depth);
  const char *name = anchor_name(r);
  bool ok;
  if (e->type == YAML_SCALAR_EVENT) {
    ok = read_text(r, n) && within_limits(r, n, depth);
  } else {
    n->kind = e->type == YAML_MAPPING_START_EVENT ? NODE_MAP : NODE_LIST;
    const bool in_brackets = n->kind == NODE_MAP
                                 ? e->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE
                                 : e->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
    json_t *lines = json_object();
    ok = within_limits(r, n, depth) && read_children(r, n, in_brackets, lines, depth);
    json_decref(lines);
  }
  if (ok && name) {
    json_object_set_new_nocheck(r->anchor_indices, name, json_integer(r->anchor_count));
    *APPEND(r->pool, r->anchors, r->anchor_count) = node_copy(r->pool, n);
  }
  return ok;
}

static bool read_stream(reader *r, node *root) {
  *root = (node){.where = line_of(r, 0)};
  for (int documents = 0; next_event(r);) {
    if (r->event.type == YAML_STREAM_END_EVENT)
      return true;
    if (r->event.type != YAML_DOCUMENT_START_EVENT)
      continue;
    if (++documents > 1)
      return FAIL_INPUT(r->why, line_of(r, r->event.start_mark.line),
                        "a second YAML document starts here; a file holds only one");
    if (!next_event(r) || !read_node(r, root, 0))
      return false;
  }
  return false;
}

static bool is_blank_or_comment(const char *line) {
  return strchr("#\n", line[strspn(line, " \t")]) != NULL;
}

/* YAML forbids tabs in indentation, since their width is in doubt. It is not where no line is
 * indented with spaces, and it does not matter on a line without content. */
static const char *without_harmless_tabs(arena *pool, const char *text) {
  bool has_spaces = false;
  for (const char *line = text; *line; line = next_line(line))
    has_spaces |= !is_blank_or_comment(line) && memchr(line, ' ', strspn(line, " \t"));
  char *copy = arena_copy(pool, text, strlen(text));
  for (const char *line = text; *line; line = next_line(line))
    if (!has_spaces || is_blank_or_comment(line))
      memset(copy + (line - text), ' ', strspn(line, " \t"));
  return copy;
}

bool document_parse(arena *pool, const file_content *content, document_kind kind, node **root,
                    failure *why) {
  file_content text = *content;
  if (!decode_text(pool, &text, why))
    return false;
  text.bytes = without_harmless_tabs(pool, text.bytes);
  reader r = {
      .pool = pool, .content = &text, .kind = kind, .why = why, .anchor_indices = json_object()};
  if (!yaml_parser_initialize(&r.parser))
    out_of_memory();
  yaml_parser_set_input_string(&r.parser, (const unsigned char *)text.bytes, text.size);
  *root = arena_allocate(pool, 1, sizeof **root);
  const bool ok = read_stream(&r, *root);
  json_decref(r.anchor_indices);
  yaml_event_delete(&r.event);
  yaml_parser_delete(&r.parser);
  return ok;
}
