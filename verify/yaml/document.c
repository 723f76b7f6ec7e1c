#include "verify/yaml/document.h"

#include "verify/base/encoding.h"
#include "verify/yaml/events.h"

#include <ctype.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MAX_DEPTH = 16, MAX_NODES = 20000, MAX_TEXT_BYTES = 4 << 20, BASELINE_FACTOR = 25 };
enum { MAX_KEY_BYTES = 4096 };

typedef struct {
  arena *pool;
  document_kind kind;
  failure *why;
  event_source source;
  const node **anchors;   /* NULL while the node is being read */
  json_t *anchor_indices; /* of the last anchor of each name */
  int anchor_count, node_count;
  size_t text_bytes;
  size_t digit_end; /* where the last scalar that ends in a digit does so, in characters */
} reader;

/* ---- The tree ---- */

static bool within_limits(reader *r, const node *n, int depth) {
  const place where = event_place(&r->source);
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
  const char *name = (const char *)r->source.event.data.alias.anchor;
  const json_t *index = json_object_get(r->anchor_indices, name);
  if (!index)
    return FAIL_INPUT(r->why, n->where, "the alias *%s has no anchor before it", name);
  const node *original = r->anchors[json_integer_value(index)];
  if (!original)
    return FAIL_INPUT(r->why, n->where, "the alias *%s stands within its own anchor's value", name);
  *n = *original;
  return within_limits(r, n, depth) && copy_children(r, n, depth);
}

/* Only without quotes and without a tag can a word mean something to YAML itself. */
static bool is_bare_word(const yaml_event_t *e, const char *word) {
  return e->type == YAML_SCALAR_EVENT && e->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
         !e->data.scalar.tag && strcasecmp((const char *)e->data.scalar.value, word) == 0;
}

static bool means_null(const yaml_event_t *e) {
  const char *tag = (const char *)e->data.scalar.tag;
  return is_bare_word(e, "") || is_bare_word(e, "~") || is_bare_word(e, "null") ||
         (tag && strcmp(tag, YAML_NULL_TAG) == 0);
}

static bool read_text(reader *r, node *n) {
  const char *text = (const char *)r->source.event.data.scalar.value;
  const size_t length = r->source.event.data.scalar.length;
  n->kind = means_null(&r->source.event) ? NODE_EMPTY : NODE_TEXT;
  n->text = arena_copy(r->pool, text, length);
  if (length > 0 && isdigit((unsigned char)text[length - 1]))
    r->digit_end = r->source.event.end_mark.index;
  return strlen(text) == length || FAIL_INPUT(r->why, n->where, "text holds a NUL character");
}

/* True at the 5 of 0,5. */
static bool follows_digit_and_comma(const reader *r) {
  const yaml_event_t *e = &r->source.event;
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

bool suspect_commas(arena *pool, const node *list, failure *why) {
  if (list->has_comma_between_digits)
    describe_failure(why, why->status, (place){0}, "%s",
                     arena_format(pool, "%s%s", why->message, decimal_comma_hint));
  return false;
}

static bool read_node(reader *r, node *n, int depth);

/* Reads `name: value`, whose first event is the current one. */
static bool read_entry(reader *r, node *entry, int depth) {
  if (is_bare_word(&r->source.event, "<<"))
    return FAIL_INPUT(r->why, event_place(&r->source),
                      "YAML's merge key << is not understood; write the keys out");
  node name;
  if (!read_node(r, &name, depth) || !next_event(&r->source) || !read_node(r, entry, depth))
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
  while (next_event(&r->source)) {
    if (r->source.event.type == YAML_MAPPING_END_EVENT ||
        r->source.event.type == YAML_SEQUENCE_END_EVENT)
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

/* What may stand before a node, as in `&name !!str`. Each is NULL if it does not. */
typedef struct {
  const yaml_char_t *anchor, *tag;
} properties;

static properties properties_of(const yaml_event_t *e) {
  if (e->type == YAML_SCALAR_EVENT)
    return (properties){e->data.scalar.anchor, e->data.scalar.tag};
  if (e->type == YAML_MAPPING_START_EVENT)
    return (properties){e->data.mapping_start.anchor, e->data.mapping_start.tag};
  return (properties){e->data.sequence_start.anchor, e->data.sequence_start.tag};
}

/* The keys decide the types, so these tags add nothing. Any other would change the meaning. */
static bool is_harmless(const char *tag) {
  static const char *const tags[] = {"!",           YAML_STR_TAG,  YAML_INT_TAG, YAML_FLOAT_TAG,
                                     YAML_BOOL_TAG, YAML_NULL_TAG, YAML_MAP_TAG, YAML_SEQ_TAG};
  if (!tag)
    return true;
  for (int k = 0; k < COUNT(tags); k++)
    if (strcmp(tag, tags[k]) == 0)
      return true;
  return false;
}

static bool read_collection(reader *r, node *n, int depth) {
  const yaml_event_t *e = &r->source.event;
  n->kind = e->type == YAML_MAPPING_START_EVENT ? NODE_MAP : NODE_LIST;
  const bool in_brackets = n->kind == NODE_MAP
                               ? e->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE
                               : e->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
  json_t *lines = json_object();
  const bool ok = within_limits(r, n, depth) && read_children(r, n, in_brackets, lines, depth);
  json_decref(lines);
  return ok;
}

/* Reads the node whose first event is the current one. */
static bool read_node(reader *r, node *n, int depth) {
  const yaml_event_t *e = &r->source.event;
  *n = (node){.where = event_place(&r->source)};
  if (e->type == YAML_ALIAS_EVENT)
    return read_alias(r, n, depth);
  const properties given = properties_of(e);
  if (!is_harmless((const char *)given.tag))
    return FAIL_INPUT(
        r->why, n->where,
        "the YAML tag '%.80s' is not understood; put a text that starts with ! in quotes",
        (const char *)given.tag);
  const int anchor = given.anchor ? r->anchor_count : -1;
  if (given.anchor) {
    json_object_set_new_nocheck(r->anchor_indices, (const char *)given.anchor,
                                json_integer(anchor));
    *APPEND(r->pool, r->anchors, r->anchor_count) = NULL;
  }
  const bool ok = e->type == YAML_SCALAR_EVENT ? read_text(r, n) && within_limits(r, n, depth)
                                               : read_collection(r, n, depth);
  if (anchor >= 0)
    r->anchors[anchor] = node_copy(r->pool, n);
  return ok;
}

static bool read_stream(reader *r, node *root) {
  for (int documents = 0; next_event(&r->source);) {
    if (r->source.event.type == YAML_STREAM_END_EVENT)
      return true;
    if (r->source.event.type != YAML_DOCUMENT_START_EVENT)
      continue;
    if (++documents > 1)
      return FAIL_INPUT(r->why, event_place(&r->source),
                        "a second YAML document starts here; a file holds only one");
    if (!next_event(&r->source) || !read_node(r, root, 0))
      return false;
  }
  return false;
}

/* ---- The format ---- */

static bool opens(const yaml_event_t *e) {
  return e->type == YAML_MAPPING_START_EVENT || e->type == YAML_SEQUENCE_START_EVENT;
}

static bool closes(const yaml_event_t *e) {
  return e->type == YAML_MAPPING_END_EVENT || e->type == YAML_SEQUENCE_END_EVENT;
}

/* Moves to the value of the key `format` in any document's outermost map. */
static bool find_format(event_source *s) {
  enum { DEEPEST = 100 }; /* libyaml's time for each token grows with the depth */
  const yaml_event_t *e = &s->event;
  bool is_map = false, is_key = false;
  for (int depth = 0; depth <= DEEPEST && next_event(s) && e->type != YAML_STREAM_END_EVENT;
       depth += opens(e) - closes(e)) {
    if (depth == 0)
      is_key = is_map = e->type == YAML_MAPPING_START_EVENT;
    if (depth != 1 || !is_map)
      continue;
    if (is_key && e->type == YAML_SCALAR_EVENT &&
        strcasecmp((const char *)e->data.scalar.value, "format") == 0)
      return next_event(s) && e->type == YAML_SCALAR_EVENT;
    is_key = !is_key;
  }
  return false;
}

/* A newer file may hold anything that YAML allows, so its format is looked for among the events,
 * before anything in the tree can be refused. */
static bool has_readable_format(const file_content *text, int newest, failure *why) {
  arena pool = {0};
  event_source s = {&pool, *text, true, &(failure){0}};
  events_open(&s);
  const char *given = find_format(&s) ? (const char *)s.event.data.scalar.value : "";
  const double format = given[strspn(given, "0123456789.")] ? 0 : strtod(given, NULL);
  const bool ok = format_is_readable(format, newest, event_place(&s), why);
  events_close(&s);
  arena_release(&pool);
  return ok;
}

bool document_parse(arena *pool, const file_content *content, document_kind kind, node **root,
                    failure *why) {
  static const int newest[] = {
      [CASE_DOCUMENT] = CASE_FORMAT, [BASELINE_DOCUMENT] = BASELINE_FORMAT};
  const bool is_file = kind != SETTING_DOCUMENT;
  file_content text = *content;
  if (!decode_text(pool, &text, why) || (is_file && !has_readable_format(&text, newest[kind], why)))
    return false;
  reader r = {pool, kind, why, {pool, text, is_file, why}, .anchor_indices = json_object()};
  events_open(&r.source);
  *root = node_copy(pool, &(node){.where = event_place(&r.source)});
  const bool ok = read_stream(&r, *root);
  events_close(&r.source);
  json_decref(r.anchor_indices);
  return ok;
}
