/* Tecplot's text format: a list of variables, and zones of values. Each zone is a series. The list
 * may be given anew before any zone, so the table's columns are those of all the lists. */
#include "verify/table/internal.h"

typedef struct {
  span text;
  int line;
} value;

typedef struct {
  arena *pool;
  raw_table *raw;
  failure *why;
  int variable_count, columns[MOST_FIELDS]; /* of the list in force */
  bool is_in_list;
  struct zone {
    span title;
    bool is_by_variable; /* BLOCK, as against POINT */
    int value_count;
    value *values;
  } zone;
} tecplot;

static const char separators[] = " \t\r,";

/* Takes a word, an =, or a text in quotes off the front. */
static bool take_word(span *rest, span *word) {
  const char *c = rest->start;
  while (c < rest->end && strchr(separators, *c))
    c++;
  if (c == rest->end)
    return false;
  const char *closing = strchr("\"'", *c) ? memchr(c + 1, *c, rest->end - c - 1) : NULL;
  const char *end = c + 1;
  while (*c != '=' && end < rest->end && *end != '=' && !strchr(separators, *end))
    end++;
  *word = closing ? span_trimmed((span){c + 1, closing}) : (span){c, end};
  rest->start = closing ? closing + 1 : end;
  return true;
}

/* Takes `KEY =` off the front, if it is there. */
static bool take_key(span *rest, span *key) {
  span after = *rest, sign;
  if (!take_word(&after, key) || !take_word(&after, &sign) || !span_is_among(sign, "="))
    return false;
  *rest = after;
  return true;
}

static bool take_list_start(span *rest) {
  span after = *rest, key;
  if (!take_key(&after, &key) || !span_is_among(key, "variables"))
    return false;
  *rest = after;
  return true;
}

bool is_tecplot(const char *text) {
  line_reader reader = {text};
  text_line line;
  for (int k = 0; k < MOST_LINES_SEARCHED && read_line(&reader, &line); k++) {
    if (line.is_comment || !take_list_start(&line.text))
      continue;
    const span list = span_trimmed(line.text);
    bool has_names = span_length(list) == 0 || *list.start == '"';
    for (span name; take_word(&line.text, &name);)
      has_names = has_names || is_size_kind(kind_of_name(name));
    return has_names;
  }
  return false;
}

static bool add_variables(tecplot *t, text_line line) {
  text_record *names = &t->raw->header.names;
  const place where = {t->raw->path, line.number};
  for (span name; take_word(&line.text, &name);) {
    int column = 0;
    while (column < names->count && !spans_are_equal(names->fields[column], name))
      column++;
    for (int k = 0; k < t->variable_count; k++)
      if (t->columns[k] == column)
        return FAIL_INPUT(t->why, where, "two variables are named '%.*s'; rename one", SHOWN(name));
    if (column == MOST_FIELDS)
      return FAIL_INPUT(t->why, where, "more variables than the limit of %d", MOST_FIELDS);
    names->fields[column] = name;
    names->filled = names->count += column == names->count;
    t->columns[t->variable_count++] = column;
  }
  return true;
}

static void read_settings(struct zone *zone, span rest) {
  for (span key, word; true;) {
    const bool has_key = take_key(&rest, &key);
    if (!take_word(&rest, &word))
      return;
    if (has_key && span_is_among(key, "t"))
      zone->title = word;
    if (has_key && span_is_among(key, "f|datapacking"))
      zone->is_by_variable = span_is_among(word, "block");
  }
}

static bool refuse_row(const tecplot *t, int line, int count) {
  return FAIL_INPUT(t->why, ((place){t->raw->path, line}),
                    "%d value%s here do not fill rows of %d variables", count,
                    count == 1 ? "" : "s", t->variable_count);
}

/* A row may go on over several lines, but must end with one: otherwise a value was left out. */
static bool add_values(tecplot *t, text_line line) {
  struct zone *z = &t->zone;
  const int width = t->variable_count, before = z->value_count, begun = before % width;
  for (span word; take_word(&line.text, &word);) {
    if (z->value_count == MOST_ROWS * width)
      return FAIL_INPUT(t->why, ((place){t->raw->path, line.number}),
                        "more rows than the limit of %d; give one for each mesh", MOST_ROWS);
    *APPEND(t->pool, z->values, z->value_count) = (value){word, line.number};
  }
  const int added = z->value_count - before;
  if (z->is_by_variable || begun + added <= width || (begun == 0 && added % width == 0))
    return true;
  return refuse_row(t, z->values[before - begun].line, begun ? begun : added);
}

static const char *name_of_zone(const tecplot *t) {
  const name_list *earlier = &t->raw->series;
  const char *title = field_text(t->pool, t->zone.title);
  if (!*title)
    return arena_format(t->pool, "zone %d", earlier->count + 1);
  return name_list_find(earlier, title) < 0
             ? title
             : arena_format(t->pool, "%s (zone %d)", title, earlier->count + 1);
}

static bool end_zone(tecplot *t) {
  const struct zone *z = &t->zone;
  if (z->value_count == 0)
    return true;
  const int width = t->variable_count, rows = z->value_count / width, left = z->value_count % width;
  if (left)
    return z->is_by_variable ? refuse_row(t, z->values[0].line, z->value_count)
                             : refuse_row(t, z->values[z->value_count - left].line, left);
  if (t->raw->series.count == MOST_SERIES)
    return FAIL_INPUT(t->why, ((place){t->raw->path, z->values[0].line}),
                      "more zones than the limit of %d", MOST_SERIES);
  const int row_step = z->is_by_variable ? 1 : width, variable_step = z->is_by_variable ? rows : 1;
  for (int i = 0, first = 0; i < rows; i++, first += row_step) {
    table_row *row = new_row(t->pool, t->raw, z->values[first].line, MOST_FIELDS, t->why);
    if (!row)
      return false;
    row->series = t->raw->series.count;
    for (int k = 0; k < width; k++)
      row->fields[t->columns[k]] = z->values[first + k * variable_step].text;
  }
  name_list_add(t->pool, &t->raw->series, name_of_zone(t), span_length(z->title) > 0);
  t->zone = (struct zone){span_of("")};
  return true;
}

static bool read_record(tecplot *t, text_line line) {
  span rest = line.text, first = span_of("");
  if (take_list_start(&line.text)) {
    if (!end_zone(t))
      return false;
    t->raw->header.line = t->raw->header.line ? t->raw->header.line : line.number;
    t->variable_count = 0;
    t->is_in_list = true;
    return add_variables(t, line);
  }
  const bool is_quoted = *span_trimmed(rest).start == '"';
  const bool is_setting = !is_quoted && take_key(&rest, &first);
  if (!is_setting)
    take_word(&rest, &first);
  const bool is_zone = !is_quoted && span_is_among(first, "zone");
  const bool is_aside =
      !is_quoted && span_is_among(first, "text|auxdata|datasetauxdata|varauxdata");
  t->is_in_list &= is_quoted || !(is_setting || is_zone || is_aside || is_numeral(first));
  if (t->is_in_list)
    return add_variables(t, line);
  if (is_zone) {
    if (!end_zone(t))
      return false;
    t->zone = (struct zone){span_of("")};
  }
  if (is_zone || (is_setting && t->zone.value_count == 0))
    read_settings(&t->zone, line.text);
  return is_zone || is_setting || is_aside || t->variable_count == 0 || add_values(t, line);
}

bool read_tecplot(arena *pool, const char *text, raw_table *raw, failure *why) {
  tecplot t = {pool, raw, why, .zone = {span_of("")}};
  text_line line;
  for (line_reader reader = {text}; read_line(&reader, &line);) {
    line.text = without_remark(line.text);
    if (!line.is_comment && !read_record(&t, line))
      return false;
  }
  if (!end_zone(&t))
    return false;
  if (raw->series.count == 1 && !raw->series.values[0]) /* one zone, without a title */
    raw->series = (name_list){0};
  raw->header.delimiter = ' ';
  raw->header.size_column = size_column_of(&raw->header.names, raw->choice, kind_of_name);
  return raw->header.size_column >= 0 || refuse_sizeless(pool, raw, why);
}
