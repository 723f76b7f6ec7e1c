#include "verify/vtk/xml_tree.h"

#include "verify/base/text.h"

#include <expat.h>

enum { MOST_ELEMENTS = 1000000, DEEPEST = 64, LONGEST_TAG = 8 << 10, CHUNK = 1 << 20 };

typedef struct {
  arena *pool;
  const file_content *content;
  failure *why;
  XML_Parser parser;
  xml_element document, *open;
  int depth, count;
  char *text, *text_end; /* the room that is left for the arrays' text */
  size_t appended;       /* where the tag AppendedData ends */
  bool is_stopped, is_refused;
} builder;

static place place_of(const builder *b) {
  return (place){b->content->path, (int)XML_GetCurrentLineNumber(b->parser)};
}

/* Expat may still call a handler afterwards. */
static void stop(builder *b) {
  b->is_stopped = true;
  XML_StopParser(b->parser, XML_FALSE);
}

static void refuse(builder *b, const char *cause) {
  describe_failure(b->why, EXIT_BAD_INPUT, place_of(b), "%s", cause);
  b->is_refused = true;
  stop(b);
}

static bool is_array(const xml_element *element) { return strcmp(element->name, "DataArray") == 0; }

static size_t size_of_tag(const char *name, const char **attributes) {
  size_t size = strlen(name) + 2;
  for (const char **word = attributes; *word; word++)
    size += strlen(*word) + 1;
  return size;
}

/* The element and its strings share one allocation. */
static xml_element *new_element(arena *pool, const char *name, const char **attributes) {
  xml_element *element = arena_allocate(pool, 1, sizeof *element + size_of_tag(name, attributes));
  char *next = (char *)(element + 1);
  element->name = next;
  element->attributes = next = stpcpy(next, name) + 1;
  for (const char **word = attributes; *word; word++)
    next = stpcpy(next, *word) + 1;
  return element;
}

static void open_element(void *data, const char *name, const char **attributes) {
  builder *b = data;
  xml_element *element = new_element(b->pool, name, attributes), *parent = b->open;
  element->text = is_array(element) ? b->text : "";
  element->line = place_of(b).line;
  element->parent = parent;
  *(parent->last_child ? &parent->last_child->next : &parent->first_child) = element;
  b->open = parent->last_child = element;
  if (++b->depth == 1 && strcmp(name, "VTKFile") != 0) {
    refuse(b, "this is XML, but its root is not VTKFile");
  } else if (b->depth > DEEPEST) {
    refuse(b, "the elements are nested too deeply");
  } else if (size_of_tag(name, attributes) > LONGEST_TAG) {
    refuse(b, "a tag is longer than 8 KiB");
  } else if (++b->count > MOST_ELEMENTS) {
    refuse(b, "there are more than a million elements");
  } else if (is_array(parent) && is_array(element)) {
    refuse(b, "a DataArray lies within another");
  } else if (b->depth == 2 && strcmp(name, "AppendedData") == 0) {
    b->appended = XML_GetCurrentByteIndex(b->parser) + XML_GetCurrentByteCount(b->parser);
    stop(b);
  }
}

static void close_element(void *data, const char *name) {
  (void)name;
  builder *b = data;
  if (is_array(b->open) && b->text < b->text_end)
    b->text++;
  b->open = b->open->parent;
  b->depth--;
}

static void add_text(void *data, const char *text, int length) {
  builder *b = data;
  if (b->is_stopped || !is_array(b->open))
    return;
  if (length < b->text_end - b->text)
    b->text = (char *)memcpy(b->text, text, length) + length;
  else
    refuse(b, "an array holds text that is not ASCII");
}

static void refuse_doctype(void *data, const char *name, const char *system, const char *public_id,
                           int has_subset) {
  (void)name, (void)system, (void)public_id, (void)has_subset;
  refuse(data, "a VTK file has no DOCTYPE, and its entities are not expanded");
}

static bool blame_syntax(const builder *b) {
  const enum XML_Error error = XML_GetErrorCode(b->parser);
  if (error == XML_ERROR_NO_MEMORY)
    out_of_memory(0);
  if (error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN)
    return FAIL_INPUT(b->why, place_of(b), "the file ends before </VTKFile>; it is truncated");
  return FAIL_INPUT(b->why, place_of(b), "the XML is damaged at column %d: %s",
                    (int)XML_GetCurrentColumnNumber(b->parser) + 1, XML_ErrorString(error));
}

/* In chunks, since Expat copies what it is given. It scans an unfinished tag anew with each chunk,
 * so that may not span many. */
static bool parse(builder *b) {
  for (size_t done = 0, size = 1; size > 0; done += size) {
    size = b->content->size - done < CHUNK ? b->content->size - done : CHUNK;
    if (XML_Parse(b->parser, b->content->bytes + done, (int)size, size == 0) != XML_STATUS_OK)
      return b->is_stopped ? !b->is_refused : blame_syntax(b);
    const XML_Index parsed = XML_GetCurrentByteIndex(b->parser);
    if (parsed >= 0 && (size_t)parsed + CHUNK < done)
      return FAIL_INPUT(b->why, place_of(b), "a tag or a comment is longer than 1 MiB");
  }
  return true;
}

static bool find_appended(const builder *b, xml_tree *tree) {
  static const char closing[] = "</VTKFile>";
  const char *mark = b->content->bytes + b->appended, *end = b->content->bytes + b->content->size;
  const place where = {b->content->path, tree->root->last_child->line};
  mark += strspn(mark, " \t\r\n");
  while (end > mark && !starts_with(end, closing))
    end--;
  if (!starts_with(end, closing))
    return FAIL_INPUT(b->why, where, "the file ends within the appended data; it is truncated");
  tree->appended = mark + (*mark == '_');
  tree->appended_end = end;
  return *mark == '_' || *mark == '<' ||
         FAIL_INPUT(b->why, where, "the appended data do not start with an underscore");
}

bool read_xml_tree(arena *pool, const file_content *content, xml_tree *tree, failure *why) {
  builder b = {pool, content, why, XML_ParserCreate(NULL), .document = {.name = ""}};
  if (!b.parser)
    out_of_memory(0);
  b.open = &b.document;
  b.text = arena_allocate(pool, content->size + 1, 1);
  b.text_end = b.text + content->size;
  XML_SetUserData(b.parser, &b);
  XML_SetElementHandler(b.parser, open_element, close_element);
  XML_SetCharacterDataHandler(b.parser, add_text);
  XML_SetStartDoctypeDeclHandler(b.parser, refuse_doctype);
  const bool is_parsed = parse(&b);
  XML_ParserFree(b.parser);
  *tree = (xml_tree){b.document.first_child};
  if (b.document.first_child)
    b.document.first_child->parent = NULL;
  return is_parsed && (!b.appended || find_appended(&b, tree));
}

const char *xml_attribute(const xml_element *element, const char *name, const char *otherwise) {
  for (const char *key = element->attributes; *key;) {
    const char *value = key + strlen(key) + 1;
    if (strcmp(key, name) == 0)
      return value;
    key = value + strlen(value) + 1;
  }
  return otherwise;
}

static const xml_element *first_named(const xml_element *element, const char *name) {
  while (element && strcmp(element->name, name) != 0)
    element = element->next;
  return element;
}

const xml_element *xml_child(const xml_element *parent, const char *name) {
  return parent ? first_named(parent->first_child, name) : NULL;
}

const xml_element *xml_sibling(const xml_element *element, const char *name) {
  return first_named(element->next, name);
}
