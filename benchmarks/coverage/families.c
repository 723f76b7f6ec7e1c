#include "benchmarks/coverage/families.h"

const char *const family_kind_names[FAMILY_KINDS] = {[HALVED_CELLS] = "cells halved",
                                                     [UNIFORM_GRIDS] = "grids, not nested",
                                                     [GMSH_MESHES] = "Gmsh, not nested",
                                                     [HALVED_STEPS] = "time steps halved"};

/* Its quantities are the outputs NAME for which there is an output NAME_limit. */
typedef struct {
  const char *title, *case_file;
  int dimension;
  const char *settings[16];
} flow;

static const flow kovasznay = {"Kovasznay", "benchmarks/coverage/case.yaml", 2};

/* John and Matthies (2001). */
static const flow cylinder = {"DFG cylinder",
                              "benchmarks/dfg/case.yaml",
                              2,
                              {"outputs.drag_limit=5.57953523384",
                               "outputs.lift_limit=0.010618948146",
                               "outputs.pressure_difference_limit=0.11752016697"}};

/* Botella and Peyret (1998). */
static const flow cavity = {"Cavity",
                            "benchmarks/cavity/case.yaml",
                            2,
                            {"outputs.least_vx_limit=-0.3885698",
                             "outputs.largest_vy_limit=0.3769447",
                             "outputs.least_vy_limit=-0.5270771"}};

static const flow couette = {"Taylor–Couette",
                             "benchmarks/slip/case.yaml",
                             2,
                             {"outputs.torque_limit=4*pi*mu*B", "outputs.kinetic_energy=energy",
                              "outputs.kinetic_energy_limit=pi*B^2*(log(2) - 33/64)",
                              "outputs.rise=pressure.outer - pressure.inner",
                              "outputs.rise_limit=B^2*(15/32 - log(2)/2)"}};

static const flow cube = {"Manufactured, 3D",
                          "benchmarks/elements/cube.yaml",
                          3,
                          {"probes.a=[0.3, 0.4, 0.7]", "outputs.outflow=flux.right",
                           "outputs.outflow_limit=0.15 + (sin(3) + sin(4) - sin(1) - sin(6))/10",
                           "outputs.inlet_pressure=pressure.left",
                           "outputs.inlet_pressure_limit=0.5", "outputs.probe_vx=probe.a.vx",
                           "outputs.probe_vx_limit=0.6*sin(3.9) - 0.3", "outputs.probe_p=probe.a.p",
                           "outputs.probe_p_limit=1.05 - 0.3*sin(0.3)"}};

/* It is linear in space, so that all its error is the time step's. */
static const flow pulse = {
    "Manufactured, in time",
    "benchmarks/elements/case.yaml",
    2,
    {"constants.wave=0", "definitions.g=1 + sin(3*t)", "mesh.refine=1", "initial=exact",
     "probes.a=[0.3, 0.4]", "outputs.inlet_pressure=pressure.left",
     "outputs.inlet_pressure_limit=0", "outputs.probe_vx=probe.a.vx",
     "outputs.probe_vx_limit=-0.15*(1 + sin(3))", "outputs.probe_p=probe.a.p",
     "outputs.probe_p_limit=0.35*(1 + sin(3))"}};

enum { DEGREES = 2, MOST_LEVELS = 6 };

typedef struct { // NOLINT(clang-analyzer-optin.performance.Padding): in the order that it is read
  const char *name;
  const flow *flow;
  family_kind kind;
  int counts[DEGREES]; /* of the levels, for each degree */
  /* Refinements, cells along a side, numbers of mesh files, or steps. */
  int levels[DEGREES][MOST_LEVELS];
  const char *detail; /* the mesh files' name, or the time scheme */
  bool has_simplices;
} family;

#define SIX                                                                                        \
  { 1, 2, 3, 4, 5, 6 }
#define SIDES                                                                                      \
  { 5, 7, 10, 14, 20, 28 }
#define STEPS                                                                                      \
  { 4, 8, 16, 32, 64 }
/* The .geo files say how their meshes were made. The rings are slip/ring.geo at the size
 * factors 1.35, 0.9, 0.6, 0.4 and 0.27. */
static const family families[] = {
    {"kovasznay-quadrilaterals", &kovasznay, HALVED_CELLS, {5, 5}, {{2, 3, 4, 5, 6}, SIX}},
    {"kovasznay-triangles",
     &kovasznay,
     HALVED_CELLS,
     {5, 5},
     {{2, 3, 4, 5, 6}, SIX},
     .has_simplices = true},
    {"kovasznay-grids", &kovasznay, UNIFORM_GRIDS, {6, 6}, {SIDES, SIDES}},
    {"kovasznay-gmsh", &kovasznay, GMSH_MESHES, {6, 6}, {SIX, SIX}, "square"},
    {"kovasznay-paved", &kovasznay, GMSH_MESHES, {5, 5}, {SIX, SIX}, "paved"},
    {"cylinder", &cylinder, HALVED_CELLS, {5, 4}, {{0, 1, 2, 3, 4}, {0, 1, 2, 3}}},
    {"cylinder-gmsh", &cylinder, GMSH_MESHES, {6, 6}, {SIX, SIX}, "channel"},
    {"cavity", &cavity, HALVED_CELLS, {4, 4}, {{1, 2, 3, 4}, {0, 1, 2, 3}}},
    {"couette", &couette, HALVED_CELLS, {5, 4}, {{0, 1, 2, 3, 4}, {0, 1, 2, 3}}},
    {"couette-gmsh", &couette, GMSH_MESHES, {5, 5}, {SIX, SIX}, "ring"},
    {"cube", &cube, UNIFORM_GRIDS, {6, 4}, {{3, 4, 6, 8, 11, 16}, {2, 3, 4, 6}}},
    {"cube-tetrahedra", &cube, UNIFORM_GRIDS, {5}, {{3, 4, 6, 8, 11}}, .has_simplices = true},
    {"bdf2", &pulse, HALVED_STEPS, {5}, {STEPS}, "bdf2"},
    {"euler", &pulse, HALVED_STEPS, {5}, {STEPS}, "euler"}};

static const char *const enforcements[] = {"weak", "strong"};

/* Strong enforcement is solved only to try the ranking, for which degree 1 is enough. */
static int enforcements_of(int degree) { return degree == 1 ? 2 : 1; }

static const char *series_name(arena *pool, const family *f, int degree, int enforcement) {
  return arena_format(pool, "%s/degree-%d/%s", f->name, degree, enforcements[enforcement]);
}

static const char *level_name(arena *pool, const char *series_name, int level) {
  return arena_format(pool, "%s/level-%d", series_name, level + 1);
}

static void set_grid(plan *p, job *j, int dimension, int cells) {
  const char *lines = "0";
  for (int i = 1; i <= cells; i++)
    lines = arena_format(&p->pool, "%s, %d/%d", lines, i, cells);
  PLAN_SET(p, j, "mesh={grid: {x: [%s], y: [%s]}}", lines, lines);
  if (dimension == 3)
    PLAN_SET(p, j, "mesh.grid.z=[%s]", lines);
}

static void plan_level(plan *p, job *j, const family *f, int level) {
  if (f->kind == HALVED_CELLS) {
    PLAN_SET(p, j, "mesh.refine=%d", level);
  } else if (f->kind == UNIFORM_GRIDS) {
    set_grid(p, j, f->flow->dimension, level);
  } else if (f->kind == GMSH_MESHES) {
    if (f->flow == &kovasznay)
      PLAN_SET(p, j, "mesh.grid=null");
    PLAN_SET(p, j, "mesh.file=benchmarks/coverage/%s-%d.msh", f->detail, level);
    PLAN_SET(p, j, "mesh.refine=0");
  } else {
    PLAN_SET(p, j, "time={scheme: %s, step: 1/%d, end: 1}", f->detail, level);
  }
  if (f->has_simplices)
    PLAN_SET(p, j, "mesh.simplices=true");
}

static void plan_series(plan *p, const family *f, int degree, int enforcement) {
  const char *name = series_name(&p->pool, f, degree, enforcement);
  for (int k = 0; k < f->counts[degree - 1]; k++) {
    job *j = plan_add(p, level_name(&p->pool, name, k), f->flow->case_file);
    for (const char *const *setting = f->flow->settings; *setting; setting++)
      PLAN_SET(p, j, "%s", *setting);
    plan_level(p, j, f, f->levels[degree - 1][k]);
    PLAN_SET(p, j, "method.degree=%d", degree);
    PLAN_SET(p, j, "method.enforcement=%s", enforcements[enforcement]);
  }
}

void coverage_plan(plan *p) {
  for (const family *f = families; f < families + COUNT(families); f++)
    for (int degree = 1; degree <= DEGREES; degree++)
      for (int enforcement = 0; enforcement < enforcements_of(degree); enforcement++)
        plan_series(p, f, degree, enforcement);
}

static series series_of(study_record *record, const family *f, int degree, int enforcement,
                        const char *quantity) {
  series s = {series_name(&record->pool, f, degree, enforcement), quantity, f->counts[degree - 1]};
  for (int k = 0; k < s.levels; k++) {
    const run_view run = run_named(record, level_name(&record->pool, s.name, k));
    set_level(&s, k, &run, f->kind == HALVED_STEPS ? IN_TIME : IN_SPACE);
  }
  return s;
}

static void add_quantities(study_record *record, const family *f, int degree, known_list *to) {
  const run_view coarsest =
      run_named(record, level_name(&record->pool, series_name(&record->pool, f, degree, 0), 0));
  FOR_NAMES(name, coarsest.values) {
    const double limit = value_in(&coarsest, TEXT(record, "%s_limit", name));
    if (isnan(limit))
      continue;
    known_series *k = APPEND(&record->pool, to->at, to->count);
    *k = (known_series){f->flow->title, f->kind, degree, series_of(record, f, degree, 0, name),
                        .limit = limit};
    if (enforcements_of(degree) == 2)
      k->strong = series_of(record, f, degree, 1, name);
  }
}

known_list coverage_series(study_record *record) {
  known_list all = {.is_whole = true};
  FOR_RUNS(run, runs_of_study(record->results, record->name))
    all.is_whole &= run.status == RUN_CONVERGED;
  for (const family *f = families; f < families + COUNT(families); f++)
    for (int degree = 1; degree <= DEGREES; degree++)
      add_quantities(record, f, degree, &all);
  return all;
}
