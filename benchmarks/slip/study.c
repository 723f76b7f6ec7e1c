/* Navier's condition on curved walls, against two flows that are known in closed form. */
#include "benchmarks/studies.h"
#include "verify/study/order_claims.h"

static const char *const enforcements[] = {"weak", "strong"};
enum { ENFORCEMENTS = COUNT(enforcements) };

/* Each flow has a series of meshes for each degree and enforcement, in that order. */
enum { SERIES = WF_MAX_DEGREE * ENFORCEMENTS };

typedef struct {
  const char *name, *title, *case_file;
  const char *load, *load_error; /* the names of two of its outputs */
  refinements series[SERIES];
} flow;

static const flow couette = {"couette",
                             "Taylor–Couette flow with ℓ = 0.1",
                             "benchmarks/slip/case.yaml",
                             "torque",
                             "torque_error",
                             {{"couette/p1-weak", "Couette, P1 weak", 1, 1, 3, 4},
                              {"couette/p1-strong", "Couette, P1 strong", 1, 1, 3, 4},
                              {"couette/p2-weak", "Couette, P2 weak", 2, 1, 3, 3},
                              {"couette/p2-strong", "Couette, P2 strong", 2, 1, 3, 3}}};

static const flow sphere = {"sphere",
                            "A sphere without shear",
                            "benchmarks/slip/sphere.yaml",
                            "drag",
                            "drag_error",
                            {{"sphere/p1-weak", "Sphere, P1 weak", 1, 1, 3, 3},
                             {"sphere/p1-strong", "Sphere, P1 strong", 1, 1, 3, 3},
                             {"sphere/p2-weak", "Sphere, P2 weak", 2, 0, 2, 2},
                             {"sphere/p2-strong", "Sphere, P2 strong", 2, 0, 2, 2}}};

/* From a wall to nearly free slip. The penalty's own length d/γ is about 0.0003. */
static const double lengths[] = {0, 1e-4, 1e-3, 0.01, 0.1, 1, 10, 100};
enum { COARSE = 2, FINE = 3 }; /* the refinements on which each is solved */

static const char *sweep_run(arena *pool, double length, int enforcement, int refine) {
  return run_name(pool, arena_format(pool, "length-%g/%s", length, enforcements[enforcement]),
                  refine);
}

static void plan_series(plan *p, const flow *f) {
  for (int k = 0; k < SERIES; k++)
    for (int refine = f->series[k].first; refine <= f->series[k].last; refine++) {
      job *j = refinements_plan(p, &f->series[k], refine, f->case_file);
      PLAN_SET(p, j, "method.enforcement=%s", enforcements[k % ENFORCEMENTS]);
      j->pictured = k == ENFORCEMENTS && refine == f->series[k].last_quick;
      if (f == &sphere) { /* the exact flow takes a length so long that it is none */
        PLAN_SET(p, j, "constants.ell=1e15");
        PLAN_SET(p, j, "boundaries.sphere.length=null");
      }
    }
}

static void plan_runs(plan *p) {
  for (int k = 0; k < COUNT(lengths); k++)
    for (int e = 0; e < ENFORCEMENTS; e++)
      for (int refine = COARSE; refine <= FINE; refine++) {
        job *j = plan_add(p, sweep_run(&p->pool, lengths[k], e, refine), couette.case_file);
        PLAN_SET(p, j, "constants.ell=%g", lengths[k]);
        PLAN_SET(p, j, "method.enforcement=%s", enforcements[e]);
        PLAN_SET(p, j, "mesh.refine=%d", refine);
      }
  plan_series(p, &couette);
  plan_series(p, &sphere);
}

/* ---- The torque, over the slip lengths ---- */

/* 4πμB, as in case.yaml. */
static double exact_torque(double length) { return 4 * acos(-1) * 0.1 * 4 / (3 + 8 * length); }

static double in_sweep(study_record *record, double length, int enforcement, int refine,
                       const char *value) {
  return run_value(record, sweep_run(&record->pool, length, enforcement, refine), value);
}

static double order_in_sweep(study_record *record, double length, int enforcement,
                             const char *error) {
  return observed_order(2, in_sweep(record, length, enforcement, COARSE, error), 1,
                        in_sweep(record, length, enforcement, FINE, error));
}

static void judge_sweep(study_record *record, int e) {
  double least_order = INFINITY, largest_error = 0;
  for (int k = 0; k < COUNT(lengths); k++) {
    least_order = -worse(-least_order, -order_in_sweep(record, lengths[k], e, "error.velocity_l2"));
    largest_error = worse(largest_error, in_sweep(record, lengths[k], e, FINE, "torque_error"));
  }
  const claim claims[] = {
      {TEXT(record, "lengths/%s/order", enforcements[e]),
       TEXT(record,
            "With %s enforcement the velocity has order 2 in L2 at every slip length: the least",
            enforcements[e]),
       "interpolation theory", ABOVE, .expected = 1.75,
       .basis = "Orders differ by halves; the bound lies midway to the next.",
       .measured = least_order},
      {TEXT(record, "lengths/%s/torque", enforcements[e]),
       TEXT(record,
            "With %s enforcement the torque is right at every slip length: its largest relative "
            "error",
            enforcements[e]),
       "the exact flow", BELOW, .expected = 0.01,
       .basis =
           "A condition on ∂n v in place of the shear misses the torque by 9% at ℓ = 0.1, and a "
           "force without the transposed gradient by 37% at ℓ = 0.",
       .measured = largest_error}};
  judge_claims(record, claims, COUNT(claims));
}

static void present_sweep(study_record *record) {
  json_t *table = table_add(record, (heading){"lengths", "The torque on the inner cylinder",
                                              "With P1 elements. The order is that of the error."});
  table_column(table, NULL, "Slip length", GENERAL, 3);
  table_column(table, NULL, "Exact", GENERAL, 6);
  for (int e = 0; e < ENFORCEMENTS; e++) {
    table_column(table, enforcements[e], "Torque", GENERAL, 6);
    table_column(table, enforcements[e], "Relative error", SCIENTIFIC, 1);
    table_column(table, enforcements[e], "Order", FIXED, 2);
  }
  double exact[COUNT(lengths)], torques[ENFORCEMENTS][COUNT(lengths)];
  for (int k = 0; k < COUNT(lengths); k++) {
    table_number(table, lengths[k]);
    table_number(table, exact[k] = exact_torque(lengths[k]));
    for (int e = 0; e < ENFORCEMENTS; e++) {
      table_number(table, torques[e][k] = in_sweep(record, lengths[k], e, FINE, "torque"));
      table_number(table, in_sweep(record, lengths[k], e, FINE, "torque_error"));
      table_number(table, order_in_sweep(record, lengths[k], e, "torque_error"));
    }
  }
  json_t *plot =
      plot_add(record, (heading){"torque", "Torque against slip length", "ℓ = 0 is in the table."},
               (axis){"slip length ℓ", LOGARITHMIC}, (axis){"torque", LOGARITHMIC});
  plot_curve(plot, "exact", PUBLISHED, ENFORCEMENTS, COUNT(lengths) - 1, lengths + 1, exact + 1);
  for (int e = 0; e < ENFORCEMENTS; e++)
    plot_curve(plot, enforcements[e], e ? DASHED : LINE, e, COUNT(lengths) - 1, lengths + 1,
               torques[e] + 1);
}

/* ---- Orders ---- */

static double finest_value(study_record *record, const refinements *r, const char *value) {
  return run_value(record, finest_solved_run(record, r->name, r->last), value);
}

static void judge_flow(study_record *record, const flow *f) {
  json_t *table =
      table_add(record, (heading){TEXT(record, "%s-%s", f->name, f->load),
                                  TEXT(record, "%s: the %s", f->title, f->load),
                                  "On the finest mesh. The order is that of the error."});
  table_column(table, NULL, "Element", WORDS, 0);
  table_column(table, NULL, f->load, GENERAL, 7);
  table_column(table, NULL, "Relative error", SCIENTIFIC, 1);
  table_column(table, NULL, "Order", FIXED, 2);
  for (const refinements *r = f->series; r < f->series + SERIES; r++) {
    const double order = refinements_order(record, r, f->load_error);
    table_text(table, r->label);
    table_number(table, finest_value(record, r, f->load));
    table_number(table, finest_value(record, r, f->load_error));
    table_number(table, order);
    judge_viscous_orders(record, r);
    judge_claim(record,
                (claim){name_under(record, r->name, f->load),
                        TEXT(record, "%s: the %s converges with order %d or better", r->label,
                             f->load, r->degree + 1),
                        "the exact flow", ABOVE, .expected = r->degree + 0.75,
                        .basis = "Orders differ by halves; the bound lies midway to the next.",
                        .measured = order});
  }
  tabulate_orders(
      record, (heading){TEXT(record, "%s-errors", f->name), TEXT(record, "%s: errors", f->title)},
      f->series, SERIES);
  plot_velocity_errors(record, (heading){TEXT(record, "%s-orders", f->name), f->title}, f->series,
                       SERIES, AGAINST_UNKNOWNS);
  compare_enforcement(
      record,
      (enforcement_row){f->name, TEXT(record, "%s, error of the %s with P1", f->name, f->load),
                        finest_value(record, &f->series[0], f->load_error),
                        finest_value(record, &f->series[1], f->load_error)});
}

static void picture(study_record *record, const flow *f, const char *title) {
  const refinements *r = &f->series[ENFORCEMENTS];
  flow_panel(record,
             flow_add(record, (heading){TEXT(record, "%s-flow", f->name), title},
                      (flow_options){SPEED, STREAMLINES}),
             "", run_name(&record->pool, r->name, r->last_quick), at_end);
}

static void judge(study_record *record) {
  present_sweep(record);
  for (int e = 0; e < ENFORCEMENTS; e++)
    judge_sweep(record, e);
  judge_flow(record, &couette);
  judge_flow(record, &sphere);
  picture(record, &couette, couette.title);
  picture(record, &sphere, "Stokes flow past a sphere without shear");
}

const study slip_study = {
    .name = "slip",
    .title = "Walls that slip",
    .summary =
        "the torque on a cylinder and the drag on a sphere with Navier slip, weak and strong",
    .problem =
        "Two flows along curved walls with a slip length ℓ, on Gmsh meshes of triangles and "
        "tetrahedra. In Taylor–Couette flow a cylinder of radius 1 turns at the rate 1 inside one "
        "of "
        "radius 2 that rests, with μ = 0.1. The torque is 16πμ/(3 + 8ℓ). In Stokes flow past a "
        "sphere "
        "that is free of shear, the drag is 2/3 of that without slip; it is given here as that "
        "share. Strong enforcement fixes the normal velocity at the nodes, and leaves the friction "
        "weak.",
    .plan = plan_runs,
    .judge = judge};
