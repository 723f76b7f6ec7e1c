#include "verify/judge/field_difference.h"

#include "verify/foreign/norms.h"

typedef struct {
  file_facts files[2];
  int finer;
  foreign_errors norms;
  error_maps maps;
} difference;

static void tabulate_norm(study_record *record, json_t *table, name_list *values, const char *name,
                          double size, double reference) {
  if (isnan(size))
    return;
  name_list_add(&record->pool, values, TEXT(record, "difference.%s", name), size);
  name_list_add(&record->pool, values, TEXT(record, "relative.%s", name),
                size == 0 ? 0 : size / reference);
  table_text(table, name);
  table_number(table, size);
  table_number(table, values->values[values->count - 1]);
}

static void add_norms(study_record *record, const difference *d) {
  const file_facts *finer = &d->files[d->finer];
  const foreign_norms *size = &d->norms.error, *of = &d->norms.reference;
  json_t *table = table_add(
      record,
      (heading){
          "difference", "The difference",
          TEXT(
              record,
              "It is integrated on the cells of %s, and is relative to the norm of the other flow.",
              finer->path)});
  table_column(table, NULL, "norm", WORDS, 0);
  table_column(table, NULL, "difference", SCIENTIFIC, 4);
  table_column(table, NULL, "relative", SCIENTIFIC, 2);
  name_list values = {0};
  tabulate_norm(record, table, &values, "velocity_l2", size->velocity_l2, of->velocity_l2);
  tabulate_norm(record, table, &values, "velocity_h1", size->velocity_h1, of->velocity_h1);
  tabulate_norm(record, table, &values, "pressure_l2", size->pressure_l2, of->pressure_l2);
  name_list_add(&record->pool, &values, "uncovered", d->norms.uncovered);
  for (int k = 0; k < 2; k++) {
    const file_facts *file = &d->files[k];
    json_t *read =
        describe_file((file_summary){file->path, file->dim, file->time, &values, json_object()});
    const run_plan run = {id_in_study(record, k ? "new" : "old"), record->name, "", json_object(),
                          file->cells};
    top_level_append(record->results, TOP_RUNS, describe_run(run, read, &(failure){0}));
    json_decref(read);
  }
}

static void explain(study_record *record, const difference *d) {
  const file_facts *finer = &d->files[d->finer], *other = &d->files[!d->finer];
  const foreign_errors *e = &d->norms;
  const bool differ = e->error.velocity_l2 > 1e-13 * e->reference.velocity_l2;
  if (are_different_times(finer->time, other->time))
    add_finding(record, "The times differ: %s is of t = %g, and %s of t = %g.", finer->path,
                finer->time, other->path, other->time);
  if (differ)
    add_finding(record, "The velocities differ most near %s.",
                write_point(finer->dim, d->maps.velocity.worst.at).text);
  if (isnan(e->error.pressure_l2))
    add_finding(record, "The pressures are not compared, since none was read from %s.",
                (finer->pressure.name ? other : finer)->path);
  else
    add_finding(record,
                "The pressures are compared without their levels. That of %s is %s by %.6g.",
                finer->path, e->pressure_offset < 0 ? "lower" : "higher", fabs(e->pressure_offset));
  const double unmatched = 1 - (1 - e->uncovered) * finer->volume / other->volume;
  if (e->uncovered > 1e-3 || unmatched > 1e-3)
    add_finding(record,
                "Only the part that both meshes cover is compared. It leaves out %.3g%% of %s and "
                "%.3g%% of %s.",
                100 * e->uncovered, finer->path, 100 * fmax(unmatched, 0), other->path);
  if (finer->velocity.degree == 0 || other->velocity.degree == 0)
    add_finding(record, "Cell data are taken as values at the centroids, with gradients that are "
                        "fitted to the neighbours.");
  for (const file_facts *file = d->files; file < d->files + 2; file++) {
    const vtk_rounding by = file->velocity.rounding;
    const double rounding = file == finer ? e->rounding.velocity_l2
                                          : by.relative * e->reference.velocity_l2 +
                                                by.absolute * sqrt(file->dim * file->volume);
    if (differ && rounding > e->error.velocity_l2 / 10)
      add_finding(record, "The rounding of %s may make a difference of %.1e in the velocity.",
                  file->path, rounding);
    explain_third_component(record, file);
  }
}

enum { VELOCITY_NAME = 1, PRESSURE_NAME = 2, NAME_SETS = 4 };

/* Drops as few of the given names as it must, and none of the set `kept`. Returns the set that it
 * dropped, or −1. */
static int read_by_names(arena *pool, arena *large, flow_source source, int kept,
                         foreign_flow *flow, file_facts *facts, failure *why) {
  kept |=
      (source.fields.velocity ? 0 : VELOCITY_NAME) | (source.fields.pressure ? 0 : PRESSURE_NAME);
  failure first = {0};
  for (int dropped = 0; dropped < NAME_SETS; dropped++) {
    flow_source s = source;
    s.fields.velocity = dropped & VELOCITY_NAME ? NULL : s.fields.velocity;
    s.fields.pressure = dropped & PRESSURE_NAME ? NULL : s.fields.pressure;
    if (!(dropped & kept) &&
        read_flow_file(pool, large, &s, flow, facts, dropped ? &(failure){0} : &first))
      return dropped;
  }
  *why = first;
  return -1;
}

/* Each array's name need only suit one of the files. */
static bool read_both(arena *pool, arena *large, const flow_source sources[2],
                      foreign_flow flows[2], difference *d, failure *why) {
  const int dropped = read_by_names(pool, large, sources[0], 0, &flows[0], &d->files[0], why);
  return dropped >= 0 &&
         read_by_names(pool, large, sources[1], dropped, &flows[1], &d->files[1], why) >= 0;
}

static bool measure(arena *pool, arena *large, const flow_source sources[2], map_choice maps,
                    difference *d, failure *why) {
  foreign_flow flows[2];
  foreign_difference found;
  if (!read_both(pool, large, sources, flows, d, why) ||
      !foreign_compare(large, &flows[0], &flows[1], &found, why))
    return false;
  d->finer = found.finer == &flows[1];
  d->norms = found.norms;
  const foreign_sampler sampler =
      maps == WITH_MAPS ? foreign_sampler_create(large, found.finer) : (foreign_sampler){0};
  d->maps = map_errors(pool, found.finer, maps == WITH_MAPS ? &sampler : NULL, &d->norms);
  return true;
}

bool record_difference(study_record *record, const flow_source sources[2], map_choice maps,
                       failure *why) {
  arena large = {0};
  difference d;
  const bool ok = measure(&record->pool, &large, sources, maps, &d, why);
  arena_release(&large);
  if (!ok)
    return false;
  tabulate_files(record, 2, d.files);
  add_norms(record, &d);
  explain(record, &d);
  picture_errors(record, &d.maps, DIFFERENCE_SIZE, d.files[d.finer].path);
  return true;
}
