/* A series' entry under `convergence` in the results, and the orders that a user expects. */
#ifndef VERIFY_RESULTS_CONVERGENCE_ENTRY_H
#define VERIFY_RESULTS_CONVERGENCE_ENTRY_H

#include "verify/convergence/error_bar.h"
#include "verify/results/study_record.h"

/* Of errors, which need no bar. */
void record_convergence(study_record *record, const series *s, convergence c);

/* Of any other values. `left_out` names the errors that the bar does not include. */
void record_estimate(study_record *record, const series *s, const limit_estimate *e,
                     name_list left_out);

/* Estimates the limit of a study's own values, and records it. */
convergence record_values(study_record *record, const series *s);

typedef struct {
  const json_t *json;
  const char *study, *series, *quantity;
  double levels;
  convergence trend; /* INCOMPLETE if its behaviour is unknown */
  bar_procedure procedure;
  double uncertainty;
} convergence_view;

convergence_view view_convergence(const json_t *entry);

#define FOR_CONVERGENCE(entry, results)                                                            \
  FOR_VIEWS(convergence_view, entry, view_convergence,                                             \
            (entry_list){top_level(results, TOP_CONVERGENCE)})

/* What --expect asks. The study's entry keeps it, since shards are judged only once merged. */
typedef struct {
  const json_t *json;
  const char *quantity;
  double order, margin;
} expected_order;

void expect_order(study_record *record, const expected_order *expected);
expected_order view_expected_order(const json_t *entry);

#define FOR_EXPECTED_ORDERS(entry, record)                                                         \
  FOR_VIEWS(expected_order, entry, view_expected_order,                                            \
            (entry_list){view_study((record)->study).expected_orders})

#endif
