/* The solves of the study: flows with known limits, each on families of meshes or time steps. */
#ifndef BENCHMARKS_COVERAGE_FAMILIES_H
#define BENCHMARKS_COVERAGE_FAMILIES_H

#include "verify/convergence/error_bar.h"
#include "verify/study/study.h"

typedef enum { HALVED_CELLS, UNIFORM_GRIDS, GMSH_MESHES, HALVED_STEPS, FAMILY_KINDS } family_kind;

extern const char *const family_kind_names[FAMILY_KINDS];

/* One quantity on all levels of a family, with one degree. */
typedef struct {
  const char *flow;
  family_kind kind;
  int degree;
  series weak, strong; /* the second has no levels if it is not solved */
  double limit;
} known_series;

typedef struct {
  int count;
  known_series *at;
  bool is_whole; /* no value is missing */
} known_list;

void coverage_plan(plan *p);
known_list coverage_series(study_record *record);

/* What a user would be told who had solved only `count` levels from the `first`. */
static inline limit_estimate estimate_from(const series *s, int first, int count,
                                           double formal_order) {
  return estimate_limit((level_values){count, s->h + first, s->values + first, formal_order});
}

#endif
