/* The drag of a sphere in steady flow: as a body of revolution, and once in three dimensions. */
#include "benchmarks/estimates.h"
#include "benchmarks/studies.h"

static const publication tabata = {
    "Tabata and Itakura (1998), as quoted by others", 0.01,
    "Published computations differ from each other by a few tenths of a percent, and not all give "
    "their domain."};

static const variation wider[MOST_VARIATIONS] = {
    {"far", "twice the domain", 3, {"mesh.file=meridian-far.msh", "constants.R=100"}}};

static const char meridian[] = "benchmarks/sphere/case.yaml";

typedef struct {
  double published_drag;
  mesh_series meshes;
} flow;

enum { RE_20, RE_100, RE_200, FLOWS };

/* At Re 20 there is no eddy to measure. */
static const flow flows[FLOWS] = {
    [RE_20] = {2.724, {"re-20", "Re 20", meridian, "constants.Re=20", 1, 3, 4, wider}},
    [RE_100] = {1.0895,
                {"re-100", "Re 100", meridian, "constants.Re=100", 1, 3, 4, wider,
                 .measures_walls = true}},
    [RE_200] = {0.77176,
                {"re-200", "Re 200", meridian, "constants.Re=200", 1, 3, 4, wider,
                 .measures_walls = true}}};

static const mesh_series quarter = {"quarter", "Re 100 in 3D", "benchmarks/sphere/quarter.yaml",
                                    .last_quick = 1, .last = 2};

static const double radius = 0.5;

static double degrees_from_front(double x, double y) { return atan2(y, -x) * 180 / M_PI; }

/* From the rear of the sphere to where the flow on the axis turns forwards. */
static double eddy_length(study_record *record, const char *run, const measurand *m) {
  (void)m;
  return sequence_first_root(run_profile(record, run, "wake", "x"),
                             run_profile(record, run, "wake", "vx")) -
         radius;
}

static double separation_angle(study_record *record, const char *run, const measurand *m) {
  (void)m;
  const run_view entry = run_named(record, run);
  FOR_REVERSALS(point, separation_in(&entry, "sphere"))
    if (point.kind == SEPARATION)
      return degrees_from_front(point.x, point.y);
  return NAN;
}

/* Those after the drag need an eddy. */
static const measurand measurands[] = {
    {"drag", "drag coefficient"},
    {"eddy_length", "eddy's length", eddy_length},
    {"separation_angle", "separation angle, °", separation_angle}};

static void plan_runs(plan *p) {
  for (int k = 0; k < FLOWS; k++)
    mesh_series_plan(p, &flows[k].meshes);
  mesh_series_plan(p, &quarter);
}

/* Returns the drag. */
static estimate judge_flow(study_record *record, json_t *table, const flow *f) {
  const int count = f->meshes.measures_walls ? COUNT(measurands) : 1;
  estimate found[COUNT(measurands)];
  for (int k = 0; k < count; k++) {
    found[k] = estimate_of(record, &f->meshes, measurands[k]);
    estimate_row(table, &flows->meshes, &found[k], k == 0 ? f->published_drag : NAN);
  }
  judge_estimate(record, found, &tabata, f->published_drag);
  tabulate_levels(record, count, found);
  return found[0];
}

static void compare_dimensions(study_record *record, const estimate *plane, const estimate *solid) {
  judge_claim(record, (claim){"quarter/axisymmetric",
                              "Re 100: the drag in three dimensions is the axisymmetric one",
                              "our axisymmetric solve", WITHIN, .expected = plane->value,
                              .tolerance = plane->bar + solid->bar,
                              .basis = "Both solve one problem in one domain, so their error bars "
                                       "must overlap.",
                              .measured = solid->value, .needs = run_for_bar(record, &quarter)});
  const double distance = fabs(solid->value - plane->value);
  if (distance > solid->bar)
    add_finding(
        record,
        "The drag in three dimensions is %.1e from the axisymmetric one, which is more than "
        "its own bar of %.1e. That bar rests on three coarse meshes, and may be too narrow.",
        distance, solid->bar);
}

static void plot_surface(study_record *record, heading h, const char *label,
                         surface_column column) {
  json_t *plot = plot_add(record, h, (axis){"degrees from the front"}, (axis){label});
  for (int k = 0; k < FLOWS; k++) {
    const run_view run = run_named(record, pictured_run(record, &flows[k].meshes));
    const sequence y = run_surface(record, &run, "sphere", SURFACE_Y);
    const sequence angle =
        sequence_times(record, run_surface(record, &run, "sphere", SURFACE_X), 1);
    for (int i = 0; i < angle.count; i++)
      angle.at[i] = degrees_from_front(angle.at[i], y.at[i]);
    plot_sequences(plot, flows[k].meshes.title, LINE, k, angle,
                   sequence_times(record, run_surface(record, &run, "sphere", column), 2));
  }
}

static void draw(study_record *record) {
  const flow_options close = {SPEED, STREAMLINES, .window = {-1.25, 0, 3.25, 1.25}};
  json_t *figure = flow_add(record, (heading){"flow", "The eddy behind the sphere"}, close);
  for (int k = 0; k < FLOWS; k++)
    flow_panel(record, figure, flows[k].meshes.title, pictured_run(record, &flows[k].meshes),
               at_end);
  flow_panel(record,
             flow_add(record, (heading){"quarter-flow", "Re 100 in 3D: the plane z = 0"}, close),
             "", pictured_run(record, &quarter), at_end);
  plot_surface(record, (heading){"pressure", "The pressure on the sphere"}, "pressure coefficient",
               SURFACE_P);
  plot_surface(
      record, (heading){"friction", "The friction on the sphere", "It is negative under the eddy."},
      "friction coefficient", SURFACE_SHEAR);
}

static void judge(study_record *record) {
  json_t *table = estimate_table(
      record,
      (heading){
          "values", "The sphere",
          "The bar is that of the mesh alone. The eddy's length is in diameters from the rear "
          "of the sphere, and the angle is from its front."},
      &flows->meshes);
  estimate drags[FLOWS];
  for (int k = 0; k < FLOWS; k++)
    drags[k] = judge_flow(record, table, &flows[k]);
  const estimate solid = estimate_of(record, &quarter, measurands[0]);
  estimate_row(table, &flows->meshes, &solid, flows[RE_100].published_drag);
  judge_estimate(record, &solid, &tabata, flows[RE_100].published_drag);
  tabulate_levels(record, 1, &solid);
  compare_dimensions(record, &drags[RE_100], &solid);
  draw(record);
}

const study sphere_study = {
    .name = "sphere",
    .title = "Flow past a sphere",
    .summary = "the drag at Reynolds numbers 20, 100 and 200, axisymmetric and in three dimensions",
    .problem = "A sphere of diameter 1 lies in a stream of speed 1, at the centre of a domain of "
               "radius 50. The stream is given on the front half of that, and the rear half is an "
               "outflow. The flow is solved as axisymmetric, with Q2 on 90 cells that are refined "
               "one to four times. At Reynolds number 100 a quarter of it is also solved in three "
               "dimensions, between two planes of symmetry, on 72 hexahedra that are refined up to "
               "twice. Neither set-up can show whether the flow is stable.",
    .plan = plan_runs,
    .judge = judge};
