/* A constant that is added to all pressures changes no flow. */
#include "benchmarks/method/parts.h"

static const char case_file[] = "benchmarks/method/mixed.yaml";

/* The pressures of a faint flow are 1e-13 of the level, so the data must be constant to be exact.
 */
#define FAINT                                                                                      \
  "constants.V=1e-4", "boundaries.right.pressure=level", "boundaries.top-left.pressure=level",     \
      "boundaries.top-right.pressure=level"

static const check_run check_runs[] = {
    {"level/raised", OPTIONAL, {"constants.level=100"}},
    {"level/lowered",
     UNRECORDED,
     {"constants.level=-100", "time=null", "definitions.g=1", "constants.nu=0.1"}},
    {"level/faint", UNRECORDED, {FAINT}},
    {"level/atmospheric", UNRECORDED, {FAINT, "constants.level=101325"}}};

void method_plan_level(plan *p) { plan_check_runs(p, case_file, check_runs, COUNT(check_runs)); }

static void judge_faint_flow(study_record *record) {
  const run_view gauge = run_named(record, "level/faint"),
                 absolute = run_named(record, "level/atmospheric");
  double of_values = -INFINITY, of_scales = -INFINITY; /* which fail, should there be no values */
  FOR_NAMES(name, gauge.values) {
    if (is_output(&gauge, name))
      continue;
    of_values =
        worse(of_values, miss_of_value(record, "level/faint", name, gauge_in(&absolute, name)));
    of_scales = worse(of_scales, fabs(scale_in(&absolute, name) / scale_in(&gauge, name) - 1));
  }
  judge_identity(record, "level/atmospheric", "values",
                 "The atmosphere's pressure costs a faint flow no digit", of_values);
  judge_identity(record, "level/atmospheric", "scales",
                 "The atmosphere's pressure changes no scale", of_scales);
}

void method_judge_level(study_record *record) {
  const char *text = "The flow does not depend on the pressure's level";
  judge_identity(record, "level/raised", "invariance", text,
                 miss_of_outputs(record, "mixed/viscous", "level/raised"));
  judge_identity(record, "level/lowered", "invariance", text,
                 miss_of_outputs(record, "mixed/steady", "level/lowered"));
  judge_faint_flow(record);
}
