/* A run's entry in the results: how it is read, and how it is written. */
#ifndef VERIFY_RESULTS_RUN_ENTRY_H
#define VERIFY_RESULTS_RUN_ENTRY_H

#include "solver/weakflow.h"
#include "verify/base/failure.h"
#include "verify/results/top_level.h"
#include "verify/results/wall_entry.h"
#include "verify/signal/verdict.h"

/* ---- Reading ---- */

typedef enum {
  RUN_UNKNOWN_STATUS,
  RUN_CONVERGED,
  RUN_STALLED,
  RUN_SINGULAR,
  RUN_OVERFLOW,
  RUN_ITERATION_LIMIT,
  RUN_BLOW_UP,
  RUN_BAD_INPUT,
  RUN_SYSTEM_FAILURE,
  RUN_STATUSES
} run_status;

typedef struct {
  bool is_direct;
  double levels, cycles, fallbacks;
  const char *instructions;
} linear_view;

/* The case's keys that have fixed names. Those with a user's name in them have functions below. */
typedef struct {
  const json_t *json;
  const char *title, *mesh_file;
  const char *start_digest; /* of the flow that initial.file gives; empty without one */
  int degree;               /* 1 unless it says 2 */
  double density, viscosity, tolerance;
  double end_time; /* NaN for a steady flow */
  bool is_euler, is_weak, has_facet_normals, has_smooth_normals, is_navier_stokes, is_manufactured;
  bool is_axisymmetric;
} settings_view;

/* Counts are doubles, so that a missing one is NaN and fails its claim. */
typedef struct {
  const json_t *json;
  const char *id, *study, *case_file, *variant;
  const char *file; /* another solver's, that the run was read from; otherwise empty */
  run_status status;
  const char *status_name, *expected_status, *message;
  settings_view settings;
  int dimension; /* 2 unless it says 3 */
  double cells, unknowns, iterations, factorisations;
  linear_view linear;
  double threads, seconds, jacobian_miss, pressure_level;
  double steps, time, time_step;
  const json_t *warnings; /* sentences */
  const json_t *field;    /* for view_field */
  const json_t *views;    /* for FOR_SCENES */
  const json_t *frames;   /* NULL, or for view_frames */
  /* Objects with names that the case chooses, for FOR_NAMES and the functions below. */
  const json_t *values, *scales, *gauge, *profiles, *varied;
  /* NULL for a steady flow. If the history is in a file, the first is only the array of its names,
   * and the second is for view_history_file. run_history reads either kind. */
  const json_t *history, *history_file;
  const json_t *surfaces, *separation, *jumps; /* by wall; see wall_entry.h */
  const json_t *curves, *singularities;        /* by boundary, and an array; likewise */
  bool has_unsteady_exact;                     /* its exact solution depends on time */
  double statistics_from;                      /* the time of the first step that they take */
  const json_t *signals; /* by name, those that have statistics; NULL if none has */
} run_view;

run_view view_run(const json_t *run);

#define FOR_RUNS(run, list) FOR_VIEWS(run_view, run, view_run, list)

entry_list all_runs(const json_t *results);

/* All runs if `study` is NULL. */
entry_list runs_of_study(const json_t *results, const char *study);

run_view run_with_id(const json_t *results, const char *id);
run_view last_run_of_variant(const json_t *results, const char *study, const char *variant);

/* NaN if the run has no such value. */
double value_in(const run_view *run, const char *name);
double scale_in(const run_view *run, const char *name);

/* The value with the pressure's level taken out. Most values do not depend on that. */
double gauge_in(const run_view *run, const char *name);

/* What adding the level has cost the value. */
double round_off_of_level(const run_view *run, const char *name);

/* A value's array in a listed history, and a profile's object of arrays; or NULL. */
const json_t *history_in(const run_view *run, const char *value);
const json_t *profile_in(const run_view *run, const char *profile);

/* The file of a run's long history, within the results folder. */
const char *history_path(arena *pool, const char *run);

/* A wall's array of the points at which the flow separates or reattaches; or NULL. */
const json_t *separation_in(const run_view *run, const char *wall);

/* It has no pieces unless the boundary stands for a curve that is not declared. */
curve_shape curve_in(const run_view *run, const char *boundary);

/* Whether the value is one of the case's `outputs`, whatever its name looks like. */
bool is_output(const run_view *run, const char *value);
name_list output_names(arena *pool, const run_view *run);

/* Empty if the value is no output, or is a constant. */
const char *output_formula(const run_view *run, const char *value);

/* Whether the value is the pressure's or the viscous part of a force. */
bool is_part_of_force(const run_view *run, const char *value);

/* Whether it is a periodic flow's drop in pressure, or a Windkessel's pressure. */
bool is_lumped_pressure(const char *value);

/* Whether it is a radial force or momentum, or a moment, of an axisymmetric flow. */
bool vanishes_by_symmetry(const run_view *run, const char *value);

/* The name of a coordinate in plots and tables: r for the y of an axisymmetric flow. */
const char *coordinate_label(const run_view *run, const char *name);

/* Whether the case's `expect` bounds the value. */
bool is_expected(const run_view *run, const char *value);

/* The case's tables, and the digest of one's rows. */
name_list table_names_in(arena *pool, const run_view *run);
const char *table_digest_in(const run_view *run, const char *table);

signal_verdict verdict_on_signal(const run_view *run, const char *signal);
bool is_signal(const run_view *run, const char *value);

/* Whether the value is an output that uses statistics, and so has no history. */
bool is_final_output(const run_view *run, const char *value);

typedef struct {
  const char *signal; /* NULL if the value is no statistic */
  statistic which;
} statistic_source;

statistic_source source_of_statistic(const run_view *run, const char *value);

name_list boundary_names(arena *pool, const run_view *run);
const char *boundary_type_in(const run_view *run, const char *boundary);

/* The sum of an outlet's two resistances; zero without any. */
double resistance_in(const run_view *run, const char *boundary);

/* Whether the case puts the boundary on a circle, a cylinder or a sphere. */
bool is_curved_boundary(const run_view *run, const char *boundary);

/* It converged, or blew up where its study expects that. */
bool run_ended_as_expected(const run_view *run);

/* The differences of pressure that Newton's method leaves at its default tolerance; or NaN. */
double noise_in_pressure(const run_view *run);

bool has_boundary_of_type(const run_view *run, const char *type);

/* The loosest solver.tolerance that a check solves with. */
static const double check_tolerance = 1e-12;

/* How far the error that Newton leaves, and round-off, may move a value of the run, relative to the
 * value's scale. */
double noise_of(const run_view *run);

/* ---- Writing: the solve gives one part of the entry, and the study's plan the other ---- */

typedef struct {
  const wf_solution *last;
  bool has_failed; /* it then has no status */
  wf_mesh_extent mesh;
  const char *instructions;
  json_t *values, *scales, *gauge, *profiles; /* taken over */
  double time_step;                           /* 0 for a steady flow */
  bool has_unsteady_exact;
} solve_summary;

json_t *describe_solve(solve_summary s);

/* In place of a solve: what was measured in another solver's file. */
typedef struct {
  const char *path;
  int dimension;
  double time; /* or NaN */
  const name_list *values;
  json_t *profiles; /* taken over */
} file_summary;

json_t *describe_file(file_summary s);

json_t *describe_statistics(double from);
void statistics_add_signal(json_t *statistics, const char *name, signal_verdict verdict);

/* What is added to that part later. The entries of a wall are taken over. */
void run_add_surface(json_t *run, const char *wall, json_t *surface, json_t *reversals);
void run_add_jump(json_t *run, const char *wall, json_t *jump);
void run_add_curve(json_t *run, const char *boundary, json_t *curve);
void run_add_singularity(json_t *run, json_t *entry);
void run_add_warning(json_t *run, const char *sentence);
void run_set_statistics(json_t *run, json_t *statistics);
void run_set_seconds(json_t *run, double seconds);
void run_set_threads(json_t *run, int threads);
void run_set_jacobian_miss(json_t *run, double miss);
void run_set_field(json_t *run, json_t *description);
void run_set_files(json_t *run, const char *id); /* their paths within the results folder */

typedef struct {
  const char *id, *study, *case_file;
  json_t *settings; /* taken over */
  json_int_t cells;
  const char *variant; /* NULL outside a comparison */
  json_t *varied;      /* taken over; NULL without a variant */
  bool blows_up;
  json_t *views; /* taken over; NULL unless the run is pictured */
} run_plan;

/* The whole entry. If the solve has failed, `why` gives the status, and its part may be NULL. */
json_t *describe_run(run_plan planned, json_t *solve, const failure *why);

/* A shallow copy that is another study's run. */
json_t *run_renamed(const json_t *run, const char *id, const char *study);

/* Shallow copies: without what the plan gave, and without what depends on the machine's speed. */
json_t *run_without_plan(const json_t *run);
json_t *run_without_timing(const json_t *run);

#endif
