/* Forces, moments and wall stresses, against their closed forms. */
#include "benchmarks/slip/loads.h"

#include "verify/study/identities.h"

static const char box_file[] = "benchmarks/slip/box.yaml",
                  cavity_file[] = "benchmarks/cavity/case.yaml";

static const check_run boxes[] = {
    {"box/weak", UNRECORDED},
    {"box/short",
     UNRECORDED,
     {"constants.ell=5e-4", "mesh.simplices=true", "method.enforcement=strong"}},
    {"box/wall",
     UNRECORDED,
     {"constants.ell=0", "method.degree=2", "method.enforcement=dirichlet"}}};

/* The shear stress on the bottom is 2μ (x − 0.3), so the flow arrives at x = 0.3. */
static const check_run stagnation = {
    "stagnation",
    UNRECORDED,
    {"exact={velocity: [2*(x - 0.3)*y, -y^2], pressure: 0, manufacture: true}", "force=null",
     "boundaries={left: inflow, right: inflow, bottom: wall, top: inflow}", "method.degree=2",
     "method.equations=stokes"}};

/* The lid's velocity jumps at its ends. */
#define LID "mesh.refine=1", "fluid.viscosity=0.1", "method.degree=1"
static const check_run lids[] = {
    {"lid/soft", OPTIONAL, {LID, "method.gamma=10"}},
    {"lid/stiff", UNRECORDED, {LID, "method.gamma=1000"}},
    {"lid/heavy", UNRECORDED, {LID, "method.gamma=10", "force=[0, -3]"}}};

/* In space the jump ends on the edges between other walls. */
static const check_run cube = {
    "lid/space",
    OPTIONAL,
    {"mesh={grid: {x: [0, 1], y: [0, 1], z: [0, 1]}, refine: 2, simplices: true}", "exact=null",
     "force=null",
     "boundaries={left: wall, right: wall, bottom: wall, back: symmetry, front: wall, top: {type: "
     "wall, velocity: [1, 0, 0]}}"}};

static const check_run plug = {"plug",
                               OPTIONAL,
                               {"exact=null", "force=[0.2, -1]", "boundaries.left.velocity=[1, 0]",
                                "boundaries.right=outflow", "boundaries.top=wall",
                                "boundaries.bottom={type: slip, length: 0.01}"}};

void slip_plan_loads(plan *p) {
  plan_check_runs(p, box_file, boxes, COUNT(boxes));
  plan_check_run(p, box_file, &stagnation);
  plan_check_run(p, box_file, &plug);
  plan_check_run(p, box_file, &cube);
  plan_check_runs(p, cavity_file, lids, COUNT(lids));
}

/* The plates have the length 2, the shear stress 0.6 and the pressure x − 1. */
static const struct {
  const char *name;
  double value;
} box_loads[] = {{"force.bottom.x", 1.2},         {"force.bottom.y", 0},
                 {"force.top.x", -1.2},           {"force.top.viscous.x", -1.2},
                 {"force.top.pressure.x", 0},     {"force.top.viscous.y", 0},
                 {"moment.top.z", 2.0 / 3 + 1.2}, {"moment.bottom.z", -2.0 / 3 - 1.2},
                 {"pressure.left", -1},           {"area.bottom", 2}};

/* The largest miss of the stress along the bottom from p = x − 1 and this shear. */
static double miss_of_stress(study_record *record, const char *name, double shear) {
  const run_view run = run_named(record, name);
  const sequence x = run_surface(record, &run, "bottom", SURFACE_X);
  const sequence p = run_surface(record, &run, "bottom", SURFACE_P);
  const sequence along = run_surface(record, &run, "bottom", SURFACE_SHEAR_X);
  const sequence across = run_surface(record, &run, "bottom", SURFACE_SHEAR_Y);
  double miss = x.count > 0 ? 0 : NAN;
  for (int k = 0; k < x.count; k++)
    miss =
        worse(miss, fabs(p.at[k] - (x.at[k] - 1)) + fabs(along.at[k] - shear) + fabs(across.at[k]));
  return miss / scale_in(&run, "pressure.bottom");
}

static void judge_box(study_record *record, const char *run) {
  double miss = 0;
  for (int k = 0; k < COUNT(box_loads); k++)
    miss = worse(miss, miss_of_value(record, run, box_loads[k].name, box_loads[k].value));
  judge_exactness(record, run);
  judge_identity(record, run, "loads", "Forces and moments are those of the true stress", miss);
  judge_identity(record, run, "stress", "The stress along a wall is the true one",
                 miss_of_stress(record, run, 0.6));
}

static void judge_stagnation(study_record *record) {
  const run_view run = run_named(record, stagnation.name);
  const json_t *points = separation_in(&run, "bottom");
  const reversal_view first = view_reversal(json_array_get(points, 0));
  const bool is_alone = json_array_size(points) == 1 && first.kind == REATTACHMENT;
  judge_identity(record, stagnation.name, "reattachment",
                 "The flow reattaches at its stagnation point, and nowhere else",
                 is_alone ? fabs(first.x - 0.3) / scale_in(&run, "pressure.bottom") : NAN);
}

static void judge_lids(study_record *record) {
  const char *soft = lids[0].name, *stiff = lids[1].name, *heavy = lids[2].name;
  const double force = run_value(record, soft, "force.top.x");
  judge_claim(
      record,
      (claim){name_under(record, stiff, "penalty"),
              "Where data jump, γ from 10 to 1000 hardly moves a force: its relative change",
              "identity", BELOW, .expected = 0.1,
              .basis = "The flow itself changes a little with γ. The penalty at one "
                       "corner would change the force tenfold.",
              .measured = fabs(run_value(record, stiff, "force.top.x") / force - 1), .needs = stiff,
              .kind = IDENTITY});
  judge_identity(record, heavy, "hydrostatic", "Gravity does not change the drag on a level lid",
                 miss_of_value(record, heavy, "force.top.x", force));
}

void slip_judge_loads(study_record *record) {
  for (int k = 0; k < COUNT(boxes); k++)
    judge_box(record, boxes[k].name);
  judge_stagnation(record);
  judge_lids(record);
}
