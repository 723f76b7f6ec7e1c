#include "benchmarks/vortex/theorems.h"

#include "verify/study/budget_claims.h"

static const char mixed[] = "{left: wall, right: outflow, bottom: symmetry, top: characteristic}";

static const struct {
  const char *name, *flow, *source, *boundaries;
  double viscosity;
} trials[] = {
    {"characteristic", "for Euler's equations between characteristic boundaries", "§2.2",
     "{left: characteristic, right: characteristic, bottom: characteristic, top: characteristic}",
     0},
    {"mixed",
     "for Euler's equations with a wall, an outflow, a symmetry plane and a characteristic "
     "boundary",
     "§3.4", mixed, 0},
    {"mixed-viscous", "for the Navier-Stokes equations with four types of boundary", "Theorem 2",
     mixed, 1e-3}};

/* The estimates are for exact time; implicit Euler is the scheme that cannot add energy. */
void vortex_plan_theorems(plan *p) {
  for (int k = 0; k < COUNT(trials); k++) {
    job *j = plan_add(p, trials[k].name, "benchmarks/vortex/case.yaml");
    PLAN_SET(p, j, "mesh={grid: {x: [-0.5, 0.7], y: [-0.6, 0.5]}, refine: 4}");
    PLAN_SET(p, j, "boundaries=%s", trials[k].boundaries);
    PLAN_SET(p, j, "fluid.viscosity=%g", trials[k].viscosity);
    PLAN_SET(p, j, "time.scheme=euler");
    PLAN_SET(p, j, "profiles=null");
  }
}

void vortex_judge_theorems(ledger *l) {
  const char *sign = "The estimate gives the sign.", *viscous = trials[COUNT(trials) - 1].name;
  for (int k = 0; k < COUNT(trials); k++) {
    const char *run = trials[k].name;
    ledger_judge(
        l, (claim){TEXT(l, "%s/energy-falls", run),
                   TEXT(l, "With zero data the energy never rises, %s: its largest rate of change",
                        trials[k].flow),
                   trials[k].source, BELOW, .expected = 0, .basis = sign,
                   .measured = ledger_most(l, run, "energy.rate")});
  }
  const sequence form = sequence_from(ledger_history(l, viscous, "dissipation.viscous"), 1);
  const sequence boundary = sequence_from(ledger_history(l, viscous, "dissipation.boundary"), 1);
  for (int i = 0; i < form.count; i++)
    form.at[i] += boundary.at[i];
  ledger_judge(l, (claim){"coercive",
                          "The Navier-Stokes form is coercive: the least sum of the viscous and "
                          "the boundary's dissipation, with four types of boundary",
                          "Theorem 1", ABOVE, .expected = 0, .basis = sign,
                          .measured = sequence_least(form)});
  judge_budgets(l, viscous, "with four types of boundary");
  plot_energy_budget(l,
                     (heading){"budget", "Energy budget with four types of boundary",
                               "The vortex is cut by a wall, an outflow, a symmetry plane and a "
                               "characteristic boundary; μ = 0.001."},
                     viscous);
}
