/* The paper's §5.3.2: shear flow over a half disc reaches Fraenkel's solution, and leaves it. */
#include "benchmarks/fraenkel/parts.h"
#include "benchmarks/sensitivity/marks.h"

enum { FIRST = 2, VARIED = 3 };
static const double eddy_height = 0.156979; /* of the exact centres */

job *fraenkel_job(plan *p, const char *name, int refine) {
  job *j = plan_add(p, name, "benchmarks/fraenkel/case.yaml");
  PLAN_SET(p, j, "mesh.file=half.msh");
  PLAN_SET(p, j, "mesh.refine=%d", refine);
  return j;
}

static job *add_long_run(plan *p, const char *name, int refine) {
  job *j = fraenkel_job(p, name, refine);
  PLAN_SET(p, j, "exact=null"); /* its norms would take as long as the steps */
  return j;
}

static void plan_runs(plan *p) {
  for (int from_rest = 0; from_rest < 2; from_rest++) {
    job *j = fraenkel_job(p, from_rest ? "from-rest" : "start", LAST);
    PLAN_SET(p, j, "time={step: 0.01, end: 0.01}");
    if (from_rest)
      PLAN_SET(p, j, "initial=null");
    j->pictured = true;
  }
  for (int refine = FIRST; refine <= LAST; refine++) {
    job *j = add_long_run(p, run_name(&p->pool, "half", refine), refine);
    j->slow = refine == LAST;
    j->pictured = refine >= VARIED;
  }
  job *j = add_long_run(p, "implicit-euler", VARIED);
  PLAN_SET(p, j, "time.scheme=euler");
  j = add_long_run(p, "larger", VARIED);
  PLAN_SET(p, j, "mesh.file=larger.msh");
  j->slow = true;
  fraenkel_plan_whole(p);
  fraenkel_plan_normals(p);
  fraenkel_plan_couette(p);
}

/* In per cent of the flow's own L2 norm. */
static double distance_of(study_record *record, const char *run) {
  return 100 * run_value(record, run, "error.velocity_l2") /
         sqrt(2 * run_value(record, run, "energy"));
}

static void judge_start(study_record *record) {
  const double ours = distance_of(record, "start"), from_rest = distance_of(record, "from-rest");
  const char *box = "The exact solution is for the half plane. The box's sides are three radii "
                    "away, where the disc still changes the speed by a few per cent.";
  judge_claim(
      record,
      (claim){
          "start",
          "From the shear flow, Fraenkel's solution is reached by t = 0.01: the L2 distance in %",
          "Figure 12", BELOW, .expected = 5, .basis = box, .measured = ours});
  judge_claim(
      record,
      (claim){"from-rest",
              "From rest, Fraenkel's solution is reached by t = 0.01: the L2 distance in %",
              "§5.3.2", BELOW, .expected = 5, .basis = box, .measured = from_rest,
              .differs = {"By Kelvin's theorem a flow from rest has no vorticity until the inflow "
                          "has carried it in, and Fraenkel's has vorticity −1 everywhere. The run "
                          "must start from v = (y, 0).",
                          30, 60}});
  add_difference(record, "from-rest",
                 "Started from rest, as the paper says, the flow is %.0f%% from Fraenkel's at t = "
                 "0.01: by Kelvin's theorem it has no vorticity yet.",
                 from_rest);
  add_departure(record,
                (departure){"The start of Fraenkel's flow",
                            "The paper starts from rest, and we from the shear flow (y, 0).",
                            TEXT(record,
                                 "At t = 0.01 ours is %.1f%% from the exact solution, and a start "
                                 "from rest %.0f%%. No later claim is tested from rest.",
                                 ours, from_rest),
                            .evidence = ours + from_rest});
  for (int k = 0; k < 2; k++) {
    const char *side = k ? "back" : "front";
    judge_claim(record,
                (claim){TEXT(record, "%s-eddy", side),
                        TEXT(record,
                             "At t = 0.01 there is an eddy at the %s of the disc: the height at "
                             "which vx turns, on the line through the exact centre",
                             side),
                        "Figure 12", WITHIN, .expected = eddy_height, .tolerance = 0.03,
                        .basis = "The size of a cell there.",
                        .measured = sequence_first_root(run_profile(record, "start", side, "y"),
                                                        run_profile(record, "start", side, "vx"))});
  }
}

static void judge_symmetry(study_record *record) {
  const char *run = finest_solved_run(record, "half", LAST);
  const char *const others[] = {run_name(&record->pool, "half", FIRST),
                                run_name(&record->pool, "half", VARIED), "implicit-euler",
                                "larger"};
  double least = INFINITY;
  for (int k = 0; k < COUNT(others); k++)
    least = -worse(-least, -run_value_at(record, others[k], "fore_aft", 2));
  const claim claims[] = {
      {"symmetric",
       "At t = 0.01 the flow is symmetric fore and aft: the largest difference in speed between "
       "mirrored points of y = 0.5, over the largest speed there",
       "Figure 13(a)", BELOW, .measured = run_value(record, "start", "fore_aft")},
      {"asymmetric", "The symmetry fore and aft is lost by t = 2: the asymmetry on y = 0.5",
       "Figure 13(c)", ABOVE, .measured = run_value_at(record, run, "fore_aft", 2)},
      {"always-asymmetric",
       "The symmetry is also lost by t = 2 on coarser meshes, with implicit Euler, and in a box "
       "twice as large: the least asymmetry",
       "§5.3.2", ABOVE, .measured = least, .needs = "larger"},
      {"other-vortices",
       "By t = 4 the flow has other vortices: the fastest backflow on y = 0.5, above the exact "
       "eddies, over the inflow's speed there",
       "Figure 13(d)", ABOVE, .measured = -run_value(record, run, "profile.over.vx.min") / 0.5}};
  for (int k = 0; k < COUNT(claims); k++) {
    claim c = claims[k];
    c.expected = visible_asymmetry;
    c.basis = visible_basis;
    judge_claim(record, c);
  }
}

static void draw(study_record *record) {
  const char *run = finest_solved_run(record, "half", LAST);
  json_t *figure = flow_add(
      record,
      (heading){"figure-12", "Figure 12: Fraenkel's solution and the computed flow",
                "The exact solution is interpolated at the nodes. From rest there are no eddies."},
      (flow_options){SPEED, STREAMLINES, 1, {-2.4, 0, 2.4, 1.2}});
  flow_panel(record, figure, "exact", finest_solved_run(record, "curve", LAST), 0);
  flow_panel(record, figure, "from the shear flow", "start", at_end);
  flow_panel(record, figure, "from rest", "from-rest", at_end);
  figure = flow_add(record, (heading){"figure-13", "Figure 13: the flow separates behind the disc"},
                    (flow_options){SPEED, STREAMLINES, 2});
  flow_panel(record, figure, "", "start", at_end);
  for (int time = 1; time <= 4; time *= 2)
    flow_panel(record, figure, "", run, time);
  json_t *plot = plot_add(record,
                          (heading){"fore-aft", "The loss of symmetry fore and aft",
                                    "Measured along y = 0.5. Dashed curves are at refinement 3."},
                          (axis){"t", LINEAR}, (axis){"asymmetry", LINEAR});
  for (int refine = FIRST; refine <= LAST; refine++)
    plot_history(record, plot, TEXT(record, "refinement %d", refine), LINE, refine - FIRST,
                 run_name(&record->pool, "half", refine), "fore_aft");
  plot_history(record, plot, "implicit Euler", DASHED, 3, "implicit-euler", "fore_aft");
  plot_history(record, plot, "larger box", DASHED, 4, "larger", "fore_aft");
}

static void judge(study_record *record) {
  judge_start(record);
  judge_symmetry(record);
  draw(record);
  fraenkel_judge_whole(record);
  fraenkel_judge_normals(record);
  fraenkel_compare_couette(record);
  state_choices(record);
}

const study fraenkel_study = {
    .name = "fraenkel",
    .title = "Fraenkel's flow",
    .summary = "inviscid shear flow over a disc, and why it separates (Figures 12 to 14)",
    .problem =
        "The shear flow (y, 0) passes over a half disc of radius 1 in the box [−3, 3] × [0, 3], "
        "without viscosity. Fraenkel's steady solution has an eddy on either side. The flow is "
        "followed by BDF2 with Δt = 0.05 on up to 6144 cells, and round the whole disc with Δt = "
        "0.1 on 768. The paper concludes that the solution is unstable; runs that start from it, "
        "with its data on the outer boundaries, show what makes the flow leave. Couette flow "
        "between two circles, on 768 cells up to t = 1, compares weak with strong enforcement on a "
        "curved wall.",
    .plan = plan_runs,
    .judge = judge};
