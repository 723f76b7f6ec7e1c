#include "verify/case/warnings.h"

void case_warn(flow_case *c, place where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  failure note;
  describe_failure(&note, EXIT_BAD_INPUT, where, "%s", arena_vformat(&c->pool, format, arguments));
  va_end(arguments);
  *APPEND(&c->pool, c->warnings, c->warning_count) = arena_format(&c->pool, "%s", note.message);
}

static bool is_from_override(const node *n) { return n->where.line == 0; }

/* The names in use are listed only for an override, whose author may not have the file open. */
static const char *hint_for(arena *pool, const name_list *used, const node *unused) {
  const key *meant = key_elsewhere(unused->name);
  const char *hint = name_list_hint(pool, used, unused->name);
  if (starts_with(hint, "; did you mean"))
    return hint;
  if (!is_from_override(unused))
    return "";
  return meant ? arena_format(pool, "; did you mean '%s'?", meant->path) : hint;
}

void warn_of_unused_names(flow_case *c, const name_list *used, const name_list *used_by_file) {
  enum { MOST_WARNINGS = 10 }; /* for each section, and as many again for its overrides */
  static const char *const sections[][2] = {
      {"constants", "constant"}, {"definitions", "definition"}, {"tables", "table"}};
  arena pool = {0};
  for (int k = 0; k < COUNT(sections); k++) {
    int given[2] = {0};
    FOR_CHILDREN(n, node_child(c->root, sections[k][0])) {
      const bool is_spared = !is_from_override(n) && name_list_find(used_by_file, n->name) >= 0;
      if (!is_spared && name_list_find(used, n->name) < 0 &&
          given[is_from_override(n)]++ < MOST_WARNINGS)
        case_warn(c, n->where, "the %s '%.80s' is never used, so it changes nothing%s",
                  sections[k][1], n->name, hint_for(&pool, used, n));
    }
  }
  arena_release(&pool);
}

void warn_of_tables(flow_case *c) {
  for (int k = 0; k < c->tables.functions.names.count; k++) {
    const loaded_table *table = &c->tables.loaded[k];
    if (table->warning)
      case_warn(c, table->entry->where, "%s", table->warning);
  }
}
