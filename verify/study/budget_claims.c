#include "verify/study/budget_claims.h"

void judge_budgets(study_record *record, const char *run, const char *flow) {
  static const struct {
    const char *name, *text, *source;
  } budgets[] = {{"energy", "The energy budget", "Theorem 2"},
                 {"momentum", "The momentum balance", "§4.5"}};
  for (int k = 0; k < COUNT(budgets); k++)
    judge_claim(
        record,
        (claim){TEXT(record, "%s/%s-budget", run, budgets[k].name),
                TEXT(record, "%s closes at every step %s: its largest relative miss",
                     budgets[k].text, flow),
                budgets[k].source, BELOW, .expected = 1e-9,
                .basis = "The identity is exact for the discrete solution, so the bound "
                         "is the solver's default tolerance.",
                .measured = history_max(record, run, TEXT(record, "%s.imbalance", budgets[k].name)),
                .needs = run});
}

void plot_energy_budget(study_record *record, heading h, const char *run) {
  static const struct {
    const char *label, *value;
  } terms[] = {{"work", "energy.work"},
               {"viscous", "dissipation.viscous"},
               {"boundary", "dissipation.boundary"},
               {"stabilisation", "dissipation.stabilisation"},
               {"time scheme", "dissipation.time_scheme"},
               {"convection", "dissipation.convection"}};
  h.caption = TEXT(record,
                   "The energy's rate of change is the work less the dissipations; those that are "
                   "zero throughout are left out. %s",
                   h.caption ? h.caption : "");
  json_t *plot = plot_add(record, h, (axis){"t", LINEAR}, (axis){"power", LINEAR});
  for (int k = 0; k < COUNT(terms); k++) {
    const sequence c = run_history(record, run, terms[k].value);
    if (sequence_max(c) != 0 || sequence_min(c) != 0)
      plot_history(record, plot, terms[k].label, LINE, k, run, terms[k].value);
  }
  plot_history(record, plot, "rate of change", DASHED, COUNT(terms), run, "energy.rate");
}
