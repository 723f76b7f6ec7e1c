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
  if (e->error.velocity_l2 > 0)
    add_finding(record, "The velocities differ most near %s.",
                write_point(finer->dim, d->maps.velocity.worst.at).text);
  if (isnan(e->error.pressure_l2))
    add_finding(record, "The pressures are not compared, since %s has none.",
                (finer->pressure.name ? other : finer)->path);
  else
    add_finding(record,
                "The pressures are compared without their levels. That of %s is higher by %.6g.",
                finer->path, e->pressure_offset);
  const double unmatched = 1 - (1 - e->uncovered) * finer->volume / other->volume;
  if (e->uncovered > 1e-3 || unmatched > 1e-3)
    add_finding(record,
                "Only the part that both meshes cover is compared. It leaves out %.3g%% of %s and "
                "%.3g%% of %s.",
                100 * e->uncovered, finer->path, 100 * fmax(unmatched, 0), other->path);
  if (finer->velocity.degree == 0 || other->velocity.degree == 0)
    add_finding(record, "Cell data are taken as values at the centroids, with gradients that are "
                        "fitted to the neighbours.");
  if (e->rounding.velocity_l2 > e->error.velocity_l2 / 10 && e->error.velocity_l2 > 0)
    add_finding(record, "The rounding of %s may make a difference of %.1e in the velocity.",
                finer->path, e->rounding.velocity_l2);
}

/* An array's name need only suit one of the files. */
static bool read_both(arena *pool, arena *large, const flow_source sources[2],
                      foreign_flow flows[2], difference *d, failure *why) {
  bool has_missed = false;
  for (int k = 0; k < 2; k++) {
    flow_source s = sources[k];
    failure named = {0};
    if (read_flow_file(pool, large, &s, &flows[k], &d->files[k], &named))
      continue;
    if (has_missed || (!s.fields.velocity && !s.fields.pressure)) {
      *why = named;
      return false;
    }
    has_missed = true;
    s.fields.velocity = s.fields.pressure = NULL;
    if (!read_flow_file(pool, large, &s, &flows[k], &d->files[k], why))
      return false;
  }
  return true;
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
