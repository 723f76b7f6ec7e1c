#include "verify/accuracy/user_case.h"

#include "verify/accuracy/omissions.h"
#include "verify/accuracy/refinement.h"
#include "verify/accuracy/statistics_report.h"
#include "verify/accuracy/wall_report.h"
#include "verify/accuracy/warnings.h"
#include "verify/pictures/flow_figures.h"
#include "verify/study/budget_claims.h"

const char *user_case_name(arena *pool, const char *case_file) {
  const char *slash = strrchr(case_file, '/'), *name = slash ? slash + 1 : case_file;
  const char *dot = strrchr(name, '.');
  return arena_copy(pool, name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}

void describe_case(study_record *record, const run_view *run) {
  const settings_view *settings = &run->settings;
  const name_list boundaries = boundary_names(&record->pool, run);
  const char *conditions = "";
  for (int k = 0; k < boundaries.count; k++) {
    const char *name = boundaries.names[k];
    conditions = TEXT(record, "%.2000s%s%s (%s)", conditions, k ? ", " : "", name,
                      boundary_type_in(run, name));
  }
  warn_of_run(record, run);
  const bool is_round = settings->is_axisymmetric;
  const char *kind = isnan(settings->end_time)
                         ? TEXT(record, "Steady %sflow", is_round ? "axisymmetric " : "")
                         : TEXT(record, "%s from t = 0 to %g",
                                is_round ? "Axisymmetric flow" : "Flow", settings->end_time);
  set_study_problem(
      record, TEXT(record, "%s with density %g and viscosity %g on %.0f cells%s. Boundaries: %s.",
                   kind, settings->density, settings->viscosity, run->cells,
                   settings->degree == 2 ? " of degree 2" : "", conditions));
  if (is_round)
    extend_problem(record, "The axis is x, and the radius r is the mesh's y. Forces, fluxes, areas "
                           "and energies are those of the whole body of revolution.");
  if (*settings->title)
    set_study_title(record, settings->title);
}

void extend_problem(study_record *record, const char *sentence) {
  set_study_problem(record, TEXT(record, "%s %s", view_study(record->study).problem, sentence));
}

static void tabulate_values(study_record *record, const run_view *run) {
  json_t *table =
      table_add(record, (heading){"values", "Values",
                                  run->settings.is_axisymmetric
                                      ? "Of the whole body of revolution. Radial forces and all "
                                        "moments vanish, and are left out."
                                      : NULL});
  table_column(table, NULL, "Name", WORDS, 0);
  table_column(table, NULL, "Value", GENERAL, 8);
  FOR_NAMES(name, run->values) {
    if (vanishes_by_symmetry(run, name) || source_of_statistic(run, name).signal)
      continue;
    table_text(table, name);
    table_number(table, value_in(run, name));
  }
}

/* One curve for each boundary that has the value `marker`, such as "windkessel". */
static void plot_at_boundaries(study_record *record, const run_view *run, heading h,
                               const char *marker, const char *value) {
  const name_list boundaries = boundary_names(&record->pool, run);
  json_t *plot = NULL;
  for (int k = 0, curves = 0; k < boundaries.count; k++) {
    const char *name = boundaries.names[k];
    if (isnan(value_in(run, TEXT(record, "%s.%s", marker, name))))
      continue;
    plot = plot ? plot : plot_add(record, h, (axis){"t", LINEAR}, (axis){value, LINEAR});
    plot_history(record, plot, name, LINE, curves++, "", TEXT(record, "%s.%s", value, name));
  }
}

static void plot_lumped_histories(study_record *record, const run_view *run) {
  plot_at_boundaries(record, run, (heading){"pressure-drop", "Pressure drop over one period"},
                     "pressure_drop", "pressure_drop");
  plot_at_boundaries(record, run, (heading){"outlet-pressure", "Mean pressure at each Windkessel"},
                     "windkessel", "pressure");
  plot_at_boundaries(record, run, (heading){"outlet-flux", "Flux into each Windkessel"},
                     "windkessel", "flux");
}

/* Figures are numbered, since users' names need not make distinct names of files. */
static void plot_histories(study_record *record, const run_view *run) {
  const axis time = {"t", LINEAR};
  plot_history(record,
               plot_add(record, (heading){"energy", "Kinetic energy"}, time, (axis){"energy"}),
               "energy", LINE, 0, "", "energy");
  plot_energy_budget(record, (heading){"budget", "Energy budget"}, "");
  plot_lumped_histories(record, run);
  const name_list outputs = output_names(&record->pool, run);
  for (int k = 0; k < outputs.count; k++) {
    const char *name = outputs.names[k];
    if (is_final_output(run, name))
      continue;
    plot_history(
        record,
        plot_add(record, (heading){TEXT(record, "output-%d", k + 1), name}, time, (axis){name}),
        name, LINE, 0, "", name);
  }
}

const char *profile_axis(study_record *record, const char *run, const char *name) {
  const char *longest = axis_names[0];
  double most = 0;
  for (int i = 0; i < run_named(record, run).dimension; i++) {
    const sequence x = run_profile(record, run, name, axis_names[i]);
    if (sequence_max(x) - sequence_min(x) > most) {
      most = sequence_max(x) - sequence_min(x);
      longest = axis_names[i];
    }
  }
  return longest;
}

static void plot_profile(study_record *record, const char *name, int number) {
  const run_view run = run_named(record, "");
  const char *coordinate = profile_axis(record, "", name);
  const axis along = {coordinate_label(&run, coordinate), LINEAR};
  const sequence places = run_profile(record, "", name, coordinate);
  json_t *plot = plot_add(
      record,
      (heading){TEXT(record, "velocity-%d", number), TEXT(record, "Velocity along %s", name)},
      along, (axis){"velocity"});
  for (int i = 1; i <= run.dimension; i++)
    plot_sequences(plot, component_names[i], LINE, i - 1, places,
                   run_profile(record, "", name, component_names[i]));
  plot = plot_add(
      record,
      (heading){TEXT(record, "pressure-along-%d", number), TEXT(record, "Pressure along %s", name)},
      along, (axis){"pressure"});
  figure_set_noise(plot, noise_in_pressure(&run));
  plot_sequences(plot, "p", LINE, 2, places, run_profile(record, "", name, "p"));
}

void user_case_judge(study_record *record) {
  const run_view run = run_named(record, "");
  describe_case(record, &run);
  if (json_object_size(run.values) > 0)
    tabulate_values(record, &run);
  tabulate_statistics(record, &run);
  picture_run(record, &run);
  report_walls(record, (labelled_runs){1, &run});
  if (run.history)
    plot_histories(record, &run);
  plot_spectra(record, &run);
  int number = 0;
  FOR_NAMES(name, run.profiles)
    plot_profile(record, name, ++number);
}

static void warn_of_roughness(study_record *record, const run_view *run,
                              const refinement_series *levels) {
  const quantity *q = refinement_find(levels, "error.velocity_l2");
  if (run->settings.is_manufactured && q &&
      (q->estimate.trend.behaviour == DIVERGENT ||
       q->estimate.trend.order < levels->formal_order / 2))
    add_finding(record,
                "A manufactured flow converges faster than this, once it is resolved. Do its "
                "formulas have a kink, a jump or a branch cut?");
}

static const char *steps_between_levels(study_record *record, const run_view *finest,
                                        bool in_space) {
  const char *meshes = "";
  bool has_one_file = true;
  FOR_RUNS(run, runs_of_study(record->results, record->name)) {
    has_one_file &= strcmp(run.settings.mesh_file, finest->settings.mesh_file) == 0;
    meshes = TEXT(record, "%s%s%s (%.0f cells)", meshes, *meshes ? ", " : "",
                  run.settings.mesh_file, run.cells);
  }
  return has_one_file ? TEXT(record, "each with %s half as long as the one before",
                             in_space ? "cells" : "time steps")
                      : TEXT(record, "on the meshes %s", meshes);
}

void levels_judge(study_record *record) {
  const run_view finest = finest_run(record, "");
  const refinement_series levels = refinement_of_runs(record, "");
  const bool in_space = strcmp(levels.size_name, "cells") == 0;
  describe_case(record, &finest);
  extend_problem(record, TEXT(record, "That is the finest of %d levels, %s.", levels.levels,
                              steps_between_levels(record, &finest, in_space)));
  refinement_report(record, &levels);
  explain_omissions(record, levels.omitted);
  if (in_space)
    warn_of_roughness(record, &finest, &levels);
  picture_run(record, &finest);
  plot_spectra(record, &finest);
  report_walls(record, (labelled_runs){1, &finest});
}
