#include "verify/run.h"

#include "verify/values.h"

#include <math.h>
#include <time.h>

static double seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static const char *claim_name(ledger *l, const job *j, const char *value) {
  return TEXT(l, "%s%s%s", j->name, *j->name ? "/" : "", value);
}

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
    claim c = {.name = claim_name(l, j, expect->name),
               .text = TEXT(l, "%s is %s %.10g", expect->name, bound->name, bound->number),
               .source = source_of(l, bound->where),
               .relation = bound == node_child(expect, "below") ? BELOW : ABOVE,
               .expected = bound->number,
               .measured = ledger_value(l, j->name, expect->name)};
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

static void judge_values(ledger *l, const job *j, const flow_case *c, const name_list *values) {
  const node *expectations = node_child(c->root, "expect");
  FOR_CHILDREN(expect, expectations)
    judge_expectation(l, j, expect);
  for (int i = 0; i < values->count; i++)
    if (!isfinite(values->values[i]) && !node_child(expectations, values->names[i]))
      ledger_judge(l, (claim){.name = claim_name(l, j, values->names[i]),
                              .text = TEXT(l, "%s is a finite number", values->names[i]),
                              .source = j->source.path,
                              .expected = NAN,
                              .measured = NAN});
}

static json_t *describe_run(ledger *l, const job *j, const flow_case *c,
                            const wf_solution *solution, const name_list *values, double seconds) {
  json_t *named = json_object();
  for (int i = 0; i < values->count; i++)
    json_object_set_new(named, values->names[i], json_of_number(values->values[i]));
  const wf_mesh_extent extent = wf_mesh_measure(c->mesh);
  return json_pack("{ss ss so so ss si sI si si sf so}", "id", ledger_id(l, j->name), "study",
                   l->name, "case", json_of_text(j->source.path), "settings", settings_of(c->root),
                   "status", wf_status_name(solution->status), "cells", extent.cells, "unknowns",
                   (json_int_t)extent.nodes * (extent.dim + 1), "iterations", solution->iterations,
                   "factorisations", solution->factorisations, "seconds", seconds, "values", named);
}

static bool solve(flow_case *c, wf_solution *solution, name_list *values, failure *why) {
  wf_fault fault = {0};
  const wf_error error = wf_solve_steady(&c->problem, &c->options, solution, &fault);
  if (error)
    return case_explain(c, error, &fault, why);
  return solution->status != WF_CONVERGED || measure_values(c, solution->u, values, why);
}

bool run_job(ledger *l, const job *j, flow_case *c, wf_monitor *monitor, field_store *store,
             failure *why) {
  const double start = seconds_now();
  wf_solution solution = {0};
  name_list values = {0};
  c->options.monitor = monitor;
  const bool ok =
      case_refine(c, why) && check_measurable(c, why) && solve(c, &solution, &values, why);
  if (ok) {
    json_t *run = append_to(l->results, "runs",
                            describe_run(l, j, c, &solution, &values, seconds_now() - start));
    judge_values(l, j, c, &values);
    if (store && j->pictured && solution.u) {
      field *f = APPEND(&store->pool, store->fields, store->count);
      *f = field_sample(&store->pool, text_at(run, "id"), c->mesh, solution.u);
      json_object_set_new(run, "field", field_describe(f));
    }
  }
  wf_solution_release(&solution);
  return ok;
}
