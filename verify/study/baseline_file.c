/* A baseline as YAML, with a line for each value. */
#include "verify/study/baseline_file.h"

#include <ctype.h>
#include <float.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <yaml.h>

static const char *const section_names[BASELINE_SECTIONS] = {
    [OF_STUDIES] = "studies", [OF_CASES] = "cases"};

json_t *baseline_create(void) {
  return json_pack("{s{} s{}}", section_names[OF_STUDIES], section_names[OF_CASES]);
}

json_t *baseline_runs(const json_t *baseline, baseline_section section) {
  return json_object_get(baseline, section_names[section]);
}

/* NaN unless the text is a finite number followed by `ending`. */
static double number_before(const char *text, const char *ending) {
  char *end = NULL;
  const double number = strtod(text, &end);
  return end != text && strcmp(end, ending) == 0 && isfinite(number) ? number : NAN;
}

double baseline_allowance(const baseline_view *entry) {
  const char *text = entry->allow ? entry->allow : "0";
  const double per_cent = number_before(text, "%");
  return per_cent >= 0 ? per_cent / 100 * fabs(entry->value) : number_before(text, "");
}

/* ---- Reading ---- */

static bool has_only(const node *map, const char *const keys[], int count, failure *why) {
  arena pool = {0};
  name_list known = {0};
  for (int k = 0; k < count; k++)
    name_list_add(&pool, &known, keys[k], 0);
  bool ok = true;
  FOR_CHILDREN(child, map)
    ok = ok && (name_list_find(&known, child->name) >= 0 ||
                FAIL_INPUT(why, child->where, "not a baseline: it has the key '%.200s'%s",
                           child->name, name_list_hint(&pool, &known, child->name)));
  arena_release(&pool);
  return ok;
}

static bool read_entry(const node *n, json_t *entry, failure *why) {
  static const char *const keys[] = {"value", "within", "below", "allow"};
  if (n->kind == NODE_MAP && !has_only(n, keys, COUNT(keys), why))
    return false;
  if (!node_child(n, "value") || !node_child(n, "within") == !node_child(n, "below"))
    return FAIL_INPUT(why, n->where, "%.200s needs a value, and either within or below", n->name);
  FOR_CHILDREN(part, n) {
    const char *text = part->text ? part->text : "";
    const bool is_allowance = strcmp(part->name, "allow") == 0;
    json_object_set_new(entry, part->name,
                        is_allowance ? json_string(text) : json_of_number(number_before(text, "")));
    if (json_is_null(json_object_get(entry, part->name)))
      return FAIL_INPUT(why, part->where, "%.200s: %s must be a finite number, not '%.80s'",
                        n->name, part->name, text);
  }
  const baseline_view read = view_baseline_entry(entry);
  if (read.within < 0)
    return FAIL_INPUT(why, n->where, "%.200s: within must not be negative", n->name);
  const double allowance = baseline_allowance(&read);
  return (allowance >= 0 && isfinite(allowance)) ||
         FAIL_INPUT(why, n->where,
                    "%.200s: allow must be a positive number, or a percentage such as 0.1%%",
                    n->name);
}

/* A section holds runs, and a run holds entries. */
static bool read_level(const node *map, int levels_below, json_t *object, failure *why) {
  if (levels_below == 0)
    return read_entry(map, object, why);
  if (map->kind != NODE_MAP && map->kind != NODE_EMPTY)
    return FAIL_INPUT(why, map->where, "%.200s must hold keys with values", map->name);
  FOR_CHILDREN(child, map) {
    json_object_set_new(object, child->name, json_object());
    if (!read_level(child, levels_below - 1, json_object_get(object, child->name), why))
      return false;
  }
  return true;
}

static bool read_root(const node *root, json_t *baseline, failure *why) {
  const char *const keys[] = {"format", section_names[OF_STUDIES], section_names[OF_CASES]};
  if (root->kind == NODE_EMPTY)
    return true;
  const node *given = node_child(root, "format");
  const double format = given && given->text ? number_before(given->text, "") : NAN;
  if (given && !format_is_readable(format, BASELINE_FORMAT, given->where, why))
    return false;
  if (format != BASELINE_FORMAT)
    return FAIL_INPUT(why, root->where, "not a baseline: there is no format number");
  bool ok = has_only(root, keys, COUNT(keys), why);
  for (baseline_section s = 0; ok && s < BASELINE_SECTIONS; s++) {
    const node *section = node_child(root, section_names[s]);
    ok = !section || read_level(section, 2, baseline_runs(baseline, s), why);
  }
  return ok;
}

json_t *baseline_parse(const file_content *content, failure *why) {
  arena pool = {0};
  json_t *baseline = baseline_create();
  node *root = NULL;
  if (!document_parse(&pool, content, BASELINE_DOCUMENT, &root, why) ||
      !read_root(root, baseline, why)) {
    json_decref(baseline);
    baseline = NULL;
  }
  arena_release(&pool);
  return baseline;
}

/* ---- Writing ---- */

/* A write that fails leaves the emitter in the middle of an event, which it would start again with
 * each later one. The failure shows when the stream is closed. */
static void emit(yaml_emitter_t *out, yaml_event_t *event, int is_made) {
  if (is_made && out->error != YAML_NO_ERROR)
    yaml_event_delete(event);
  else if (!is_made || (!yaml_emitter_emit(out, event) && out->error == YAML_MEMORY_ERROR))
    out_of_memory(0);
}

static void emit_text(yaml_emitter_t *out, const char *text, yaml_scalar_style_t style) {
  yaml_event_t e;
  emit(out, &e,
       yaml_scalar_event_initialize(&e, NULL, NULL, (const yaml_char_t *)text, -1, 1, 1, style));
}

/* libyaml quotes for the syntax alone, and would leave bare a name that reads as a number, a flag,
 * null or a merge key. Only in double quotes does it escape Unicode's line ends. */
static void emit_name(yaml_emitter_t *out, const char *name) {
  static const char *const words[] = {"null", "true", "false", "yes", "no", "on", "off", "y", "n"};
  bool is_safe = isalpha((unsigned char)*name);
  for (const char *c = name; *c; c++)
    is_safe = is_safe && isprint((unsigned char)*c);
  for (int k = 0; k < COUNT(words); k++)
    is_safe = is_safe && strcasecmp(name, words[k]) != 0;
  emit_text(out, name, is_safe ? YAML_ANY_SCALAR_STYLE : YAML_DOUBLE_QUOTED_SCALAR_STYLE);
}

/* With no more digits than it needs. */
static void emit_number(yaml_emitter_t *out, double number) {
  char text[32] = "";
  for (int digits = DBL_DIG; digits <= DBL_DECIMAL_DIG && number_before(text, "") != number;
       digits++)
    snprintf(text, sizeof text, "%.*g", digits, number);
  emit_text(out, text, YAML_ANY_SCALAR_STYLE);
}

static void emit_json(yaml_emitter_t *out, json_t *value) {
  if (json_is_number(value)) {
    emit_number(out, number_of(value));
  } else if (json_is_string(value)) {
    emit_text(out, json_string_value(value), YAML_ANY_SCALAR_STYLE);
  } else {
    const bool is_entry = !isnan(view_baseline_entry(value).value);
    const char *name = NULL;
    json_t *child = NULL;
    yaml_event_t e;
    emit(out, &e,
         yaml_mapping_start_event_initialize(
             &e, NULL, NULL, 1, is_entry ? YAML_FLOW_MAPPING_STYLE : YAML_BLOCK_MAPPING_STYLE));
    json_object_foreach(value, name, child) {
      emit_name(out, name);
      emit_json(out, child);
    }
    emit(out, &e, yaml_mapping_end_event_initialize(&e));
  }
}

static void print_document(FILE *stream, json_t *document) {
  yaml_emitter_t out;
  yaml_event_t e;
  if (!yaml_emitter_initialize(&out))
    out_of_memory(0);
  yaml_emitter_set_output_file(&out, stream);
  yaml_emitter_set_unicode(&out, 1);
  yaml_emitter_set_width(&out, -1);
  emit(&out, &e, yaml_stream_start_event_initialize(&e, YAML_UTF8_ENCODING));
  emit(&out, &e, yaml_document_start_event_initialize(&e, NULL, NULL, NULL, 1));
  emit_json(&out, document);
  emit(&out, &e, yaml_document_end_event_initialize(&e, 1));
  emit(&out, &e, yaml_stream_end_event_initialize(&e));
  yaml_emitter_delete(&out);
}

void baseline_print(FILE *stream, const json_t *baseline) {
  json_t *document = json_pack("{si}", "format", BASELINE_FORMAT);
  for (baseline_section s = 0; s < BASELINE_SECTIONS; s++)
    if (json_object_size(baseline_runs(baseline, s)) > 0)
      json_object_set(document, section_names[s], baseline_runs(baseline, s));
  fputs("# A baseline, recorded by 'weakflow check --update'.\n", stream);
  print_document(stream, document);
  json_decref(document);
}

bool baseline_save(const json_t *baseline, const char *path, failure *why) {
  arena pool = {0};
  new_file file;
  bool ok = named_file_open(&pool, path, &file, why);
  if (ok) {
    baseline_print(file.stream, baseline);
    ok = new_file_commit(&file, why);
  }
  arena_release(&pool);
  return ok;
}
