#include "verify/run/statistics.h"

#include "verify/base/numbers.h"
#include "verify/measure/outputs.h"
#include "verify/measure/statistics_window.h"
#include "verify/signal/summary.h"

/* In units of the value's scale. Newton's method leaves less than its last step, and far less than
 * a loose tolerance. Five digits of the scale are more than any mesh gives. */
static signal_sizes sizes_of(const flow_case *c, double scale, double value) {
  return (signal_sizes){.step = c->time.end / c->time.steps,
                        .noise = fmax(10 * fmin(c->options.tolerance, 1e-6), 1e-12) * scale +
                                 4 * round_off_in(value),
                        .negligible = 1e-5 * scale};
}

/* The history has the pressure's level in it, and so its round-off. An error δ in the signal moves
 * its phase by δ / rms, and so the frequency by that over the window. */
static void add_statistics(measurements *m, int at, const signal_summary *s) {
  const flow_case *c = m->c;
  const char *signal = m->values.names[at];
  const double level = m->values.values[at] - m->gauge[at];
  const double scale = m->scales[at] + round_off_in(level) / wf_resolution;
  const double window = c->time.end - statistics_start(c);
  for (statistic k = 0; k < STATISTICS; k++) {
    const bool has_level = k != STAT_RMS && k != STAT_FREQUENCY;
    const double ratio = s->of[STAT_FREQUENCY] > 0 ? scale / s->of[STAT_RMS] : 1;
    append_value(m, name_of_statistic(&m->c->pool, signal, k),
                 (measured_value){s->of[k], s->of[k] - (has_level ? level : 0),
                                  k == STAT_FREQUENCY ? fmax(ratio / window, s->of[k]) : scale});
  }
}

static bool add_final_outputs(measurements *m, failure *why) {
  FOR_CHILDREN(output, node_child(m->c->root, "outputs"))
    if (name_list_find(&m->final_outputs, output->name) >= 0 && !append_output(m, output, why))
      return false;
  return true;
}

static bool is_signal_at(const measurements *m, int at) {
  return at >= m->values.count - m->output_count || has_statistics(m->values.names[at]);
}

/* Those among the values as they are before any is added. */
static name_list signals_of(arena *pool, const measurements *m) {
  name_list signals = {0};
  for (int at = 0; at < m->values.count; at++)
    if (is_signal_at(m, at))
      name_list_add(pool, &signals, m->values.names[at], 0);
  return signals;
}

bool name_statistics(measurements *m, failure *why) {
  flow_case *c = m->c;
  const name_list signals = signals_of(&c->pool, m);
  for (int n = 0; n < signals.count; n++) {
    for (statistic k = 0; k < STATISTICS; k++) {
      const char *name = name_of_statistic(&c->pool, signals.names[n], k);
      if (name_list_find(&m->values, name) >= 0)
        return FAIL_INPUT(why, node_child(c->root, "statistics")->where,
                          "statistics: '%s' would name both the %s of %s and another value; rename "
                          "an output, a probe or a boundary",
                          name, statistic_names[k], signals.names[n]);
    }
    add_statistics(m, name_list_find(&m->values, signals.names[n]), &(signal_summary){{0}});
  }
  return add_final_outputs(m, why);
}

bool measure_statistics(measurements *m, const history_log *history, json_t **entry, failure *why) {
  const flow_case *c = m->c;
  arena pool = {0};
  const name_list signals = signals_of(&pool, m);
  const int first = first_step_of_statistics(c), count = history->rows - first;
  double *column = arena_allocate(&pool, history->rows, sizeof *column);
  bool ok = true;
  *entry = describe_statistics(intended_decimal(statistics_start(c)));
  for (int n = 0; ok && n < signals.count; n++) {
    const int at = name_list_find(&m->values, signals.names[n]);
    ok = history_read_column(history, signals.names[n], column, why);
    const signal_summary s = summarise_signal((samples){count, column + first},
                                              sizes_of(c, m->scales[at], m->values.values[at]));
    add_statistics(m, at, &s);
    statistics_add_signal(*entry, signals.names[n], s.verdict);
  }
  arena_release(&pool);
  return ok && add_final_outputs(m, why);
}
