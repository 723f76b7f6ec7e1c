/* The orders of the time schemes, on a flow that the mesh resolves far better than they do. */
#include "benchmarks/studies.h"
#include "verify/results/convergence_entry.h"

enum { LEVELS = 4, FEWEST_STEPS = 4 };

static const struct {
  const char *name, *label;
  int order;
} schemes[] = {{"bdf2", "BDF2", 2}, {"euler", "Implicit Euler", 1}};

static const char *run_of(arena *pool, int scheme, int level) {
  return arena_format(pool, "%s/steps-%d", schemes[scheme].name, FEWEST_STEPS << level);
}

static void plan_runs(plan *p) {
  for (int s = 0; s < COUNT(schemes); s++)
    for (int level = 0; level < LEVELS; level++) {
      job *j = plan_add(p, run_of(&p->pool, s, level), "benchmarks/taylor-green/case.yaml");
      PLAN_SET(p, j, "time.scheme=%s", schemes[s].name);
      PLAN_SET(p, j, "time.step=1/%d", FEWEST_STEPS << level);
      j->pictured = s == 0 && level == LEVELS - 1;
    }
}

static series errors_of(study_record *record, int scheme) {
  series s = {schemes[scheme].name, "error.velocity_l2", .levels = LEVELS};
  for (int level = 0; level < LEVELS; level++) {
    const char *run = run_of(&record->pool, scheme, level);
    s.h[level] = run_named(record, run).time_step;
    s.values[level] = run_value(record, run, s.quantity);
  }
  return s;
}

static void judge_order(study_record *record, int scheme, const series *s) {
  const convergence c = converge_errors(s->levels, s->h, s->values);
  record_convergence(record, s, c);
  judge_claim(record,
              (claim){name_under(record, s->name, "order"),
                      TEXT(record, "%s: the velocity converges in time with order %d",
                           schemes[scheme].label, schemes[scheme].order),
                      "theory", WITHIN, .expected = schemes[scheme].order, .tolerance = 0.1,
                      .basis = "The error's next term is smaller by about the time step times "
                               "the rate of decay, which is 1/16 here.",
                      .measured = c.order});
}

static void tabulate(study_record *record, const series errors[]) {
  json_t *t = table_add(record, (heading){"convergence", "The velocity's L2 error at t = 1"});
  table_column(t, NULL, "Δt", GENERAL, 4);
  for (int s = 0; s < COUNT(schemes); s++) {
    table_column(t, schemes[s].label, "Error", SCIENTIFIC, 2);
    table_column(t, schemes[s].label, "Order", FIXED, 2);
  }
  for (int k = 0; k < LEVELS; k++) {
    table_number(t, errors->h[k]);
    for (const series *s = errors; s < errors + COUNT(schemes); s++) {
      table_number(t, s->values[k]);
      table_number(t,
                   k ? observed_order(s->h[k - 1], s->values[k - 1], s->h[k], s->values[k]) : NAN);
    }
  }
}

static void draw(study_record *record, const series errors[]) {
  json_t *plot =
      plot_add(record, (heading){"errors", "Convergence in time"}, (axis){"time step", LOGARITHMIC},
               (axis){"velocity's L2 error", LOGARITHMIC});
  for (int s = 0; s < COUNT(schemes); s++) {
    plot_curve(plot, schemes[s].label, OURS, s, LEVELS, errors[s].h, errors[s].values);
    plot_slope(plot, TEXT(record, "order %d", schemes[s].order), schemes[s].order);
  }
  flow_panel(record,
             flow_add(record, (heading){"flow", "The vortex"}, (flow_options){SPEED, STREAMLINES}),
             "", run_of(&record->pool, 0, LEVELS - 1), at_end);
}

static void judge(study_record *record) {
  series errors[COUNT(schemes)];
  for (int s = 0; s < COUNT(schemes); s++) {
    errors[s] = errors_of(record, s);
    judge_order(record, s, &errors[s]);
  }
  tabulate(record, errors);
  draw(record, errors);
}

const study taylor_green_study = {
    .name = "taylor-green",
    .title = "Taylor and Green's vortex",
    .summary = "the orders of BDF2 and implicit Euler in time",
    .problem = "One vortex decays in [0, π]², between four planes of symmetry, with μ = 0.5. It is "
               "followed to t = 1 in 4 to 32 steps. With Q2 on 32² cells the mesh's share of the "
               "velocity's error is below 1%.",
    .plan = plan_runs,
    .judge = judge};
