#include "verify/accuracy/warnings.h"

#include "verify/accuracy/statistics_report.h"
#include "verify/base/numbers.h"

/* ---- Walls ---- */

static bool is_solid(const char *type_name) {
  for (wf_boundary_type type = 0; wf_boundary_traits_of(type); type++)
    if (strcmp(wf_boundary_traits_of(type)->name, type_name) == 0)
      return wf_boundary_traits_of(type)->is_solid;
  return false;
}

static bool has_faces_normals(const run_view *run, const char *boundary) {
  return run->settings.viscosity == 0 && run->settings.degree == 1 &&
         !run->settings.has_smooth_normals && is_solid(boundary_type_in(run, boundary));
}

bool slips_on_polygon(const run_view *run, const char *boundary) {
  return has_faces_normals(run, boundary) && is_curved_boundary(run, boundary);
}

/* The paper's method has this trap, and nothing in the numbers would point to its cause. */
static void warn_of_friction(study_record *record, const run_view *run, const char *boundary) {
  const settings_view *settings = &run->settings;
  const bool is_declared = is_curved_boundary(run, boundary);
  if (has_faces_normals(run, boundary) && settings->is_weak && settings->has_facet_normals &&
      settings->is_navier_stokes && !settings->is_manufactured &&
      (is_declared || curve_in(run, boundary).pieces > 0))
    add_finding(record,
                "Fluid slips along the curved boundary %s. Imposed weakly, its %s brakes the "
                "flow; %smethod.normals: smooth removes nearly all of that.",
                boundary, run->dimension == 2 ? "polygon" : "polyhedron",
                is_declared ? "method.normals: curve removes most and " : "");
}

/* Refinement puts nodes on a polygon's chords, where data that vanish on the curve do not. */
bool has_true_jump(study_record *record, const run_view *run, const char *wall) {
  FOR_ITEMS(entry, run->singularities) {
    const singularity s = view_singularity(&record->pool, entry);
    if (s.kind == JUMP &&
        (strcmp(s.boundaries[0], wall) == 0 || strcmp(s.boundaries[1], wall) == 0))
      return true;
  }
  return curve_in(run, wall).pieces == 0;
}

static void warn_of_jumps(study_record *record, const run_view *run) {
  const char *walls = "";
  FOR_NAMES(name, run->jumps) {
    if (!has_true_jump(record, run, name))
      continue;
    const jump_view jump = view_jump(json_object_get(run->jumps, name));
    walls = TEXT(record, "%.2000s%s%s (by %.3g at %s)", walls, *walls ? ", " : "", name, jump.size,
                 write_point(run->dimension, jump.at).text);
  }
  if (*walls)
    add_finding(record,
                "The force is singular where the prescribed velocity jumps at a corner of %s. The "
                "true force is infinite, and the computed one grows a little with every "
                "refinement, so no error estimate covers it. To avoid that, let the velocities "
                "meet: use a profile that falls to the wall's velocity, put a short symmetry "
                "boundary between an inflow and the wall, or give the wall a slip length.",
                walls);
}

/* ---- Open boundaries ---- */

/* In time, the sum over the steps. */
static double inflow_through(study_record *record, const run_view *run, const char *boundary) {
  const char *value = TEXT(record, "backflow.%s", boundary);
  if (!run->history)
    return value_in(run, value) > noise_of(run) * scale_in(run, value) ? value_in(run, value) : 0;
  const sequence steps = run_history(record, name_of_run(record, run), value);
  double sum = 0;
  for (int k = 0; k < steps.count; k++)
    sum += steps.at[k] > noise_of(run) * scale_in(run, value) ? steps.at[k] : 0;
  return sum;
}

static double on_boundary(study_record *record, const run_view *run, const char *value,
                          const char *boundary) {
  return value_in(run, TEXT(record, "%s.%s", value, boundary));
}

/* Whether the condition's pressure holds for fluid that is far slower than what enters. The root
 * mean square of a far field's leak is at least the mean inflow if its velocity is zero. */
static bool resists_inflow(study_record *record, const run_view *run, const char *boundary) {
  const char *type = boundary_type_in(run, boundary);
  if (strcmp(type, "characteristic") != 0)
    return strcmp(type, "outflow") == 0 && run->settings.is_navier_stokes;
  return on_boundary(record, run, "leak", boundary) *
             sqrt(on_boundary(record, run, "area", boundary)) >
         0.99 * on_boundary(record, run, "backflow", boundary);
}

static void warn_of_inlets(study_record *record, const run_view *run, name_list boundaries) {
  double all = 0, resisted = 0, most = 0;
  const char *inlet = NULL;
  for (int k = 0; k < boundaries.count; k++) {
    const double inflow = inflow_through(record, run, boundaries.names[k]);
    all += inflow;
    if (!resists_inflow(record, run, boundaries.names[k]))
      continue;
    resisted += inflow;
    inlet = inflow > most ? boundaries.names[k] : inlet;
    most = fmax(most, inflow);
  }
  if (inlet && resisted > all / 2 && !run->settings.is_manufactured)
    add_finding(record,
                "Warning: most of the flow enters through %s boundaries, such as %s. That "
                "condition resists the fluid that enters, so its pressure is not the static "
                "pressure there, and drives less flow. If it is meant as an inlet with a given "
                "static pressure, "
                "use do-nothing. If the flow only draws fluid in, as a jet does, keep it, and "
                "check that it is far enough away.",
                boundary_type_in(run, inlet), inlet);
}

/* The product of the momentum with a vector of values. */
static double along_flow(study_record *record, const run_view *run, const char *vector) {
  double sum = 0;
  for (int i = 0; i < run->dimension; i++)
    sum += value_in(run, TEXT(record, "%s.%s", vector, axis_names[i])) *
           value_in(run, TEXT(record, "momentum.%s", axis_names[i]));
  return fabs(sum);
}

/* A wall along the flow takes nothing from the pressure's mean gradient, and a body does. The
 * facets of a pipe take next to nothing. A cascade behind an inflow has no such gradient. */
static void warn_of_mean_gradient(study_record *record, const run_view *run, const char *wall) {
  const double noise =
      1e-6 * scale_in(run, TEXT(record, "force.%s.pressure.x", wall)) * scale_in(run, "momentum.x");
  const double drag = along_flow(record, run, TEXT(record, "force.%s.pressure", wall)),
               friction = along_flow(record, run, TEXT(record, "force.%s.viscous", wall));
  if (drag > noise + 0.01 * friction && along_flow(record, run, "momentum.force") > 0.1 * drag &&
      !run->settings.is_manufactured && has_boundary_of_type(run, "periodic"))
    add_finding(record,
                "The flow is periodic, so the force on %s has only the pressure's periodic part. "
                "For the whole drag of a body in a flow that a mean gradient drives, add that "
                "gradient times the body's volume.",
                wall);
}

/* The solver keeps every digit, but cannot hand them out. */
static void warn_of_level(study_record *record, const run_view *run, const char *boundary) {
  const double differences = scale_in(run, TEXT(record, "pressure.%s", boundary));
  if (round_off_in(run->pressure_level) > 1e-6 * differences && value_in(run, "speed.max") > 0)
    add_finding(record,
                "Beside the pressure's level of %g, this flow's differences of pressure keep "
                "fewer than six digits. That affects the pressures that are given or written, and "
                "outputs that subtract the level themselves. It does not affect velocities, or "
                "forces and differences in which the level cancels. To keep all digits, give the "
                "pressures relative to the level.",
                run->pressure_level);
}

/* Unlike a given level, a Windkessel's pressure is part of the unknowns. One that is only stored
 * above fluid at rest does no harm. True if it has warned. */
static bool warn_of_load(study_record *record, const run_view *run, const char *outlet) {
  const settings_view *of = &run->settings;
  const double load = on_boundary(record, run, "windkessel", outlet),
               area = on_boundary(record, run, "area", outlet), speed = value_in(run, "speed.max");
  const double width = run->dimension == 2 && !of->is_axisymmetric ? area : sqrt(area);
  const double cause = fmin(fabs(load), resistance_in(run, outlet) * area * speed);
  const bool is_swamped =
      round_off_in(cause) > 1e-4 * speed * (of->density * speed + of->viscosity / width);
  if (is_swamped)
    add_finding(record,
                "Warning: the resistance of %s makes a pressure of %.3g, whose round-off is not "
                "small beside this flow's own stresses. The velocities may be wrong. Check the "
                "resistance's units; to shut an outlet, make it a wall.",
                outlet, load);
  return is_swamped;
}

void warn_of_run(study_record *record, const run_view *run) {
  const name_list boundaries = boundary_names(&record->pool, run);
  FOR_ITEMS(warning, run->warnings)
    add_finding(record, "Warning: %s", string_of(warning));
  for (int k = 0; k < boundaries.count; k++) {
    warn_of_friction(record, run, boundaries.names[k]);
    warn_of_mean_gradient(record, run, boundaries.names[k]);
  }
  warn_of_unsettled(record, run);
  warn_of_jumps(record, run);
  warn_of_inlets(record, run, boundaries);
  for (int k = 0; k < boundaries.count; k++)
    if (warn_of_load(record, run, boundaries.names[k]))
      break;
  for (int k = 0; k < boundaries.count; k++)
    if (strcmp(boundary_type_in(run, boundaries.names[k]), "axis") != 0) {
      warn_of_level(record, run, boundaries.names[k]);
      break;
    }
}
