/* The claims and figures that any flow in time has: its budgets of energy and momentum. */
#ifndef VERIFY_STUDY_BUDGET_CLAIMS_H
#define VERIFY_STUDY_BUDGET_CLAIMS_H

#include "verify/results/figures.h"

/* Claims that both budgets close at every step of the run. `flow` names it in their texts. */
void judge_budgets(study_record *record, const char *run, const char *flow);

/* The caption may be NULL. */
void plot_energy_budget(study_record *record, heading h, const char *run);

#endif
