#include "verify/measure/outputs.h"

#include "verify/base/numbers.h"
#include "verify/measure/statistics_window.h"
#include "verify/tabulated/coverage.h"

#include <math.h>

static const formula *parse_output(flow_case *c, const node *output, const name_list *values,
                                   failure *why) {
  if (name_list_find(values, output->name) >= 0 ||
      name_list_find(&c->constants, output->name) >= 0) {
    describe_failure(why, EXIT_BAD_INPUT, output->where,
                     "%s: a value or a constant has that name already", output->path);
    return NULL;
  }
  const formula *f =
      formula_parse(&c->pool, output->text,
                    (formula_scope){&c->constants, values, .tables = &c->tables.functions},
                    output->where, output->path, why);
  return f && tables_cover(f, values, c->time, output, why) ? f : NULL;
}

/* To a list in which a name has the number 1 if its value is known only at the end. */
static void foresee(arena *pool, name_list *names, const char *name, bool is_signal) {
  name_list_add(pool, names, name, 0);
  for (statistic k = 0; is_signal && k < STATISTICS; k++)
    name_list_add(pool, names, name_of_statistic(pool, name, k), 1);
}

static bool find_final_outputs(measurements *m, failure *why) {
  flow_case *c = m->c;
  name_list names = {0};
  for (int i = 0; i < m->values.count; i++)
    foresee(&c->pool, &names, m->values.names[i], has_statistics(m->values.names[i]));
  FOR_CHILDREN(output, node_child(c->root, "outputs")) {
    const formula *f = parse_output(c, output, &names, why);
    if (!f)
      return false;
    bool is_final = false;
    for (int i = 0; !is_final && i < names.count; i++)
      is_final = names.values[i] > 0 && formula_uses(f, i);
    if (is_final) {
      name_list_add(&c->pool, &m->final_outputs, output->name, 0);
      name_list_add(&c->pool, &names, output->name, 1);
    } else {
      foresee(&c->pool, &names, output->name, true);
    }
  }
  return true;
}

bool parse_outputs(measurements *m, failure *why) {
  flow_case *c = m->c;
  if (takes_statistics(c) && !find_final_outputs(m, why))
    return false;
  FOR_CHILDREN(output, node_child(c->root, "outputs")) {
    if (name_list_find(&m->final_outputs, output->name) >= 0)
      continue;
    const formula *f = parse_output(c, output, &m->values, why);
    if (!f)
      return false;
    *APPEND(&c->pool, m->outputs, m->output_count) = f;
    add_value_name(m, output->name);
  }
  return true;
}

/* Whether the output is as large halfway to the level as a straight line would have it. */
static bool is_linear_in_level(measurements *m, const formula *f, int at, double round_off) {
  for (int i = 0; i < at; i++)
    m->scratch[i] = (m->gauge[i] + m->values.values[i]) / 2;
  const double halfway = (m->gauge[at] + m->values.values[at]) / 2;
  return fabs(formula_evaluate(f, m->scratch) - halfway) <= round_off;
}

/* An output in which the level cancels, such as a difference of pressures, keeps all its digits.
 * One to which it adds a constant has a gauge value. Any other needs the level, and has none. */
void put_output_with_level(measurements *m, const formula *f, int at) {
  double *value = &m->values.values[at], *gauge = &m->gauge[at];
  *value = formula_evaluate(f, m->values.values);
  *gauge = formula_evaluate(f, m->gauge);
  const double round_off = round_off_in(scale_of_formula(f, at, m->values.values, m->level_parts));
  if (fabs(*value - *gauge) <= round_off)
    *value = *gauge;
  else if (!(fabs(*gauge) < fabs(*value) && is_linear_in_level(m, f, at, round_off)))
    *gauge = *value;
}

/* An output that needs the level has the round-off of that as well. */
double scale_of_output(const measurements *m, const formula *f, int at) {
  if (formula_evaluate(f, m->gauge) == m->gauge[at])
    return scale_of_formula(f, at, m->gauge, m->scales);
  for (int i = 0; i < at; i++)
    m->scratch[i] = m->scales[i] + round_off_in(m->values.values[i] - m->gauge[i]) / wf_resolution;
  return scale_of_formula(f, at, m->values.values, m->scratch);
}

bool append_output(measurements *m, const node *output, failure *why) {
  const formula *f = parse_output(m->c, output, &m->values, why);
  if (!f)
    return false;
  const int at = m->values.count;
  add_value_name(m, output->name);
  put_output_with_level(m, f, at);
  m->level_parts[at] = fabs(m->values.values[at] - m->gauge[at]);
  m->scales[at] = scale_of_output(m, f, at);
  return true;
}
