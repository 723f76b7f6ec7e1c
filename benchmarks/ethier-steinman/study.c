/* The orders of the four elements of three dimensions, on an exact flow that needs no force. */
#include "benchmarks/studies.h"
#include "verify/study/order_claims.h"

enum { HEXAHEDRAL = 2 }; /* the first so many */

static const refinements elements[] = {{"q1", "Q1 hexahedra", 1, 2, 3, 4},
                                       {"q2", "Q2 hexahedra", 2, 1, 2, 3},
                                       {"p1", "P1 tetrahedra", 1, 2, 3, 4},
                                       {"p2", "P2 tetrahedra", 2, 1, 2, 3}};

static const refinements *const pictured = &elements[1];

static void plan_runs(plan *p) {
  for (const refinements *r = elements; r < elements + COUNT(elements); r++)
    for (int refine = r->first; refine <= r->last; refine++) {
      job *j = refinements_plan(p, r, refine, "benchmarks/ethier-steinman/case.yaml");
      PLAN_SET(p, j, "mesh.simplices=%s", r - elements < HEXAHEDRAL ? "false" : "true");
      j->pictured = r == pictured && refine >= r->last_quick;
    }
}

static void judge(study_record *record) {
  for (int k = 0; k < COUNT(elements); k++)
    judge_viscous_orders(record, &elements[k]);
  tabulate_orders(record, (heading){"convergence", "Errors at t = 0.1"}, elements, COUNT(elements));
  json_t *plot = plot_velocity_errors(record, (heading){"errors", "Convergence of the velocity"},
                                      elements, COUNT(elements), AGAINST_UNKNOWNS);
  plot_slope(plot, "order 2", -2.0 / 3);
  plot_slope(plot, "order 3", -1);
  json_t *figure = flow_add(record,
                            (heading){"flow", "The flow in the plane z = 0",
                                      "The other two planes show the same, turned."},
                            (flow_options){SPEED, ARROWS});
  flow_panel(record, figure, "", finest_solved_run(record, pictured->name, pictured->last), at_end);
}

const study ethier_steinman_study = {
    .name = "ethier-steinman",
    .title = "Ethier and Steinman's flow",
    .summary = "the orders of hexahedra and tetrahedra on an exact flow in three dimensions",
    .problem = "An exact solution in [−1, 1]³ with μ = 1, whose velocity is given on all sides. "
               "BDF2 follows it to t = 0.1 in ten steps, on three meshes for each element.",
    .plan = plan_runs,
    .judge = judge};
