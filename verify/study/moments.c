#include "verify/study/moments.h"

#include "verify/base/numbers.h"
#include "verify/results/history.h"

/* With the n entries f at evenly spread points ξ in (−1, 1), these are the means of f, of ξ f and
 * of (3ξ² − 1)/2 f, which are Legendre's moments, and the root mean square of f, which also sees a
 * quick oscillation. An entry that is not finite counts as zero. */
static void add_moments(study_record *record, moment_list *list, moment m, sequence f,
                        double level) {
  enum { MEAN, SLOPE, BEND, RMS, MOMENTS };
  static const char *const names[] = {"mean", "slope", "bend", "rms"};
  double found[MOMENTS] = {0};
  for (int k = 0; k < f.count; k++) {
    const double xi = (2.0 * k + 1) / f.count - 1, entry = isfinite(f.at[k]) ? f.at[k] - level : 0;
    found[MEAN] += entry / f.count;
    found[SLOPE] += xi * entry / f.count;
    found[BEND] += (3 * xi * xi - 1) / 2 * entry / f.count;
    found[RMS] = hypot(found[RMS], entry / sqrt(f.count));
  }
  for (int k = 0; f.count > 0 && k < MOMENTS; k++)
    *APPEND(&record->pool, list->items, list->count) = (moment){
        TEXT(record, "%s/%s", m.name, names[k]), m.of_value, found[k], found[RMS], m.noise};
}

static bool is_guarded_in_time(const run_view *run, const char *value) {
  return is_output(run, value) || starts_with(value, "probe.") ||
         (starts_with(value, "force.") && !is_part_of_force(run, value));
}

/* The first entry is left out, since the initial state solves no equation. */
static void add_histories(study_record *record, const char *name, moment_list *list) {
  const run_view run = run_named(record, name);
  FOR_NAMES(value, run.values) {
    if (!is_guarded_in_time(&run, value))
      continue;
    const double noise = noise_of(&run) * scale_in(&run, value) + round_off_of_level(&run, value);
    add_moments(record, list, (moment){TEXT(record, "history/%s", value), value, .noise = noise},
                sequence_from(run_history(record, name, value), 1),
                value_in(&run, value) - gauge_in(&run, value));
  }
}

/* A wall's penalty multiplies the error of the velocity at a node by about 100. */
static void add_walls(study_record *record, const char *name, moment_list *list) {
  const run_view run = run_named(record, name);
  const double level = isfinite(run.pressure_level) ? run.pressure_level : 0;
  FOR_NAMES(wall, run.surfaces) {
    const double noise = 100 * noise_of(&run) * scale_in(&run, TEXT(record, "pressure.%s", wall));
    add_moments(
        record, list,
        (moment){TEXT(record, "surface/%s/p", wall), "", .noise = noise + round_off_in(level)},
        run_surface(record, &run, wall, SURFACE_P), level);
    add_moments(record, list, (moment){TEXT(record, "surface/%s/shear", wall), "", .noise = noise},
                run_surface(record, &run, wall, SURFACE_SHEAR), 0);
  }
}

moment_list moments_of_run(study_record *record, const char *run) {
  moment_list list = {0};
  add_histories(record, run, &list);
  add_walls(record, run, &list);
  return list;
}
