/* The `settings` of a run: what its case comes to. */
#include "verify/base/json.h"
#include "verify/schema/keys.h"

#include <string.h>

static json_t *setting_of(const node *n) {
  if (n->key->type == KEY_INTEGER)
    return json_integer((json_int_t)n->number);
  if (n->key->type == KEY_FLAG)
    return json_boolean(strcmp(n->text, "true") == 0);
  const bool is_percentage = n->key->type == KEY_TOLERANCE && n->choice;
  if (n->formula && formula_is_constant(n->formula) && !is_percentage)
    return json_real(n->number);
  return json_of_text(n->text);
}

static void collect_settings(const node *map, json_t *settings) {
  FOR_CHILDREN(child, map)
    if (child->kind == NODE_MAP)
      collect_settings(child, settings);
    else if (child->kind == NODE_TEXT)
      json_object_set_new(settings, child->path, setting_of(child));
}

json_t *settings_of(const node *root) {
  json_t *settings = json_object();
  collect_settings(root, settings);
  return settings;
}
