/* Beyond the paper, which compares weak with strong only on straight boundaries. Couette flow shows
 * the polygon's friction alone: it is stable, smooth, and exact at any viscosity. */
#include "benchmarks/fraenkel/parts.h"

static const char *const enforcements[] = {"weak", "strong"};

static const struct {
  const char *name, *label, *normals;
  double viscosity;
  advice advice;
} walls[] = {
    {"inviscid",
     "μ = 0",
     "facet",
     0,
     {"strong", "On a curved wall in inviscid flow, use strong. Weak with the faces' normals, "
                "which is the default, is less accurate there."}},
    {"smooth",
     "μ = 0, normals: smooth",
     "smooth",
     0,
     {"alike", "To keep weak on such a wall, set method.normals: smooth. The two are then alike."}},
    {"viscous",
     "μ = 1",
     "facet",
     1,
     {"alike",
      "On a curved no-slip wall whose boundary layer the mesh resolves, either will do."}}};

static const char *run_of(arena *pool, int wall, int enforcement) {
  return arena_format(pool, "couette/%s/%s", walls[wall].name, enforcements[enforcement]);
}

void fraenkel_plan_couette(plan *p) {
  for (int wall = 0; wall < COUNT(walls); wall++)
    for (int k = 0; k < COUNT(enforcements); k++) {
      job *j = plan_add(p, run_of(&p->pool, wall, k), "benchmarks/enforcement/curved.yaml");
      PLAN_SET(p, j, "constants.mu=%g", walls[wall].viscosity);
      PLAN_SET(p, j, "method.normals=%s", walls[wall].normals);
      PLAN_SET(p, j, "method.enforcement=%s", enforcements[k]);
    }
}

void fraenkel_compare_couette(study_record *record) {
  const char *error = "error.velocity_l2";
  for (int wall = 0; wall < COUNT(walls); wall++)
    compare_enforcement(
        record,
        (enforcement_row){
            TEXT(record, "couette/%s", walls[wall].name),
            TEXT(record, "Velocity L2 error on curved walls (Couette flow), %s", walls[wall].label),
            run_value(record, run_of(&record->pool, wall, 0), error),
            run_value(record, run_of(&record->pool, wall, 1), error),
            .advice = walls[wall].advice});
}
