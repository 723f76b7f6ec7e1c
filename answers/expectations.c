#include "answers/expectations.h"

#include "answers/outcome.h"

#include <stdlib.h>

static const double round_off = 1e-9;
static const char round_off_basis[] =
    "The answer is exact. The bound allows for round-off and for the solver's tolerance.";

/* A part of the outcome, with what is needed to judge it. */
typedef struct {
  study_record *record;
  const answer_test *test;
  const json_t *outcomes;
  const char *path;
  const json_t *value, *parent; /* the first is NULL if there is no such part */
  const node *tolerance;        /* the nearest map with `within` and `because`, if any */
} subject;

static const char *text_at(const node *map, const char *key) {
  const node *child = node_child(map, key);
  return child ? child->text : NULL;
}

/* Completes the claim. `wording` is the expectation, to follow the subject's path. */
static void judge(const subject *s, const node *expected, const char *wording, claim c) {
  const char *test = s->test->entry->name;
  c.name = TEXT(s->record, "%s/%s %s", test, s->path, wording);
  c.text = TEXT(s->record, "After `weakflow %s`, %s %s",
                s->test->commands.names[s->test->commands.count - 1], s->path, wording);
  c.source = TEXT(s->record, "%s:%d", expected->where.file, expected->where.line);
  c.needs = test;
  c.kind = EXPECTATION;
  judge_claim(s->record, c);
}

static void judge_truth(const subject *s, const node *expected, const char *wording, bool holds,
                        const char *otherwise) {
  judge(s, expected, wording,
        (claim){.expected = holds ? 1 : NAN, .measured = holds, .if_missing = otherwise});
}

static void judge_text(const subject *s, const node *expected, const char *verb, bool holds) {
  judge_truth(s, expected, TEXT(s->record, "%s %s", verb, expected->text ? expected->text : "null"),
              holds, TEXT(s->record, "It is %.300s.", value_in_words(&s->record->pool, s->value)));
}

/* For numbers of this size. NaN, which fails, for a tolerance without a reason. */
static claim claim_within(const subject *s, double size) {
  const char *within = text_at(s->tolerance, "within"), *because = text_at(s->tolerance, "because");
  if (!within)
    return (claim){.tolerance = round_off * (size > 0 ? size : 1), .basis = round_off_basis};
  const double factor = ends_with(within, "%") ? size / 100 : 1;
  return (claim){.tolerance = because ? strtod(within, NULL) * factor : NAN, .basis = because};
}

/* Of an array, the entry that comes nearest to failing is judged. */
static void judge_numbers(const subject *s, const node *expected, relation wanted) {
  static const char *const verbs[] = {[WITHIN] = "is", [BELOW] = "is below", [ABOVE] = "is above"};
  failure why = {0};
  const sequence measured = numbers_of(&s->record->pool, s->value);
  const sequence bounds =
      evaluate_among(&s->record->pool, expected->text, s->parent, measured.count, &why);
  double size = 0, worst = -INFINITY;
  for (int k = 0; k < bounds.count; k++)
    size = fmax(size, fabs(bounds.at[k]));
  claim c =
      wanted == WITHIN ? claim_within(s, size) : (claim){.basis = text_at(s->tolerance, "because")};
  c.relation = wanted;
  c.measured = c.expected = NAN;
  c.if_missing = why.status ? why.message : NULL;
  for (int k = 0; k < bounds.count && !isnan(worst); k++) {
    const double excess = measured.at[k] - bounds.at[k];
    const double miss = wanted == WITHIN ? fabs(excess) : wanted == BELOW ? excess : -excess;
    const bool is_gap = json_is_array(s->value) && isnan(measured.at[k]) && isnan(bounds.at[k]);
    if (is_gap || miss <= worst)
      continue;
    worst = miss;
    c.measured = measured.at[k];
    c.expected = bounds.at[k];
  }
  judge(s, expected, TEXT(s->record, "%s %s", verbs[wanted], expected->text), c);
}

/* `as` names another test, and a path in it unless that is the subject's own. */
static void judge_likeness(const subject *s, const node *conditions) {
  const node *as = node_child(conditions, "as");
  const char *path = strchr(as->text, '/') ? as->text : TEXT(s->record, "%s/%s", as->text, s->path);
  const mismatch worst =
      largest_mismatch(&s->record->pool, s->value, part_at(&s->record->pool, s->outcomes, path),
                       text_at(conditions, "except"));
  claim c = claim_within(s, fmax(fabs(worst.expected), 1));
  c.measured = worst.measured;
  c.expected = worst.expected;
  c.if_missing = TEXT(s->record, "They differ at %s%s.", s->path, worst.path);
  const bool is_close = !(fabs(c.measured - c.expected) > c.tolerance);
  judge(s, as, TEXT(s->record, "is as in %s%s", as->text, is_close ? "" : worst.path), c);
}

/* One phrase or a list of them, in a text or in any of the texts under the subject. */
static void judge_phrases(const subject *s, const node *phrases, const char *verb, bool is_wanted) {
  for (const node *p = phrases->text ? phrases : phrases->first; p;
       p = phrases->text ? NULL : p->next)
    judge_text(s, p, verb, s->value && p->text && has_phrase(s->value, p->text) == is_wanted);
}

static void judge_length(const subject *s, const node *expected) {
  subject length = *s;
  json_t *count = json_is_array(s->value) || json_is_object(s->value)
                      ? json_real((double)(json_array_size(s->value) + json_object_size(s->value)))
                      : NULL;
  length.path = TEXT(s->record, "%s/length", s->path);
  length.value = count;
  length.tolerance = NULL;
  judge_numbers(&length, expected, WITHIN);
  json_decref(count);
}

static void judge_part(subject s, const node *expected);

/* Follows the rest of a key's path, and judges all the parts that it leads to. */
static void descend(subject s, const char *rest, const node *expected) {
  if (!*rest) {
    judge_part(s, expected);
    return;
  }
  const size_t length = *rest == '=' ? strlen(rest) : strcspn(rest, "/");
  const char *step = arena_copy(&s.record->pool, rest, length), *above = s.path;
  rest += length + (rest[length] == '/');
  s.parent = s.value;
  if (strcmp(step, "*") == 0 && json_array_size(s.parent) > 0) {
    for (size_t k = 0; k < json_array_size(s.parent); k++) {
      s.path = TEXT(s.record, "%s/%zu", above, k);
      s.value = json_array_get(s.parent, k);
      descend(s, rest, expected);
    }
    return;
  }
  json_t *derived = *step == '=' ? derived_part(&s.record->pool, s.parent, step + 1) : NULL;
  s.path = TEXT(s.record, "%s%s%s", above, *above ? "/" : "", step);
  s.value = *step == '=' ? derived : part_at(&s.record->pool, s.parent, step);
  descend(s, rest, expected);
  json_decref(derived);
}

static void judge_key(const subject *s, const node *map, const node *key) {
  if (strcmp(key->name, "value") == 0)
    judge_part(*s, key);
  else if (strcmp(key->name, "below") == 0 && key->text)
    judge_numbers(s, key, BELOW);
  else if (strcmp(key->name, "above") == 0 && key->text)
    judge_numbers(s, key, ABOVE);
  else if (strcmp(key->name, "length") == 0 && key->text)
    judge_length(s, key);
  else if (strcmp(key->name, "as") == 0 && key->text)
    judge_likeness(s, map);
  else if (strcmp(key->name, "has") == 0 || strcmp(key->name, "lacks") == 0)
    judge_phrases(s, key, key->name, strcmp(key->name, "has") == 0);
  else if (!has_match(key->name, "^(within|because|except)$"))
    descend(*s, key->name, key);
}

static void judge_list(subject s, const node *expected) {
  const json_t *array = s.value;
  const char *path = s.path;
  judge_length(
      &s, &(node){NODE_TEXT, expected->where, .text = TEXT(s.record, "%d", node_count(expected))});
  size_t k = 0;
  FOR_CHILDREN(item, expected) {
    s.path = TEXT(s.record, "%s/%zu", path, k);
    s.value = json_array_get(array, k++);
    judge_part(s, item);
  }
}

static void judge_part(subject s, const node *expected) {
  if (expected->kind == NODE_MAP) {
    s.tolerance =
        node_child(expected, "because") || node_child(expected, "within") ? expected : s.tolerance;
    FOR_CHILDREN(key, expected)
      judge_key(&s, expected, key);
  } else if (expected->kind == NODE_LIST) {
    judge_list(s, expected);
  } else if (!expected->text) {
    judge_text(&s, expected, "is", json_is_null(s.value));
  } else if (strcmp(expected->text, "absent") == 0) {
    judge_text(&s, expected, "is", s.parent && !s.value);
  } else if (json_is_number(s.value) || json_is_array(s.value)) {
    judge_numbers(&s, expected, WITHIN);
  } else {
    judge_text(&s, expected, "is",
               s.value && strcmp(value_in_words(&s.record->pool, s.value), expected->text) == 0);
  }
}

void judge_outcome(study_record *record, const answer_test *t, const json_t *outcomes) {
  const json_t *outcome = json_object_get(outcomes, t->entry->name);
  const json_t *problem = json_object_get(outcome, "problem");
  subject s = {record, t, outcomes, "status", outcome, .tolerance = t->entry};
  judge_truth(&s, t->entry, "is as expected", outcome && !problem, string_of(problem));
  s.path = "";
  if (outcome && !problem && node_child(t->entry, "expect"))
    judge_part(s, node_child(t->entry, "expect"));
}
