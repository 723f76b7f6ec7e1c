/* All types of boundary at once, in each variant, and again in other units, turned and renumbered.
 */
#include "benchmarks/method/parts.h"

static const char case_file[] = "benchmarks/method/mixed.yaml";

/* The first are those that are also changed. */
enum { CHANGED = 6 };
static const check_run originals[] = {
    {"mixed/steady", RECORDED, {"time=null", "definitions.g=1", "constants.nu=0.1"}},
    {"mixed/viscous", RECORDED},
    {"mixed/inviscid", RECORDED, {"constants.nu=0", "method.normals=curve", "time.scheme=euler"}},
    {"mixed/strong", RECORDED, {"method.enforcement=strong", "method.cell_size=diameter"}},
    {"mixed/dirichlet", RECORDED, {"method.enforcement=dirichlet"}},
    {"mixed/stokes", RECORDED, {"method.equations=stokes"}},
    {"mixed/inviscid-dirichlet", RECORDED, {"method.enforcement=dirichlet", "constants.nu=0"}},
    {"mixed/unbalanced", RECORDED, {"method.balanced=false", "constants.nu=0"}}};

static const struct {
  const char *name, *text, *settings[3];
} changes[] = {{"scaled",
                "The flow is the same in other units",
                {"constants.L=3e-3", "constants.V=70", "constants.rho=900"}},
               {"turned",
                "The flow turns with its mesh and data",
                {"mesh.file=turned.msh", "constants.c=0.6", "constants.s=0.8"}},
               {"renumbered",
                "The flow does not depend on the mesh's numbering",
                {"mesh.file=renumbered.msh"}}};

static const char *name_of(arena *pool, int original, int change) {
  return arena_format(pool, "%s/%s", originals[original].name, changes[change].name);
}

void method_plan_mixed(plan *p) {
  plan_check_runs(p, case_file, originals, COUNT(originals));
  for (int k = 0; k < CHANGED; k++)
    for (int c = 0; c < COUNT(changes); c++) {
      job *j = plan_check_run(p, case_file, &originals[k]);
      j->name = name_of(&p->pool, k, c);
      j->recorded = false;
      for (int i = 0; i < COUNT(changes[c].settings) && changes[c].settings[i]; i++)
        PLAN_SET(p, j, "%s", changes[c].settings[i]);
    }
}

void method_judge_mixed(study_record *record) {
  for (int k = 0; k < CHANGED; k++)
    for (int c = 0; c < COUNT(changes); c++) {
      const char *run = name_of(&record->pool, k, c);
      judge_identity(record, run, "invariance", changes[c].text,
                     miss_of_outputs(record, run, originals[k].name));
    }
}
