#include "verify/accuracy/omissions.h"

#include "verify/accuracy/settling.h"
#include "verify/accuracy/warnings.h"
#include "verify/formula/formula.h"
#include "verify/results/wall_entry.h"

const char *const omission_names[OMISSION_KINDS] = {[OMITS_GEOMETRY] = "geometry",
                                                    [OMITS_SINGULARITY] = "singularity",
                                                    [OMITS_TIME_STEP] = "time_step",
                                                    [OMITS_MESH] = "mesh",
                                                    [OMITS_TRANSIENT] = "transient"};

struct omissions {
  run_view finest, coarser; /* the last two that converged */
  omission_set shared;      /* by all values */
  name_list values;
  omission_set *of_value;
};

/* ---- Finding them ---- */

/* A manufactured flow is exact on the polygon too. A mesher may add a few pieces by chance, but
 * levels differ by a tenth at least. A finer cylinder may have fewer, if its triangles line up in
 * flat strips; its area then shows that it has changed. */
static bool keeps_curve(study_record *record, const omissions *o, const char *boundary) {
  const int pieces = curve_in(&o->finest, boundary).pieces,
            before = curve_in(&o->coarser, boundary).pieces;
  const char *area = TEXT(record, "area.%s", boundary);
  const bool has_changed = o->finest.dimension == 3 && pieces != before &&
                           value_in(&o->finest, area) > (1 + 1e-6) * value_in(&o->coarser, area);
  return !o->finest.settings.is_manufactured && pieces < 1.05 * before && !has_changed;
}

static void mark(omissions *o, const char *value, bool has_no_limit) {
  const int k = name_list_find(&o->values, value);
  if (k >= 0 && !is_output(&o->finest, value)) {
    o->of_value[k].has[OMITS_SINGULARITY] = true;
    o->of_value[k].has_no_limit |= has_no_limit;
  }
}

/* The stress has an infinite integral only towards a jump. */
static void mark_loads(study_record *record, omissions *o, const char *boundary, bool jumps) {
  static const char *const loads[][2] = {
      {"force", ""}, {"force", ".pressure"}, {"force", ".viscous"}, {"moment", ""}};
  for (int k = 0; k < COUNT(loads); k++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      mark(o, TEXT(record, "%s.%s%s.%s", loads[k][0], boundary, loads[k][1], axis_names[i]), jumps);
  mark(o, TEXT(record, "pressure.%s", boundary), jumps);
  if (jumps) {
    mark(o, "dissipation.viscous", true);
    mark(o, "energy.work", true);
  }
}

/* The pressure is infinite at any singular point, and the velocity is not. */
static void mark_samples(study_record *record, omissions *o, const singularity *s) {
  static const char *const summaries[] = {"min", "max", "variation"};
  for (int i = 0; i <= WF_MAX_DIM; i++)
    for (int k = 0; k < s->probes.count; k++)
      mark(o, TEXT(record, "probe.%s.%s", s->probes.names[k], component_names[i]), i == 0);
  for (int i = 0; i < COUNT(summaries); i++)
    for (int k = 0; k < s->profiles.count; k++)
      mark(o, TEXT(record, "profile.%s.p.%s", s->profiles.names[k], summaries[i]), true);
}

/* An output or a statistic may use only the values before it, so one pass is enough. */
static void mark_outputs(study_record *record, omissions *o) {
  bool *uses = arena_allocate(&record->pool, o->values.count, sizeof *uses);
  for (int k = 0; k < o->values.count; k++) {
    memset(uses, 0, k * sizeof *uses);
    formula_mark_names(output_formula(&o->finest, o->values.names[k]), &o->values, uses);
    const char *signal = source_of_statistic(&o->finest, o->values.names[k]).signal;
    if (signal && name_list_find(&o->values, signal) >= 0)
      uses[name_list_find(&o->values, signal)] = true;
    for (int i = 0; i < k; i++) {
      o->of_value[k].has[OMITS_SINGULARITY] |= uses[i] && o->of_value[i].has[OMITS_SINGULARITY];
      o->of_value[k].has_no_limit |= uses[i] && o->of_value[i].has_no_limit;
    }
  }
}

static void mark_singular_values(study_record *record, omissions *o) {
  FOR_NAMES(wall, o->finest.jumps)
    if (has_true_jump(record, &o->finest, wall))
      mark_loads(record, o, wall, true);
  FOR_ITEMS(entry, o->finest.singularities) {
    const singularity s = view_singularity(&record->pool, entry);
    for (int side = 0; side < 2; side++)
      mark_loads(record, o, s.boundaries[side], s.kind == JUMP);
    mark_samples(record, o, &s);
  }
  mark_outputs(record, o);
}

const omissions *find_omissions(study_record *record, const char *variant) {
  omissions *o = arena_allocate(&record->pool, 1, sizeof *o);
  FOR_RUNS(run, runs_of_study(record->results, record->name))
    if (strcmp(run.variant, variant) == 0 && run.status == RUN_CONVERGED) {
      o->coarser = o->finest;
      o->finest = run;
    }
  if (!o->coarser.json)
    return memset(o, 0, sizeof *o);
  o->shared.has[OMITS_MESH] = o->finest.cells == o->coarser.cells;
  o->shared.has[OMITS_TIME_STEP] = o->finest.time_step == o->coarser.time_step;
  FOR_NAMES(boundary, o->finest.curves)
    o->shared.has[OMITS_GEOMETRY] |= keeps_curve(record, o, boundary);
  o->of_value =
      arena_allocate(&record->pool, json_object_size(o->finest.values), sizeof *o->of_value);
  FOR_NAMES(value, o->finest.values) {
    omission_set *set = &o->of_value[o->values.count];
    *set = o->shared;
    set->has[OMITS_TRANSIENT] = !has_settled(record, &o->finest, &o->coarser, value);
    name_list_add(&record->pool, &o->values, value, 0);
  }
  mark_singular_values(record, o);
  return o;
}

omission_set omissions_of(const omissions *found, const char *value) {
  const int k = name_list_find(&found->values, value);
  return k < 0 ? found->shared : found->of_value[k];
}

/* ---- Explaining them ---- */

static const char *written_list(study_record *record, int dim, const wf_vector x) {
  const char *text = TEXT(record, "%.12g, %.12g", x[0], x[1]);
  return dim == 2 ? text : TEXT(record, "%s, %.12g", text, x[2]);
}

/* How a case would declare the curve. */
static const char *declaration_of(study_record *record, int dim, const char *boundary,
                                  wf_circle round) {
  if (!(round.radius > 0))
    return TEXT(record, "give each part that is %s a name of its own and declare it under %s",
                dim == 2 ? "a circle" : "a cylinder or a sphere",
                dim == 2 ? "mesh.circles" : "mesh.cylinders or mesh.spheres");
  const bool has_axis = is_cylinder(&round);
  return TEXT(record, "declare mesh.%s: {%s: {centre: [%s], %sradius: %.12g}}, which its nodes fit",
              dim == 2   ? "circles"
              : has_axis ? "cylinders"
                         : "spheres",
              boundary, written_list(record, dim, round.centre),
              has_axis ? TEXT(record, "axis: [%s], ", written_list(record, dim, round.axis)) : "",
              round.radius);
}

static void explain_curve(study_record *record, const run_view *run, const char *boundary) {
  const curve_shape curve = curve_in(run, boundary);
  const char *declare = declaration_of(record, run->dimension, boundary, curve.round);
  const char *refine = "give --meshes files that resolve the curve ever better";
  if (curve.is_polygon)
    add_finding(record,
                "The boundary %s seems to be %s. The levels keep that shape, so the error of the "
                "geometry is not included in any error bar, and may be far larger. To include it, "
                "%s; or %s. A second-order mesh (gmsh -order 2) removes most of it.",
                boundary,
                run->dimension == 2 ? "a polygon that stands for a curve"
                                    : "a polyhedron whose flat polygons stand for a curved surface",
                declare, refine);
  else
    add_finding(record,
                "The levels keep the mesh file's quadratic pieces of the boundary %s. Their "
                "distance from the true curve is usually small, but no error bar includes it. To "
                "include it, %s; or %s.",
                boundary, declare, refine);
}

static bool has_no_limit(omission_set set) { return set.has_no_limit; }
static bool is_slow(omission_set set) { return set.has[OMITS_SINGULARITY] && !set.has_no_limit; }
static bool is_unsettled(omission_set set) { return set.has[OMITS_TRANSIENT]; }

static bool is_worth_naming(const run_view *run, const char *value) {
  if (source_of_statistic(run, value).signal)
    return is_output(run, source_of_statistic(run, value).signal);
  return starts_with(value, "probe.") || strcmp(value, "energy") == 0 ||
         is_lumped_pressure(value) ||
         (starts_with(value, "force.") && !is_part_of_force(run, value) &&
          !vanishes_by_symmetry(run, value));
}

/* The first few of the outputs, and then of the forces, probes and energy, that pass the test. */
static const char *values_that(study_record *record, const omissions *o,
                               bool (*passes)(omission_set)) {
  enum { MOST_NAMED = 4 };
  const char *list = "";
  int count = 0;
  for (int outputs = 1; outputs >= 0; outputs--)
    for (int k = 0; k < o->values.count; k++) {
      const char *value = o->values.names[k];
      if (passes(o->of_value[k]) && is_output(&o->finest, value) == outputs &&
          (outputs || is_worth_naming(&o->finest, value)) && count++ < MOST_NAMED)
        list = TEXT(record, "%s%s%s", list, *list ? ", " : "", value);
    }
  return count > MOST_NAMED ? TEXT(record, "%s and others", list) : list;
}

/* The first few places of the jumps, or of the others. */
static const char *places_of(study_record *record, const run_view *run, bool jumps) {
  enum { MOST_NAMED = 3 };
  static const char *const kinds[] = {[JUMP] = "a jump of the velocity",
                                      [WALL_END] = "the end of a wall without slip",
                                      [REENTRANT_CORNER] = "a re-entrant corner"};
  const char *list = "";
  int count = 0;
  FOR_ITEMS(entry, run->singularities) {
    const singularity s = view_singularity(&record->pool, entry);
    if ((s.kind == JUMP) == jumps && count++ < MOST_NAMED)
      list = TEXT(record, "%s%s%s at %s, %s", list, *list ? "; " : "", kinds[s.kind],
                  write_point(run->dimension, s.at).text,
                  strcmp(s.boundaries[0], s.boundaries[1]) == 0
                      ? TEXT(record, "on %s", s.boundaries[0])
                      : TEXT(record, "between %s and %s", s.boundaries[0], s.boundaries[1]));
  }
  return count > MOST_NAMED ? TEXT(record, "%s; and others", list) : list;
}

/* warn_of_run says where the jumps are that the solver has seen, and how to avoid them. */
static void explain_singularities(study_record *record, const omissions *o) {
  const char *infinite = values_that(record, o, has_no_limit);
  const char *slow = values_that(record, o, is_slow);
  const char *jumps = places_of(record, &o->finest, true);
  const char *corners = places_of(record, &o->finest, false);
  if (*jumps && !o->finest.jumps)
    add_finding(record,
                "The data are singular: there is %s. The true force, mean pressure and dissipation "
                "are infinite there. To avoid that, smooth the jump.",
                jumps);
  if (*infinite)
    add_finding(record,
                "No error bar holds for %s: the stress or the pressure at a singular point has no "
                "finite limit.",
                infinite);
  if (*corners)
    add_finding(record,
                "The stress is singular at %s. The force stays finite, but converges slowly and "
                "irregularly%s%s%s. Grade the mesh towards such a point, and add levels.",
                corners, *slow ? ", so the error bars of " : "", slow,
                *slow ? " may be too small" : "");
}

void explain_omissions(study_record *record, const omissions *o) {
  const bool *shares = o->shared.has;
  FOR_NAMES(boundary, o->finest.curves)
    if (keeps_curve(record, o, boundary))
      explain_curve(record, &o->finest, boundary);
  explain_singularities(record, o);
  if (shares[OMITS_TIME_STEP] || shares[OMITS_MESH])
    add_finding(record,
                "The levels share the error of their %s, which no estimate here includes: converge "
                "--in %s measures it.",
                shares[OMITS_MESH] ? "mesh" : "time step", shares[OMITS_MESH] ? "space" : "time");
  const char *changing = values_that(record, o, is_unsettled);
  if (*changing && !o->finest.signals) /* warn_of_unsettled speaks of those */
    add_finding(
        record,
        "The flow has not settled by t = %g, as the history of %s shows. An error bar is "
        "that of the value at this time, and not of a steady or a mean value. For a steady "
        "value, raise time.end or leave out the time section. If the flow keeps "
        "oscillating, take statistics: {from: T}, to average its history over whole periods.",
        o->finest.time, changing);
}
