/* The sensitivity to Nitsche's γ, in steady flow. */
#include "benchmarks/enforcement/parts.h"

static const double gammas[] = {1, 2, 5, 10, 100, 1e3, 1e4};
enum { GAMMAS = COUNT(gammas), LAST = GAMMAS - 1 };

static const struct {
  const char *name, *title;
  wall_kind kind;
  double viscosity;
} flows[] = {{"straight", "straight walls with μ = 1", STRAIGHT, 1},
             {"layer", "the layer with μ = 0.001", LAYER, 1e-3}};

static const char *name_of(arena *pool, int flow, int gamma, method m) {
  return arena_format(pool, "%s/gamma-%g/%s", flows[flow].name, gammas[gamma],
                      enforcement_names[m]);
}

void enforcement_plan_penalty(plan *p) {
  for (int flow = 0; flow < COUNT(flows); flow++)
    for (int g = 0; g < GAMMAS; g++)
      for (method m = WEAK; m <= DIRICHLET; m++) {
        job *j = enforcement_job(p, name_of(&p->pool, flow, g, m), flows[flow].kind,
                                 flows[flow].viscosity, m);
        PLAN_SET(p, j, "time=null");
        PLAN_SET(p, j, "method.gamma=%g", gammas[g]);
      }
}

static double error_of(study_record *record, int flow, int gamma, method m) {
  return run_value(record, name_of(&record->pool, flow, gamma, m), "error.velocity_l2");
}

static double leak_of(study_record *record, int flow, int gamma) {
  return enforcement_on_walls(record, name_of(&record->pool, flow, gamma, WEAK), "leak");
}

static void tabulate(study_record *record) {
  json_t *table =
      table_add(record, (heading){"gamma", "The sensitivity to γ",
                                  "Velocity errors in L2, and the weak method's leak."});
  table_column(table, NULL, "γ", GENERAL, 6);
  for (int flow = 0; flow < COUNT(flows); flow++)
    for (method m = WEAK; m <= DIRICHLET + 1; m++)
      table_column(table, flows[flow].title, m > DIRICHLET ? "leak" : enforcement_names[m],
                   SCIENTIFIC, 2);
  for (int g = 0; g < GAMMAS; g++) {
    table_number(table, gammas[g]);
    for (int flow = 0; flow < COUNT(flows); flow++)
      for (method m = WEAK; m <= DIRICHLET + 1; m++)
        table_number(table,
                     m > DIRICHLET ? leak_of(record, flow, g) : error_of(record, flow, g, m));
  }
}

static void present(study_record *record, int flow) {
  json_t *plot = plot_add(record,
                          (heading){TEXT(record, "gamma-%s", flows[flow].name),
                                    TEXT(record, "γ on %s", flows[flow].title)},
                          (axis){"γ", LOGARITHMIC}, (axis){"velocity error, L2", LINEAR});
  double errors[DIRICHLET + 1][GAMMAS];
  for (method m = WEAK; m <= DIRICHLET; m++) {
    for (int g = 0; g < GAMMAS; g++)
      errors[m][g] = error_of(record, flow, g, m);
    plot_curve(plot, enforcement_names[m], OURS, (int)m, GAMMAS, gammas, errors[m]);
  }
  int best = 0;
  for (int g = 1; g < GAMMAS; g++)
    best = errors[WEAK][g] < errors[WEAK][best] ? g : best;
  add_finding(record,
              "On %s, the weak method's error is least for γ = %g, and varies by a factor %.3g "
              "between γ = %g and %g.",
              flows[flow].title, gammas[best],
              sequence_max((sequence){GAMMAS, errors[WEAK]}) / errors[WEAK][best], gammas[0],
              gammas[LAST]);
}

void enforcement_judge_penalty(study_record *record) {
  tabulate(record);
  for (int flow = 0; flow < COUNT(flows); flow++)
    present(record, flow);
  const claim claims[] = {
      {"gamma/leak",
       "Where the elements can meet the data, as in the layer, the weak method's leak falls as "
       "1/γ: its order in 1/γ",
       "theory", WITHIN, .expected = 1, .tolerance = 0.25,
       .basis = "Orders differ by halves; the bound lies midway to the next.",
       .measured = observed_order(1 / gammas[LAST - 1], leak_of(record, 1, LAST - 1),
                                  1 / gammas[LAST], leak_of(record, 1, LAST))},
      {"gamma/dirichlet",
       "Dirichlet enforcement does not depend on γ: its error at the largest over that at the "
       "least",
       "theory", WITHIN, .expected = 1, .tolerance = 1e-6,
       .basis = "The solver's tolerance, over an error of about 0.001.",
       .measured = error_of(record, 0, LAST, DIRICHLET) / error_of(record, 0, 0, DIRICHLET)}};
  judge_claims(record, claims, COUNT(claims));
}
