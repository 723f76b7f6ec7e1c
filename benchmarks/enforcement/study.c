/* Weak, strong and Dirichlet enforcement, on flows that are exact at every viscosity. */
#include "benchmarks/enforcement/parts.h"

static const char *coarse_run(arena *pool, method m) {
  return arena_format(pool, "straight/coarse/%s", enforcement_names[m]);
}

static void plan_runs(plan *p) {
  enforcement_plan_sweep(p);
  enforcement_plan_penalty(p);
  for (method m = WEAK; m <= DIRICHLET; m++) {
    job *j = enforcement_job(p, coarse_run(&p->pool, m), STRAIGHT, 1, m);
    PLAN_SET(p, j, "mesh.refine=3");
  }
}

static double error_of(study_record *record, wall_kind kind, double viscosity, method m) {
  return run_value(record, enforcement_run(&record->pool, kind, viscosity, m), "error.velocity_l2");
}

static double on_walls(study_record *record, wall_kind kind, double viscosity, method m,
                       const char *value) {
  return enforcement_on_walls(record, enforcement_run(&record->pool, kind, viscosity, m), value);
}

static void judge_orders(study_record *record) {
  for (method m = WEAK; m <= DIRICHLET; m++)
    judge_claim(
        record,
        (claim){TEXT(record, "order/%s", enforcement_names[m]),
                TEXT(record, "With %s enforcement the viscous flow's velocity has order 2 in L2",
                     enforcement_names[m]),
                "theory", WITHIN, .expected = 2, .tolerance = 0.25,
                .basis = "Orders differ by halves; the bound lies midway to the next.",
                .measured = observed_order(
                    2, run_value(record, coarse_run(&record->pool, m), "error.velocity_l2"), 1,
                    error_of(record, STRAIGHT, 1, m))});
}

static void judge(study_record *record) {
  const char *clear = "A factor of two is far beyond the 10% within which methods count as alike.";
  const claim claims[] = {
      {"strong-is-tight",
       "Strong enforcement lets no mass through a curved slip wall: the net flux", "§4.6", BELOW,
       .expected = 1e-12, .basis = "Round-off, in a sum over 96 faces.",
       .measured = on_walls(record, CURVED, 0, STRONG, "flux")},
      {"dirichlet-slips",
       "Without viscosity Dirichlet enforcement lets a wall slip: its error over the strong one's",
       "theory", WITHIN, .expected = 1, .tolerance = 1e-6,
       .basis = "The solver's tolerance, over an error of about 0.001.",
       .measured = error_of(record, CURVED, 0, DIRICHLET) / error_of(record, CURVED, 0, STRONG)},
      {"polygon",
       "A polygon brakes inviscid flow if it is imposed weakly: the error over that with the "
       "circle's normals",
       "theory", ABOVE, .expected = 2, .basis = clear,
       .measured = error_of(record, CURVED, 0, WEAK) / error_of(record, CURVED, 0, WEAK_ON_CURVE)},
      {"slip-wall",
       "A viscous fluid slips along a curved wall as well if that is imposed weakly: the error for "
       "μ = 0.01, over the strong method's",
       "theory", BELOW, .expected = 2, .basis = clear,
       .measured =
           error_of(record, SLIPPING, 0.01, WEAK) / error_of(record, SLIPPING, 0.01, STRONG)},
      {"smooth",
       "With smooth normals so does an inviscid fluid: the error over the strong method's",
       "theory", BELOW, .expected = 2, .basis = clear,
       .measured =
           error_of(record, SLIPPING, 0, WEAK_ON_CURVE) / error_of(record, SLIPPING, 0, STRONG)},
      {"corner",
       "Inviscid flow oscillates more at a corner if that is imposed strongly: the amplitude over "
       "the weak method's",
       "§5.3.3", ABOVE, .expected = 1, .basis = "The paper gives no size; any excess counts.",
       .measured = on_walls(record, CORNERED, 0, STRONG, "oscillation") /
                   on_walls(record, CORNERED, 0, WEAK, "oscillation")},
      {"layer",
       "A clamped wall spoils the flow outside a very thin layer: the error for μ = 1e-6, over the "
       "weak method's",
       "theory", ABOVE, .expected = 2, .basis = clear,
       .measured = error_of(record, LAYER, 1e-6, DIRICHLET) / error_of(record, LAYER, 1e-6, WEAK)}};
  enforcement_present_sweep(record);
  judge_orders(record);
  judge_claims(record, claims, COUNT(claims));
  enforcement_judge_penalty(record);
}

const study enforcement_study = {
    .name = "enforcement",
    .title = "Weak, strong or Dirichlet",
    .summary = "where weak, strong and Dirichlet walls each win (not in the paper)",
    .problem =
        "Five flows that are steady and exact at every viscosity, followed from the exact state to "
        "t = 1 by BDF2 with Δt = 0.05, so that μ may be 0. Weak enforcement fixes nothing at the "
        "nodes, strong the normal velocity, and Dirichlet all that the problem prescribes. Errors "
        "are L2 norms. The oscillation is the amplitude of the velocity's largest zigzag at a "
        "wall, and the leak the L2 norm of (v − vD)·n there.",
    .plan = plan_runs,
    .judge = judge};
