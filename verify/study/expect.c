#include "verify/study/expect.h"

#include <math.h>

static const char *source_of(ledger *l, place where) {
  return where.line > 0 ? TEXT(l, "%s:%d", where.file, where.line) : where.file;
}

/* Each of `value`, `below` and `above` is a claim of its own. */
static void judge_expectation(ledger *l, const job *j, const node *expect) {
  const node *within = node_child(expect, "within");
  const bool is_alone = node_count(expect) == (within ? 2 : 1);
  FOR_CHILDREN(bound, expect) {
    if (bound == within)
      continue;
    claim c = {.name = name_under(l, j->name, expect->name),
               .text = TEXT(l, "%s is %s %.10g", expect->name, bound->name, bound->number),
               .source = source_of(l, bound->where),
               .relation = bound == node_child(expect, "below") ? BELOW : ABOVE,
               .expected = bound->number,
               .measured = ledger_value(l, j->name, expect->name),
               .needs = j->name,
               .kind = EXPECTATION};
    if (within && bound == node_child(expect, "value")) {
      c.relation = WITHIN;
      c.tolerance = within->number * (within->choice ? fabs(c.expected) / 100 : 1);
      c.text = TEXT(l, "%s is %.10g within %g%s", expect->name, c.expected, within->number,
                    within->choice ? "%" : "");
    }
    if (!is_alone)
      c.name = TEXT(l, "%s/%s", c.name, bound->name);
    ledger_judge(l, c);
  }
}

void judge_expectations(ledger *l, const job *j, const flow_case *c) {
  const node *expectations = j->is_preliminary ? NULL : node_child(c->root, "expect");
  FOR_CHILDREN(expect, expectations)
    judge_expectation(l, j, expect);
  const char *name = NULL;
  json_t *value = NULL;
  json_object_foreach(json_object_get(ledger_run(l, j->name), "values"), name, value) {
    if (json_is_null(value) && !node_child(expectations, name))
      ledger_judge(l, (claim){.name = name_under(l, j->name, name),
                              .text = TEXT(l, "%s is a finite number", name),
                              .source = j->source.path,
                              .expected = NAN,
                              .measured = NAN,
                              .needs = j->name,
                              .kind = EXPECTATION});
  }
}
