/* Each kind of wall, with each enforcement, from viscous to inviscid flow. */
#include "benchmarks/enforcement/parts.h"
#include "verify/accuracy/variant_table.h"

const char *const enforcement_names[METHODS] = {"weak", "strong", "dirichlet", "weak-curve"};

static const struct {
  const char *name, *title, *case_file, *remark;
} kinds[WALL_KINDS] = {
    {"straight", "Straight walls", "benchmarks/enforcement/case.yaml",
     "A resolved flow between resting walls, on 768 cells."},
    {"curved", "Curved walls", "benchmarks/enforcement/curved.yaml",
     "Couette flow between circles, on 768 cells. The walls turn with the flow, but rest if μ = 0; "
     "the leak then includes the angle between circle and polygon. "
     "weak-curve is weak with method.normals: curve."},
    {"cornered", "A re-entrant corner", "benchmarks/enforcement/cornered.yaml",
     "Potential flow, on 768 cells. Its speed is infinite at the corner, and at small viscosities "
     "every method separates there: the errors say how much."},
    {"layer", "An unresolved boundary layer", "benchmarks/enforcement/layer.yaml",
     "Suction through a wall, on 768 cells of size 1/16. The layer's thickness is μ; one far "
     "thinner than a cell escapes the error's quadrature too."},
    {"slipping", "Curved walls that slip", "benchmarks/enforcement/slipping.yaml",
     "Couette flow between circles with the slip lengths 0.5 and 2, on 768 cells. "
     "Dirichlet enforcement fixes only the normal velocity here, as strong does. weak-smooth is "
     "weak with "
     "method.normals: smooth, which a viscous fluid has on such walls anyway."}};

static const double viscosities[] = {1, 0.1, 0.01, 1e-3, 1e-4, 1e-6, 0};

static const struct {
  const char *title, *value;
} measures[] = {{"velocity error", "error.velocity_l2"},
                {"pressure error", "error.pressure_l2"},
                {"oscillation", "oscillation"},
                {"leak", "leak"}};

static bool is_curved(wall_kind kind) { return kind == CURVED || kind == SLIPPING; }

static method methods_for(wall_kind kind) { return is_curved(kind) ? METHODS : WEAK_ON_CURVE; }

static const char *const *names_for(wall_kind kind) {
  static const char *const with_smooth[METHODS] = {"weak", "strong", "dirichlet", "weak-smooth"};
  return kind == SLIPPING ? with_smooth : enforcement_names;
}

const char *enforcement_run(arena *pool, wall_kind kind, double viscosity, method m) {
  return arena_format(pool, "%s/mu-%g/%s", kinds[kind].name, viscosity, names_for(kind)[m]);
}

job *enforcement_job(plan *p, const char *name, wall_kind kind, double viscosity, method m) {
  job *j = plan_add(p, name, kinds[kind].case_file);
  PLAN_SET(p, j, "constants.mu=%g", viscosity);
  if (m == WEAK_ON_CURVE)
    PLAN_SET(p, j, "method.normals=%s", kind == SLIPPING ? "smooth" : "curve");
  else
    PLAN_SET(p, j, "method.enforcement=%s", names_for(kind)[m]);
  return j;
}

static double pictured_viscosity(wall_kind kind) { return kind == CORNERED ? 0.01 : 1e-4; }

void enforcement_plan_sweep(plan *p) {
  for (wall_kind kind = 0; kind < WALL_KINDS; kind++)
    for (const double *mu = viscosities; mu < viscosities + COUNT(viscosities); mu++)
      for (method m = 0; m < methods_for(kind); m++)
        enforcement_job(p, enforcement_run(&p->pool, kind, *mu, m), kind, *mu, m)->pictured =
            (kind == CORNERED || kind == LAYER) && *mu == pictured_viscosity(kind);
}

double enforcement_on_walls(study_record *record, const char *run, const char *value) {
  const run_view entry = run_named(record, run);
  double largest = value_in(&entry, "energy") * 0; /* NaN if there are no values */
  FOR_NAMES(name, entry.values)
    if (starts_with(name, "oscillation.")) /* only walls have one */
      largest =
          worse(largest, fabs(value_in(&entry, TEXT(record, "%s%s", value, strchr(name, '.')))));
  return largest;
}

static double measure_of(study_record *record, wall_kind kind, double viscosity, method m,
                         int measure) {
  const char *run = enforcement_run(&record->pool, kind, viscosity, m),
             *value = measures[measure].value;
  return starts_with(value, "error.") ? run_value(record, run, value)
                                      : enforcement_on_walls(record, run, value);
}

static const char *least_methods(study_record *record, wall_kind kind, double viscosity,
                                 int measure) {
  const double noise = 1e-9; /* the solver's tolerance; speeds and lengths are about 1 */
  if (is_curved(kind) && viscosity == 0 && strcmp(measures[measure].value, "leak") == 0)
    return "not ranked"; /* it is mostly the polygon's angle */
  double measured[METHODS];
  for (method m = 0; m < methods_for(kind); m++)
    measured[m] = measure_of(record, kind, viscosity, m, measure);
  return names_of_least(record, (int)methods_for(kind), names_for(kind), measured, noise);
}

/* Such as "weak for μ from 1 to 0.01; alike for μ = 0". */
static const char *least_methods_in_words(study_record *record, wall_kind kind, int measure) {
  const char *words = "";
  for (int first = 0, last = 0; first < COUNT(viscosities); first = ++last) {
    const char *names = least_methods(record, kind, viscosities[first], measure);
    while (last + 1 < COUNT(viscosities) &&
           strcmp(names, least_methods(record, kind, viscosities[last + 1], measure)) == 0)
      last++;
    words =
        TEXT(record, "%s%s%s for μ %s", words, first ? "; " : "", *names ? names : "unknown",
             first == last ? TEXT(record, "= %g", viscosities[first])
                           : TEXT(record, "from %g to %g", viscosities[first], viscosities[last]));
  }
  return words;
}

static void tabulate_winners(study_record *record) {
  json_t *table =
      table_add(record, (heading){"winners", "Where each wins",
                                  "Those within 10% of the least are named, unless all are."});
  table_column(table, NULL, "walls", WORDS, 0);
  table_column(table, NULL, "μ", GENERAL, 3);
  for (int k = 0; k < COUNT(measures); k++)
    table_column(table, NULL, measures[k].title, WORDS, 0);
  for (wall_kind kind = 0; kind < WALL_KINDS; kind++)
    for (const double *mu = viscosities; mu < viscosities + COUNT(viscosities); mu++) {
      table_text(table, kinds[kind].name);
      table_number(table, *mu);
      for (int k = 0; k < COUNT(measures); k++)
        table_text(table, least_methods(record, kind, *mu, k));
    }
}

/* Two measures, from the first on. */
static void tabulate(study_record *record, wall_kind kind, heading h, int first) {
  json_t *table = table_add(record, h);
  table_column(table, NULL, "μ", GENERAL, 3);
  for (int k = first; k < first + 2; k++)
    for (method m = 0; m < methods_for(kind); m++)
      table_column(table, measures[k].title, names_for(kind)[m], SCIENTIFIC, 1);
  for (const double *mu = viscosities; mu < viscosities + COUNT(viscosities); mu++) {
    table_number(table, *mu);
    for (int k = first; k < first + 2; k++)
      for (method m = 0; m < methods_for(kind); m++)
        table_number(table, measure_of(record, kind, *mu, m, k));
  }
}

static void plot(study_record *record, wall_kind kind) {
  enum { VISCOUS = COUNT(viscosities) - 1 };
  json_t *figure =
      plot_add(record, (heading){kinds[kind].name, kinds[kind].title, "μ = 0 is in the table."},
               (axis){"μ", LOGARITHMIC}, (axis){"velocity error, L2", LOGARITHMIC});
  for (method m = 0; m < methods_for(kind); m++) {
    double errors[VISCOUS];
    for (int k = 0; k < VISCOUS; k++)
      errors[k] = measure_of(record, kind, viscosities[k], m, 0);
    plot_curve(figure, names_for(kind)[m], OURS, (int)m, VISCOUS, viscosities, errors);
  }
}

static void picture(study_record *record, wall_kind kind, flow_options view) {
  const double mu = pictured_viscosity(kind);
  json_t *figure = flow_add(record,
                            (heading){TEXT(record, "%s-flow", kinds[kind].name),
                                      TEXT(record, "%s, with μ = %g", kinds[kind].title, mu)},
                            view);
  for (method m = 0; m < methods_for(kind); m++)
    flow_panel(record, figure, names_for(kind)[m], enforcement_run(&record->pool, kind, mu, m),
               at_end);
}

void enforcement_present_sweep(study_record *record) {
  tabulate_winners(record);
  for (wall_kind kind = 0; kind < WALL_KINDS; kind++) {
    add_finding(record, "%s, least velocity error: %s.", kinds[kind].title,
                least_methods_in_words(record, kind, 0));
    const char *name = kinds[kind].name, *title = kinds[kind].title;
    tabulate(record, kind,
             (heading){TEXT(record, "%s-errors", name), TEXT(record, "%s: errors", title),
                       kinds[kind].remark},
             0);
    tabulate(record, kind,
             (heading){TEXT(record, "%s-walls", name), TEXT(record, "%s: at the wall", title)}, 2);
    plot(record, kind);
  }
  picture(record, CORNERED, (flow_options){SPEED, STREAMLINES, 3});
  picture(record, LAYER, (flow_options){VELOCITY_X, NO_LINES, 3, {1.5, 0, 2, 0.4}});
}
