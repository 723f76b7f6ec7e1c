/* NACA 0012 in steady laminar flow: its forces, and the stresses along its chord. */
#include "benchmarks/estimates.h"
#include "benchmarks/studies.h"

static const publication kouser = {
    "Kouser et al. (2021), as digitised for an example of Lethe", 0.03,
    "The published values are read from a plot, in steps of 1.4% of the drag, and have the errors "
    "of their own mesh and domain."};

/* The smoother foil has other cells, whose error must be small for its own effect to show. */
static const variation variations[MOST_VARIATIONS] = {
    {"far", "twice the domain", 2, {"mesh.file=foil-far.msh"}},
    {"smooth", "twice the parabolas", 3, {"mesh.file=foil-smooth.msh"}}};

static const char foil[] = "benchmarks/naca/case.yaml";

enum { DRAG, LIFT, MOMENT, COEFFICIENTS };

static const measurand coefficients[COEFFICIENTS] = {
    [DRAG] = {"drag", "drag coefficient"},
    [LIFT] = {"lift", "lift coefficient"},
    [MOMENT] = {"pitching_moment", "moment coefficient"}};

typedef struct {
  mesh_series meshes;
  double published[COEFFICIENTS]; /* or NaN */
} flow;

#define OMITTED                                                                                    \
  {                                                                                                \
    .has = { [OMITS_GEOMETRY] = true, [OMITS_SINGULARITY] = true }                                 \
  }

enum { LEVEL, INCLINED, FLOWS };

static const flow flows[FLOWS] = {
    [LEVEL] = {{"0-degrees", "At 0°", foil, "constants.degrees=0", 1, 3, 4, variations, OMITTED},
               {0.121, NAN, NAN}},
    [INCLINED] = {{"5-degrees", "At 5°", foil, "constants.degrees=5", 1, 3, 4, variations, OMITTED},
                  {0.130, 0.247, NAN}}};

static void plan_runs(plan *p) {
  for (int k = 0; k < FLOWS; k++)
    mesh_series_plan(p, &flows[k].meshes);
}

/* Returns the lift. */
static estimate judge_flow(study_record *record, json_t *table, const flow *f) {
  estimate found[COEFFICIENTS];
  for (int k = 0; k < COEFFICIENTS; k++) {
    found[k] = estimate_of(record, &f->meshes, coefficients[k]);
    estimate_row(table, &f->meshes, &found[k], f->published[k]);
    if (!isnan(f->published[k]))
      judge_estimate(record, &found[k], &kouser, f->published[k]);
  }
  tabulate_levels(record, COEFFICIENTS, found);
  return found[LIFT];
}

static void judge_symmetry(study_record *record, const estimate *lift) {
  judge_claim(
      record,
      (claim){"0-degrees/lift", "At 0°: the lift is zero within its error bar", "symmetry", WITHIN,
              .expected = 0, .tolerance = lift->bar,
              .basis = "The foil is symmetric and the mesh is not, so all the lift is error.",
              .measured = lift->value, .needs = run_for_bar(record, lift->of)});
}

static sequence part_of(sequence whole, int first, int end) {
  return (sequence){end - first, whole.at + first};
}

/* The wall runs from the leading edge over the upper side, and back along the lower one. The
 * stresses are infinite at the trailing edge, so its last hundredth of the chord is left out. */
static void plot_sides(study_record *record, json_t *plot, const flow *f, surface_column column,
                       const double factors[2]) {
  const run_view run = run_named(record, pictured_run(record, &f->meshes));
  const sequence x = run_surface(record, &run, "foil", SURFACE_X);
  const sequence stress = run_surface(record, &run, "foil", column);
  const double last_shown = 0.99;
  int upper_end = 0, lower_start = x.count;
  while (upper_end < x.count && x.at[upper_end] <= last_shown)
    upper_end++;
  while (lower_start > 0 && x.at[lower_start - 1] <= last_shown)
    lower_start--;
  const bool is_level = f == &flows[LEVEL];
  plot_sequences(plot, is_level ? "0°, either side" : "5°, upper side", is_level ? DASHED : LINE,
                 is_level ? 2 : 0, part_of(x, 0, upper_end),
                 sequence_times(record, part_of(stress, 0, upper_end), factors[0]));
  if (!is_level && x.count > 0)
    plot_sequences(plot, "5°, lower side", LINE, 1, part_of(x, lower_start, x.count),
                   sequence_times(record, part_of(stress, lower_start, x.count), factors[1]));
}

static void draw(study_record *record) {
  const axis chord = {"x, in chords"};
  json_t *pressure = plot_add(record, (heading){"pressure", "The pressure along the chord"}, chord,
                              (axis){"pressure coefficient"});
  json_t *friction =
      plot_add(record,
               (heading){"friction", "The friction along the chord",
                         "It is positive where it points along the wall to the trailing edge."},
               chord, (axis){"friction coefficient"});
  json_t *figure = flow_add(record, (heading){"flow", "The flow around the foil"},
                            (flow_options){SPEED, STREAMLINES, .window = {-0.3, -0.3, 1.7, 0.35}});
  for (const flow *f = flows; f < flows + FLOWS; f++) {
    plot_sides(record, pressure, f, SURFACE_P, (const double[]){2, 2});
    plot_sides(record, friction, f, SURFACE_SHEAR, (const double[]){2, -2});
    flow_panel(record, figure, f->meshes.title, pictured_run(record, &f->meshes), at_end);
  }
}

static void judge(study_record *record) {
  json_t *table = estimate_table(
      record,
      (heading){"values", "The forces on the foil",
                "The bar is that of the mesh alone. The moment is about the quarter chord, and "
                "positive if it raises the nose."},
      &flows->meshes);
  const estimate level_lift = judge_flow(record, table, &flows[LEVEL]);
  judge_symmetry(record, &level_lift);
  judge_flow(record, table, &flows[INCLINED]);
  draw(record);
}

const study naca_study = {
    .name = "naca",
    .title = "NACA 0012",
    .summary = "drag, lift and the stresses along the chord at Reynolds number 1000",
    .problem = "The foil has the chord 1 and a closed trailing edge, and each of its sides is made "
               "of 24 parabolas. It lies in a square of ±50 chords, with the stream given on three "
               "sides and an outflow on the fourth. The stream has the speed 1 and arrives at 0° "
               "or 5°, and μ = 0.001. The flow is solved as steady, with P2 on 654 triangles that "
               "are refined one to four times.",
    .plan = plan_runs,
    .judge = judge};
