/* What the report says of a run's statistics. All do nothing for a run without them. */
#ifndef VERIFY_ACCURACY_STATISTICS_REPORT_H
#define VERIFY_ACCURACY_STATISTICS_REPORT_H

#include "verify/results/figures.h"

/* Whether the value rests on a signal that has not settled: as its statistic, or as an output that
 * uses one. */
bool rests_on_unsettled(study_record *record, const run_view *run, const char *value);

void warn_of_unsettled(study_record *record, const run_view *run);
void tabulate_statistics(study_record *record, const run_view *run);

/* Both add a curve of one signal, over the steps that its statistics take: against time, or its
 * amplitude against frequency. */
void plot_window(study_record *record, json_t *plot, int colour, const run_view *run,
                 const char *signal);
void plot_spectrum(study_record *record, json_t *plot, int colour, const run_view *run,
                   const char *signal);

/* Both plots for each of the chief signals. */
void plot_spectra(study_record *record, const run_view *run);

#endif
