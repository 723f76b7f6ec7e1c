#include "verify/accuracy/statistics_report.h"

#include "verify/formula/formula.h"
#include "verify/signal/spectrum.h"

/* ---- Settling ---- */

static name_list values_before(arena *pool, const run_view *run, const char *value) {
  name_list names = {0};
  for (const char *name = first_name(run->values); name && strcmp(name, value) != 0;
       name = next_name(run->values, name))
    name_list_add(pool, &names, name, 0);
  return names;
}

bool rests_on_unsettled(study_record *record, const run_view *run, const char *value) {
  const statistic_source source = source_of_statistic(run, value);
  if (source.signal)
    return !verdict_on_signal(run, source.signal).has_settled;
  if (!is_final_output(run, value))
    return false;
  const name_list earlier = values_before(&record->pool, run, value);
  bool *uses = arena_allocate(&record->pool, earlier.count, sizeof *uses);
  formula_mark_names(output_formula(run, value), &earlier, uses);
  for (int k = 0; k < earlier.count; k++)
    if (uses[k] && rests_on_unsettled(record, run, earlier.names[k]))
      return true;
  return false;
}

static double statistic_in(study_record *record, const run_view *run, const char *signal,
                           statistic which) {
  return value_in(run, TEXT(record, "%s.%s", signal, statistic_names[which]));
}

/* The outputs, then the whole forces and the probes, and then the rest. */
enum { RANKS = 3 };

static int rank_of(const run_view *run, const char *signal) {
  if (is_output(run, signal))
    return 0;
  const bool is_force = starts_with(signal, "force.") && !is_part_of_force(run, signal);
  return is_force || starts_with(signal, "probe.") ? 1 : 2;
}

static name_list ranked_signals(study_record *record, const run_view *run) {
  name_list signals = {0};
  for (int rank = 0; rank < RANKS; rank++)
    FOR_NAMES(signal, run->signals)
      if (rank_of(run, signal) == rank && !vanishes_by_symmetry(run, signal))
        name_list_add(&record->pool, &signals, signal, rank);
  return signals;
}

static const char *why_unsettled(study_record *record, const run_view *run, const char *signal) {
  const signal_verdict v = verdict_on_signal(run, signal);
  if (isnan(v.change))
    return TEXT(record, "%s is not finite throughout", signal);
  if (v.kind == SIGNAL_APERIODIC)
    return TEXT(record,
                "%s changes by %.2g and shows no period, so its frequency is given as 0; a period "
                "shows once the window holds one and a half",
                signal,
                statistic_in(record, run, signal, STAT_MAX) -
                    statistic_in(record, run, signal, STAT_MIN));
  const double percent = 100 * v.change / statistic_in(record, run, signal, STAT_RMS);
  return TEXT(record,
              "the mean or the rms of %s changes by %.2g from the first half to the second, which "
              "is %.*f%% of its rms",
              signal, v.change, percent < 10, percent);
}

void warn_of_unsettled(study_record *record, const run_view *run) {
  enum { MOST_NAMED = 4 };
  const name_list signals = ranked_signals(record, run);
  name_list unsettled = {0};
  for (int k = 0; k < signals.count; k++)
    if (!verdict_on_signal(run, signals.names[k]).has_settled)
      name_list_add(&record->pool, &unsettled, signals.names[k], 0);
  if (unsettled.count > 0)
    add_finding(record,
                "Warning: %s%s%s %s not settled between t = %g and %g: %s. Raise statistics.from "
                "and time.end; --resume goes on from here.",
                run->variant, *run->variant ? ": " : "",
                name_list_in_words(&record->pool, &unsettled, MOST_NAMED),
                unsettled.count > 1 ? "have" : "has", run->statistics_from, run->time,
                why_unsettled(record, run, unsettled.names[0]));
}

/* ---- The table ---- */

void tabulate_statistics(study_record *record, const run_view *run) {
  if (!run->signals)
    return;
  json_t *table = table_add(
      record, (heading){"statistics", "Statistics",
                        TEXT(record,
                             "From t = %g to %g. The mean, and the rms about it, are over the last "
                             "so many cycles. Each number is a value, named as in NAME.mean.",
                             run->statistics_from, run->time)});
  table_column(table, NULL, "Name", WORDS, 0);
  for (statistic which = 0; which < STATISTICS; which++)
    table_column(table, NULL, statistic_names[which], GENERAL, 6);
  table_column(table, NULL, "cycles", FIXED, 0);
  table_column(table, NULL, "behaviour", WORDS, 0);
  const name_list signals = ranked_signals(record, run);
  for (int k = 0; k < signals.count; k++) {
    const signal_verdict v = verdict_on_signal(run, signals.names[k]);
    table_text(table, signals.names[k]);
    for (statistic which = 0; which < STATISTICS; which++)
      table_number(table, statistic_in(record, run, signals.names[k], which));
    table_number(table, v.cycles > 0 ? (double)v.cycles : NAN);
    table_text(table, TEXT(record, "%s%s", signal_kind_names[v.kind],
                           v.has_settled ? "" : ", not settled"));
  }
}

/* ---- Figures ---- */

static sequence in_window(study_record *record, const run_view *run, const char *value) {
  const sequence all = run_history(record, name_of_run(record, run), value);
  const double first = round(run->statistics_from / run->time_step);
  return first >= 0 && first < all.count ? sequence_from(all, (int)first) : (sequence){0};
}

void plot_window(study_record *record, json_t *plot, int colour, const run_view *run,
                 const char *signal) {
  plot_sequences(plot, *run->variant ? run->variant : signal, colour % 2 ? DASHED : LINE, colour,
                 in_window(record, run, "t"), in_window(record, run, signal));
}

/* The curve ends at twice the frequency of the last entry that is a thousandth of the highest. The
 * entry at 0 is round-off, which would stretch the axis over sixteen decades. */
void plot_spectrum(study_record *record, json_t *plot, int colour, const run_view *run,
                   const char *signal) {
  const sequence window = in_window(record, run, signal);
  if (window.count < 2 || isnan(verdict_on_signal(run, signal).change))
    return;
  arena pool = {0};
  const spectrum s = spectrum_of(&pool, (samples){window.count, window.at});
  const double faint = 1e-3 * sequence_max((sequence){s.count, s.amplitude});
  int count = s.count;
  while (count > 1 && s.amplitude[count - 1] < faint)
    count--;
  count = 2 * count < s.count ? 2 * count : s.count;
  double *frequency = arena_allocate(&pool, count, sizeof *frequency);
  for (int k = 0; k < count; k++)
    frequency[k] = k * s.spacing / run->time_step;
  plot_sequences(plot, signal, LINE, colour, (sequence){count - 1, frequency + 1},
                 (sequence){count - 1, s.amplitude + 1});
  arena_release(&pool);
}

/* Figures are numbered, since users' names need not make distinct names of files. */
void plot_spectra(study_record *record, const run_view *run) {
  enum { MOST_PLOTS = 8 };
  const name_list signals = ranked_signals(record, run);
  double rank = RANKS; /* of the first that is plotted */
  for (int k = 0, plots = 0; k < signals.count && signals.values[k] <= rank && plots < MOST_PLOTS;
       k++) {
    const char *signal = signals.names[k];
    if (verdict_on_signal(run, signal).kind == SIGNAL_CONSTANT)
      continue;
    rank = signals.values[k];
    const heading course = {TEXT(record, "signal-%d", ++plots),
                            TEXT(record, "%s from t = %g", signal, run->statistics_from)};
    plot_window(record, plot_add(record, course, (axis){"t", LINEAR}, (axis){signal, LINEAR}), 0,
                run, signal);
    const heading h = {TEXT(record, "spectrum-%d", plots), TEXT(record, "Spectrum of %s", signal),
                       TEXT(record,
                            "From t = %g, without the trend and under Hann's window. A peak is as "
                            "high as the amplitude of its oscillation.",
                            run->statistics_from)};
    plot_spectrum(
        record, plot_add(record, h, (axis){"frequency", LINEAR}, (axis){"amplitude", LOGARITHMIC}),
        0, run, signal);
  }
}
