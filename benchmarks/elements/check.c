/* Each element must reproduce the flows of its own degree, and converge to a smooth one. */
#include "benchmarks/elements/family.h"
#include "benchmarks/studies.h"
#include "verify/study/identities.h"

/* The rules integrate the convection of such a flow exactly only on the grid's affine cells. */
static const check_run stokes = {"stokes", UNRECORDED, {"method.equations=stokes"}};
static const struct {
  check_run check_run;
  const char *scheme;
} on_the_grid[] = {{{"strong", UNRECORDED, {"method.enforcement=strong"}}, "euler"},
                   {{"inviscid", UNRECORDED, {"fluid.viscosity=0"}}, "bdf2"}};

static const check_run smooth[] = {{"coarse", RECORDED}, {"fine", UNRECORDED}};

/* Prisms and pyramids, in an affine mesh with the other two solids. Beside a hexahedron the rules
 * take only the convection of a linear flow exactly. */
static const member solids[] = {{"solids-1", "All solids", 3, 1, BOTH, "solids.msh"},
                                {"solids-2", "All solids", 3, 2, BOTH, "solids.msh"}};
static const check_run smooth_on_solids[] = {{"coarse", OPTIONAL}, {"fine", UNRECORDED}};

static const char *run_of(arena *pool, const member *m, const check_run *t) {
  return arena_format(pool, "%s/%s", m->name, t->name);
}

static job *plan_member(plan *p, const member *m, const check_run *t, int refine) {
  job *j = plan_check_run(p, member_case_file(m), t);
  j->name = run_of(&p->pool, m, t);
  member_set(p, j, m);
  PLAN_SET(p, j, "mesh.refine=%d", refine);
  return j;
}

static job *plan_polynomial(plan *p, const member *m, const check_run *t) {
  job *j = plan_member(p, m, t, 0);
  PLAN_SET(p, j, "constants={wave: 0, bend: %d}", m->degree - 1);
  return j;
}

static void plan_solids(plan *p, const member *m) {
  plan_polynomial(p, m, &stokes);
  for (int k = 0; k < COUNT(on_the_grid); k++) {
    job *j = plan_member(p, m, &on_the_grid[k].check_run, 0);
    PLAN_SET(p, j, "constants={wave: 0, bend: 0}");
    make_growing(p, j, on_the_grid[k].scheme);
  }
  for (int k = 0; k < COUNT(smooth_on_solids); k++)
    plan_member(p, m, &smooth_on_solids[k], 2 - m->degree + k);
}

static void plan_runs(plan *p) {
  for (const member *m = family; m < family + MEMBERS; m++) {
    member affine = *m;
    affine.mesh = NULL;
    plan_polynomial(p, m, &stokes);
    for (int k = 0; m->cells != BOTH && k < COUNT(on_the_grid); k++)
      make_growing(p, plan_polynomial(p, &affine, &on_the_grid[k].check_run),
                   on_the_grid[k].scheme);
    for (int k = 0; k < COUNT(smooth); k++)
      plan_member(p, m, &smooth[k], (m->dim == 2 ? 2 : 2 - m->degree) + k);
  }
  for (int k = 0; k < COUNT(solids); k++)
    plan_solids(p, &solids[k]);
}

static void judge_member(study_record *record, const member *m, bool is_affine) {
  judge_exactness(record, run_of(&record->pool, m, &stokes));
  for (int k = 0; is_affine && k < COUNT(on_the_grid); k++)
    judge_exactness(record, run_of(&record->pool, m, &on_the_grid[k].check_run));
  judge_orders_in_space(record, run_of(&record->pool, m, &smooth[0]),
                        run_of(&record->pool, m, &smooth[1]));
}

static void judge(study_record *record) {
  for (const member *m = family; m < family + MEMBERS; m++)
    judge_member(record, m, m->cells != BOTH);
  for (int k = 0; k < COUNT(solids); k++)
    judge_member(record, &solids[k], true);
}

const study elements_check = {
    .name = "elements", .title = "The elements", .plan = plan_runs, .judge = judge};
