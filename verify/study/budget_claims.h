/* The claims and figures that any flow in time has: its budgets of energy and momentum. */
#ifndef VERIFY_BUDGETS_H
#define VERIFY_BUDGETS_H

#include "verify/results/figures.h"

/* Claims that both budgets close at every step of the run. `flow` names it in their texts. */
void judge_budgets(ledger *l, const char *run, const char *flow);

/* The caption may be NULL. */
void plot_energy_budget(ledger *l, heading h, const char *run);

#endif
