/* Slip, against flows that physics gives. A manufactured flow would not do: its data come from the
 * same reading of the condition as the terms. */
#include "benchmarks/slip/loads.h"
#include "benchmarks/studies.h"
#include "verify/study/identities.h"

#define POLYGON "mesh.circles=null"
static const check_run rotations[] = {
    {"rotation/circle", UNRECORDED},
    {"rotation/strong", UNRECORDED, {"method.enforcement=strong"}},
    {"rotation/polygon", UNRECORDED, {POLYGON, "mesh.refine=2"}},
    {"rotation/polygon-p2",
     UNRECORDED,
     {POLYGON, "method.degree=2", "method.enforcement=dirichlet"}},
    {"rotation/slip", UNRECORDED, {POLYGON, "boundaries.outer=slip"}},
    {"rotation/driven",
     UNRECORDED,
     {"boundaries.inner={type: slip, length: 0.3, velocity: [-y, x]}"}}};

static const check_run couette[] = {
    {"couette/coarse", OPTIONAL, {"mesh.refine=1"}},
    {"couette/fine", UNRECORDED, {"mesh.refine=2"}},
    {"couette/short", OPTIONAL, {"mesh.refine=0", "constants.ell=0.002"}}};

/* Without viscosity the same flow is steady between walls at rest. */
#define INVISCID                                                                                   \
  "fluid.viscosity=0", "method.normals=smooth", "boundaries.inner=wall", "initial=exact",          \
      "time={step: 0.1, end: 0.3}", "outputs=null"
static const check_run inviscid[] = {
    {"inviscid/coarse", UNRECORDED, {INVISCID, "mesh.refine=1"}},
    {"inviscid/fine", UNRECORDED, {INVISCID, "mesh.refine=2"}},
    {"inviscid/polygon", OPTIONAL, {INVISCID, "mesh.refine=0", POLYGON}}};

/* In the last the fluid leaves through the planes, and so through the ends of the sphere's gap. */
static const check_run spheres[] = {
    {"sphere/p2", OPTIONAL, {"mesh.refine=0", "method.degree=2"}},
    {"sphere/polyhedron",
     OPTIONAL,
     {"mesh.refine=1", "mesh.spheres.sphere=null", "method.enforcement=strong",
      "method.equations=navier-stokes"}},
    {"sphere/open", OPTIONAL, {"mesh.refine=0", "boundaries.planes=do-nothing"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/slip/rotation.yaml", rotations, COUNT(rotations));
  plan_check_runs(p, "benchmarks/slip/case.yaml", couette, COUNT(couette));
  plan_check_runs(p, "benchmarks/slip/case.yaml", inviscid, COUNT(inviscid));
  plan_check_runs(p, "benchmarks/slip/sphere.yaml", spheres, COUNT(spheres));
  slip_plan_loads(p);
}

static void judge(study_record *record) {
  for (const check_run *r = rotations; r < rotations + COUNT(rotations); r++) {
    judge_exactness(record, r->name);
    judge_identity(record, r->name, "no-torque", "A rigid rotation takes no torque",
                   miss_of_value(record, r->name, "moment.inner.z", 0));
  }
  judge_orders_in_space(record, couette[0].name, couette[1].name);
  judge_order_of_error(record, couette[0].name, couette[1].name, "torque_error", 2);
  judge_order_of_error(record, inviscid[0].name, inviscid[1].name, "error.velocity_l2", 1.5);
  slip_judge_loads(record);
}

const study slip_check = {
    .name = "slip", .title = "Walls that slip", .plan = plan_runs, .judge = judge};
