#include "store/solve_inputs.h"

#include "verify/base/numbers.h"
#include "verify/results/results.h"

#include <ctype.h>

/* The inputs that are not keys of the case. Only a digest is known of the first three. */
enum { PROGRAM, MESH_FILE, NAME_ORDER, STEPS, SAVED, COURSE, OTHER_INPUTS };
static const char *const names[OTHER_INPUTS] = {[PROGRAM] = "the program",
                                                [MESH_FILE] = "the mesh file",
                                                [NAME_ORDER] = "the order of the named entries",
                                                [STEPS] = "the number of steps",
                                                [SAVED] = "what is saved",
                                                [COURSE] = "the course of the flow"};

static const char end_key[] = "time.end";

static const char *without_blanks(arena *pool, const char *text) {
  char *copy = arena_allocate(pool, strlen(text) + 1, 1), *end = copy;
  for (; *text; text++)
    if (!isspace((unsigned char)*text))
      *end++ = *text;
  return copy;
}

/* A number is taken as it was resolved, since levels and checks change some. */
static const char *text_of_scalar(arena *pool, const node *n, key_type type) {
  if (type == KEY_INTEGER || type == KEY_NUMBER || type == KEY_CONSTANT) {
    char *text = arena_allocate(pool, DECIMAL_ROOM, 1);
    put_exact_decimal(text, n->number);
    return text;
  }
  const char *text = n->text ? n->text : "";
  return n->formula && type != KEY_OUTPUT ? without_blanks(pool, text) : text;
}

static const char *text_of_list(arena *pool, const node *list) {
  size_t size = sizeof "[]";
  FOR_CHILDREN(item, list)
    size += strlen(", ") + (item->text ? strlen(item->text) : 0);
  char *text = arena_allocate(pool, size, 1), *end = stpcpy(text, "[");
  FOR_CHILDREN(item, list)
    end =
        stpcpy(stpcpy(end, item == list->first ? "" : ", "), text_of_scalar(pool, item, KEY_FIELD));
  stpcpy(end, "]");
  return text;
}

static bool shapes_the_solve(const node *n) {
  static const char *const others[] = {"title", "mesh.file", "initial.file", "expect", "views"};
  for (int k = 0; k < COUNT(others); k++)
    if (n->path && strcmp(n->path, others[k]) == 0)
      return false;
  return !n->key || strcmp(n->key->path, "tables.NAME.file") != 0;
}

/* Returns a digest of the order of users' names, which is that of the values and the boundaries. */
static digest add_keys(arena *pool, const node *map, json_t *inputs) {
  digest order = empty_digest, within = empty_digest;
  FOR_CHILDREN(child, map) {
    if (!shapes_the_solve(child) || !child->key)
      continue;
    if (ends_with(child->key->path, "NAME"))
      order = digest_text(order, child->path);
    if (child->kind == NODE_MAP)
      within.bits += add_keys(pool, child, inputs).bits;
    else
      json_object_set_new(inputs, child->path,
                          json_of_text(child->kind == NODE_LIST
                                           ? text_of_list(pool, child)
                                           : text_of_scalar(pool, child, child->key->type)));
  }
  return (digest){order.bits + within.bits};
}

static bool shapes_the_course(const flow_case *c, const char *input) {
  const char *const others[] = {end_key,           "time.step",           "time.snapshots",
                                "statistics.from", "time.frame_interval", names[NAME_ORDER],
                                names[STEPS]};
  for (int k = 0; k < COUNT(others); k++)
    if (strcmp(input, others[k]) == 0)
      return false;
  return !starts_with(input, "constants.") &&
         !(starts_with(input, "outputs.") &&
           name_list_find(&c->final_outputs, input + strlen("outputs.")) >= 0);
}

/* The order of the names is that of the boundaries and of the history's columns. A constant
 * counts if a formula names it; in any other place it has become a number. */
static digest digest_of_course(arena *pool, const flow_case *c, const json_t *inputs) {
  bool *is_used = arena_allocate(pool, c->constants.count, sizeof *is_used);
  digest sum = empty_digest, order = empty_digest;
  FOR_NAMES(name, inputs) {
    const char *text = string_of(json_object_get(inputs, name));
    if (!shapes_the_course(c, name))
      continue;
    formula_mark_names(text, &c->constants, is_used);
    sum.bits += digest_text(digest_text(empty_digest, name), text).bits;
    if (starts_with(name, "outputs.") || starts_with(name, "probes.") ||
        (starts_with(name, "boundaries.") && ends_with(name, ".type")))
      order = digest_text(order, name);
  }
  for (int k = 0; k < c->constants.count; k++)
    if (is_used[k])
      sum.bits += digest_bytes(digest_text(empty_digest, c->constants.names[k]),
                               (const char *)&c->constants.values[k], sizeof(double))
                      .bits;
  return (digest){sum.bits + order.bits};
}

json_t *describe_inputs(const flow_case *c, run_options wanted, digest program) {
  arena pool = {0};
  json_t *inputs = json_object();
  const digest digests[] = {[PROGRAM] = program,
                            [MESH_FILE] = c->mesh_file,
                            [NAME_ORDER] = add_keys(&pool, c->root, inputs)};
  for (int k = 0; k < COUNT(digests); k++)
    json_object_set_new(inputs, names[k], json_string(write_digest(digests[k]).text));
  json_object_set_new(inputs, names[STEPS], json_sprintf("%d", c->time.steps));
  json_object_set_new(inputs, names[SAVED],
                      json_sprintf("values%s%s%s", wanted.field ? ", flow" : "",
                                   wanted.surfaces ? ", surfaces" : "",
                                   wanted.jacobian ? ", Jacobian" : ""));
  if (c->time.steps)
    json_object_set_new(inputs, names[COURSE],
                        json_string(write_digest(digest_of_course(&pool, c, inputs)).text));
  arena_release(&pool);
  return inputs;
}

digest shared_inputs(const flow_case *c, run_options wanted) {
  arena pool = {0};
  json_t *inputs = describe_inputs(c, wanted, empty_digest);
  add_keys(&pool, node_child(c->root, "expect"), inputs);
  add_keys(&pool, node_child(c->root, "views"), inputs);
  const digest d = digest_json(empty_digest, inputs);
  json_decref(inputs);
  arena_release(&pool);
  return d;
}

const char *course_in(const json_t *inputs) {
  return string_of(json_object_get(inputs, names[COURSE]));
}

const char *end_time_in(const json_t *inputs) {
  return string_of(json_object_get(inputs, end_key));
}

static const char *quoted(arena *pool, const json_t *text) {
  return text ? make_printable(arena_format(pool, "'%.80s'", string_of(text))) : "not set";
}

static void note_change(arena *pool, const char *name, const json_t *earlier, const json_t *now,
                        name_list *changes) {
  const json_t *old = json_object_get(earlier, name), *new = json_object_get(now, name);
  if (json_equal(old, new) || strcmp(name, names[COURSE]) == 0)
    return;
  /* These two mostly follow from a key that has changed too. */
  if (changes->count > 0 &&
      (strcmp(name, names[NAME_ORDER]) == 0 || strcmp(name, names[STEPS]) == 0))
    return;
  const char *change =
      arena_format(pool, "%.200s was %s and is now %s", name, quoted(pool, old), quoted(pool, new));
  if (strcmp(name, names[PROGRAM]) == 0)
    change = "the program is another build of weakflow";
  else if (strcmp(name, names[SAVED]) == 0)
    change = "only one of the two runs saves the flow for pictures, as a finest level does without "
             "--no-report";
  else if (strcmp(name, names[MESH_FILE]) == 0 || strcmp(name, names[NAME_ORDER]) == 0)
    change = arena_format(pool, "%s has changed", name);
  else if (starts_with(name, "tables.") && ends_with(name, ".digest") && old && new)
    change =
        arena_format(pool, "the rows of %.*s have changed", (int)(strrchr(name, '.') - name), name);
  else if (strcmp(name, "initial.digest") == 0)
    change = "the flow that initial.file gives has changed";
  name_list_add(pool, changes, change, 0);
}

const char *changed_inputs(arena *pool, const json_t *earlier, const json_t *now) {
  enum { MOST_NAMED = 4 };
  name_list changes = {0};
  FOR_NAMES(name, earlier)
    if (!json_object_get(now, name))
      note_change(pool, name, earlier, now, &changes);
  FOR_NAMES(name, now)
    note_change(pool, name, earlier, now, &changes);
  const char *text = "";
  for (int k = 0; k < changes.count && k < MOST_NAMED; k++)
    text = arena_format(pool, "%s%s%s", text, k ? "; " : "", changes.names[k]);
  return changes.count > MOST_NAMED
             ? arena_format(pool, "%s; and %d more", text, changes.count - MOST_NAMED)
             : text;
}
