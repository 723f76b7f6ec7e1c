#include "verify/study/expect.h"

#include <math.h>

static const char *source_of(study_record *record, place where) {
  return where.line > 0 ? TEXT(record, "%s:%d", where.file, where.line) : where.file;
}

/* Each of `value`, `below` and `above` is a claim of its own. */
void judge_expectation(study_record *record, const char *run, const node *expect) {
  const node *within = node_child(expect, "within");
  const bool is_alone = node_count(expect) == (within ? 2 : 1);
  FOR_CHILDREN(bound, expect) {
    if (bound == within)
      continue;
    claim c = {.name = name_under(record, run, expect->name),
               .text = TEXT(record, "%s is %s %.10g", expect->name, bound->name, bound->number),
               .source = source_of(record, bound->where),
               .relation = bound == node_child(expect, "below") ? BELOW : ABOVE,
               .expected = bound->number,
               .measured = run_value(record, run, expect->name),
               .needs = run,
               .kind = EXPECTATION};
    if (within && bound == node_child(expect, "value")) {
      c.relation = WITHIN;
      c.tolerance = within->number * (within->choice ? fabs(c.expected) / 100 : 1);
      c.text = TEXT(record, "%s is %.10g within %g%s", expect->name, c.expected, within->number,
                    within->choice ? "%" : "");
    }
    if (!is_alone)
      c.name = TEXT(record, "%s/%s", c.name, bound->name);
    judge_claim(record, c);
  }
}

void judge_expectations(study_record *record, const job *j, const flow_case *c) {
  const node *expectations = j->is_preliminary ? NULL : node_child(c->root, "expect");
  FOR_CHILDREN(expect, expectations)
    judge_expectation(record, j->name, expect);
  const run_view run = run_named(record, j->name);
  FOR_NAMES(name, run.values) {
    if (isnan(value_in(&run, name)) && !node_child(expectations, name))
      judge_claim(record, (claim){.name = name_under(record, j->name, name),
                                  .text = TEXT(record, "%s is a finite number", name),
                                  .source = j->source.path,
                                  .expected = NAN,
                                  .measured = NAN,
                                  .needs = j->name,
                                  .kind = EXPECTATION});
  }
}
