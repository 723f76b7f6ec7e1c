#include "benchmarks/vortex/theorems.h"

#include "verify/study/budget_claims.h"

static const char mixed[] = "{left: wall, right: outflow, bottom: symmetry, top: characteristic}";

static const struct {
  const char *name, *flow, *source, *boundaries;
  double viscosity;
} check_runs[] = {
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
  for (int k = 0; k < COUNT(check_runs); k++) {
    job *j = plan_add(p, check_runs[k].name, "benchmarks/vortex/case.yaml");
    PLAN_SET(p, j, "mesh={grid: {x: [-0.5, 0.7], y: [-0.6, 0.5]}, refine: 4}");
    PLAN_SET(p, j, "boundaries=%s", check_runs[k].boundaries);
    PLAN_SET(p, j, "fluid.viscosity=%g", check_runs[k].viscosity);
    PLAN_SET(p, j, "time.scheme=euler");
    PLAN_SET(p, j, "profiles=null");
  }
}

void vortex_judge_theorems(study_record *record) {
  const char *sign = "The estimate gives the sign.",
             *viscous = check_runs[COUNT(check_runs) - 1].name;
  for (int k = 0; k < COUNT(check_runs); k++) {
    const char *run = check_runs[k].name;
    judge_claim(
        record,
        (claim){TEXT(record, "%s/energy-falls", run),
                TEXT(record,
                     "With zero data the energy never rises, %s: its largest rate of change",
                     check_runs[k].flow),
                check_runs[k].source, BELOW, .expected = 0, .basis = sign,
                .measured = history_max(record, run, "energy.rate")});
  }
  const sequence form = sequence_times(
      record, sequence_from(run_history(record, viscous, "dissipation.viscous"), 1), 1);
  const sequence boundary = sequence_from(run_history(record, viscous, "dissipation.boundary"), 1);
  for (int i = 0; i < form.count; i++)
    form.at[i] += boundary.at[i];
  judge_claim(record,
              (claim){"coercive",
                      "The Navier-Stokes form is coercive: the least sum of the viscous and "
                      "the boundary's dissipation, with four types of boundary",
                      "Theorem 1", ABOVE, .expected = 0, .basis = sign,
                      .measured = sequence_min(form)});
  judge_budgets(record, viscous, "with four types of boundary");
  plot_energy_budget(record,
                     (heading){"budget", "Energy budget with four types of boundary",
                               "The vortex is cut by a wall, an outflow, a symmetry plane and a "
                               "characteristic boundary; μ = 0.001."},
                     viscous);
}
