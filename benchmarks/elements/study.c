/* Every element on a manufactured flow through all types of boundary, viscous and nearly inviscid.
 */
#include "benchmarks/elements/family.h"
#include "benchmarks/studies.h"
#include "verify/study/order_claims.h"

typedef enum { VISCOUS, NEARLY_INVISCID, REGIMES } regime;

/* Both degrees get the same nodes. Three dimensions stop earlier, most of all in time. */
static refinements runs_of(arena *pool, regime r, const member *m) {
  const int first = (m->dim == 2 ? 3 : 2) - m->degree;
  const bool stops_early = m->dim == 3 && r == NEARLY_INVISCID;
  return (refinements){arena_format(pool, "%s/%s", r == VISCOUS ? "viscous" : "inviscid", m->name),
                       m->label,
                       m->degree,
                       first,
                       .last_quick = first + (m->dim == 2 ? 2 : 1),
                       .last = first + (stops_early ? 2 : 3)};
}

static void plan_runs(plan *p) {
  for (regime r = 0; r < REGIMES; r++)
    for (const member *m = family; m < family + MEMBERS; m++) {
      const refinements runs = runs_of(&p->pool, r, m);
      for (int refine = runs.first; refine <= runs.last; refine++) {
        job *j = refinements_plan(p, &runs, refine, member_case_file(m));
        member_set(p, j, m);
        if (r == VISCOUS)
          continue;
        make_growing(p, j, "bdf2");
        PLAN_SET(p, j, "fluid.viscosity=1e-6");
      }
    }
}

static void judge_inviscid_order(study_record *record, const refinements *r) {
  const double theory = r->degree + 0.5;
  judge_claim(record,
              (claim){name_under(record, r->name, "order-l2"),
                      TEXT(record,
                           "%s, nearly inviscid: the velocity converges in L2 with order %g or "
                           "better",
                           r->label, theory),
                      "streamline diffusion's theory", ABOVE, .expected = theory - 0.25,
                      .basis = "Midway to the order of a method without stabilisation.",
                      .measured = refinements_order(record, r, "error.velocity_l2"),
                      .needs = finest_solved_run(record, r->name, r->last)});
}

static void plot_dimension(study_record *record, int dim, const refinements runs[], int count) {
  json_t *plot = plot_velocity_errors(record,
                                      (heading){TEXT(record, "errors-%dd", dim),
                                                TEXT(record, "Error against unknowns in %dD", dim)},
                                      runs, count, AGAINST_UNKNOWNS);
  for (int order = 2; order <= 3; order++)
    plot_slope(plot, TEXT(record, "order %d", order), -(double)order / dim);
  plot_velocity_errors(record,
                       (heading){TEXT(record, "time-%dd", dim),
                                 TEXT(record, "Error against time in %dD", dim),
                                 "Of the viscous flow. Each solve was timed on this machine, "
                                 "while others ran beside it."},
                       runs, count, AGAINST_SECONDS);
}

static void judge(study_record *record) {
  refinements runs[REGIMES][MEMBERS];
  for (regime r = 0; r < REGIMES; r++)
    for (int k = 0; k < MEMBERS; k++) {
      runs[r][k] = runs_of(&record->pool, r, &family[k]);
      (r == VISCOUS ? judge_viscous_orders : judge_inviscid_order)(record, &runs[r][k]);
    }
  tabulate_orders(record, (heading){"viscous", "Viscous: μ = 0.1, steady"}, runs[VISCOUS], MEMBERS);
  tabulate_orders(record, (heading){"inviscid", "Nearly inviscid: μ = 1e-6, at t = 0.3"},
                  runs[NEARLY_INVISCID], MEMBERS);
  plot_dimension(record, 2, runs[VISCOUS], PLANAR_MEMBERS);
  plot_dimension(record, 3, runs[VISCOUS] + PLANAR_MEMBERS, MEMBERS - PLANAR_MEMBERS);
}

const study elements_study = {
    .name = "elements",
    .title = "The eight elements",
    .summary = "the orders of every element, and what accuracy costs with each",
    .problem = "A manufactured flow crosses and shears six types of boundary of a square or a "
               "cube, whose cells are distorted. The viscous flow is steady. The nearly inviscid "
               "one grows linearly in time, so that all its error is the mesh's too.",
    .plan = plan_runs,
    .judge = judge};
