/* Figures 6 to 8: what the outlet does to the eddies behind the cylinder. */
#include "benchmarks/cylinder/wake.h"

static const double height = 4.1, rear = 2.5, cut = 3.1;

void cylinder_watch_wake(plan *p, job *j, double outlet) {
  PLAN_SET(p, j, "profiles.cut={from: [%g, 0], to: [%g, H]}", cut, cut);
  PLAN_SET(p, j, "profiles.outlet={from: [%g, 0], to: [%g, H]}", outlet, outlet);
  PLAN_SET(p, j, "profiles.wake={from: [%g, 2], to: [6, 2]}", rear + 0.1);
  j->pictured = true;
}

void cylinder_plan_wake(plan *p) {
  job *j = plan_add(p, run_name(&p->pool, "outlet-6-do-nothing", PICTURED),
                    "benchmarks/cylinder/case.yaml");
  PLAN_SET(p, j, "mesh.file=outlet-6.msh");
  PLAN_SET(p, j, "mesh.refine=%d", PICTURED);
  PLAN_SET(p, j, "boundaries.outlet.type=do-nothing");
}

static const char *run_of(study_record *record, const char *outlet) {
  return run_name(&record->pool, TEXT(record, "outlet-%s", outlet), PICTURED);
}

/* The mean angle between the re-entering flow and the outlet's normal, in degrees. */
static double angle_of_entry(study_record *record, const char *outlet) {
  const sequence vx = run_profile(record, run_of(record, outlet), "outlet", "vx");
  const sequence vy = run_profile(record, run_of(record, outlet), "outlet", "vy");
  double along = 0, across = 0;
  for (int i = 0; i < vx.count; i++)
    if (vx.at[i] < 0) {
      along -= vx.at[i];
      across += fabs(vy.at[i]);
    }
  return atan(across / along) * 180 / M_PI;
}

static void judge_flows(study_record *record) {
  const char *full = run_of(record, "22"),
             *visible = "A twentieth of the largest speed shows in a picture.";
  const char *upright = "A slant of 5° is about what the eye detects.";
  const double wake_end = sequence_first_root(run_profile(record, full, "wake", "x"),
                                              run_profile(record, full, "wake", "vx"));
  const sequence poiseuille = run_profile(record, run_of(record, "6"), "outlet", "y");
  for (int i = 0; i < poiseuille.count; i++)
    poiseuille.at[i] *= 6 * (height - poiseuille.at[i]) / (height * height);
  const claim claims[] = {
      {"cut-in-the-middle",
       "The outlet at 3.1 cuts the recirculation near its middle: the fraction of its length "
       "that is kept",
       "§5.2.2", WITHIN, .expected = 0.5, .tolerance = 0.25,
       .basis = "The paper says approximately; this is the middle half.",
       .measured = (cut - rear) / (wake_end - rear)},
      {"coincides",
       "Without backflow, at 6, the outflow condition gives do-nothing's drag: their ratio",
       "§5.2.2", WITHIN, .expected = 1, .tolerance = 1e-5,
       .basis = "They then differ only by a consistent term, which must be far below this mesh's "
                "error of 1e-3.",
       .measured = run_value(record, run_of(record, "6"), "drag") /
                   run_value(record, run_of(record, "6-do-nothing"), "drag")},
      {"not-poiseuille",
       "The profile at 6 is not yet Poiseuille's: their largest relative difference", "§5.2.2",
       ABOVE, .expected = 0.05, .basis = visible,
       .measured =
           sequence_distance(poiseuille, run_profile(record, run_of(record, "6"), "outlet", "vx"))},
      {"cut-matters",
       "The cut changes the flow: the largest relative difference from the long channel's vx at x "
       "= 3.1",
       "Figure 7", ABOVE, .expected = 0.05, .basis = visible,
       .measured = sequence_distance(run_profile(record, full, "cut", "vx"),
                                     run_profile(record, run_of(record, "3.1"), "cut", "vx"))},
      {"perpendicular",
       "With the outflow condition fluid re-enters at right angles: its mean slant in degrees",
       "Figure 8", BELOW, .expected = 5, .basis = upright,
       .measured = angle_of_entry(record, "3.1")},
      {"slanted", "With do-nothing fluid re-enters at a slant: its mean in degrees", "Figure 8",
       ABOVE, .expected = 5, .basis = upright,
       .measured = angle_of_entry(record, "3.1-do-nothing")}};
  judge_claims(record, claims, COUNT(claims));
}

static void overlay(study_record *record, heading h, flow_options view, const char *other_label,
                    const char *other) {
  json_t *figure = flow_add(record, h, view);
  flow_panel(record, figure, "outflow at 3.1", run_of(record, "3.1"), at_end);
  flow_panel(record, figure, other_label, run_of(record, other), at_end);
}

static void picture_flows(study_record *record) {
  static const char *const outlets[] = {"3.1", "4", "6"};
  const char *same_seeds = "Both sets of lines pass through the same points.";
  json_t *figure = flow_add(record,
                            (heading){"figure-6a", "Figure 6(a): the long channel",
                                      "Speed and streamlines at refinement 4."},
                            (flow_options){SPEED, STREAMLINES});
  flow_panel(record, figure, "", run_of(record, "22"), at_end);
  figure = flow_add(record,
                    (heading){"figure-6b-d", "Figure 6(b–d): the short channels",
                              "The paper calls the first two 4 and 5 long."},
                    (flow_options){SPEED, STREAMLINES, COUNT(outlets), {0, 0, 6, height}});
  for (int k = 0; k < COUNT(outlets); k++)
    flow_panel(record, figure, TEXT(record, "outlet at %s", outlets[k]), run_of(record, outlets[k]),
               at_end);
  overlay(record,
          (heading){"figure-7", "Figure 7: streamlines in the shortest and the longest channel",
                    same_seeds},
          (flow_options){NO_COLOUR, .window = {1.3, 1.1, cut, 2.9}}, "outflow at 22", "22");
  overlay(record,
          (heading){"figure-8a", "Figure 8(a): outflow and do-nothing in the shortest channel",
                    same_seeds},
          (flow_options){NO_COLOUR, .window = {1.3, 1.1, cut, 2.9}}, "do-nothing",
          "3.1-do-nothing");
  overlay(record, (heading){"figure-8b", "Figure 8(b): where the fluid re-enters", same_seeds},
          (flow_options){NO_COLOUR, .window = {2.3, 1.6, cut, 2.4}}, "do-nothing",
          "3.1-do-nothing");
}

static void plot_cut(study_record *record) {
  static const char *const outlets[][2] = {
      {"3.1", "outflow at 3.1"}, {"3.1-do-nothing", "do-nothing at 3.1"}, {"22", "outflow at 22"}};
  json_t *plot = plot_add(record,
                          (heading){"cut", "The velocity along x = 3.1",
                                    "Where it is negative, fluid re-enters the shortest channel."},
                          (axis){"y", LINEAR}, (axis){"vx", LINEAR});
  for (int k = 0; k < COUNT(outlets); k++)
    plot_sequences(plot, outlets[k][1], k == 1 ? DASHED : LINE, k,
                   run_profile(record, run_of(record, outlets[k][0]), "cut", "y"),
                   run_profile(record, run_of(record, outlets[k][0]), "cut", "vx"));
}

void cylinder_judge_wake(study_record *record) {
  judge_flows(record);
  picture_flows(record);
  plot_cut(record);
}
