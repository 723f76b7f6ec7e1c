#include "verify/judge/flow_file.h"

#include "verify/results/figures.h"
#include "verify/vtk/vtk_file.h"

#include <float.h>

typedef struct {
  int least, most;
} component_range;

static bool is_in_range(const vtk_array *array, const void *context) {
  const component_range *range = context;
  return range->least <= array->components && array->components <= range->most;
}

/* A list of one time leaves no choice, and writers give that time as 0 unless they are told. */
static const vtk_dataset *read_dataset(arena *pool, const char *path, double time,
                                       component_range wanted, failure *why) {
  vtk_dataset *data = arena_allocate(pool, 1, sizeof *data);
  vtk_times times = {0};
  if (!isnan(time) && !list_vtk_times(pool, path, &times, why))
    return NULL;
  const vtk_request request = {is_in_range, &wanted, times.count > 1, time};
  return read_vtk_file(pool, path, &request, data, why) ? data : NULL;
}

/* The second is NULL if the first has the pressure too. A list of times may have the velocity and
 * the pressure at different points, as DOLFINx writes elements of different degrees. */
static bool read_datasets(arena *pool, const flow_source *s, bool is_listed,
                          const vtk_dataset *data[2], failure *why) {
  const component_range fields = {1, WF_MAX_DIM}, vectors = {2, WF_MAX_DIM}, scalars = {1, 1};
  failure together = {0};
  data[0] = read_dataset(pool, s->path, s->time, fields, &together);
  const bool is_apart = !data[0] && is_listed;
  if (is_apart)
    data[0] = read_dataset(pool, s->path, s->time, vectors, &(failure){0});
  if (!data[0]) {
    *why = together;
    return false;
  }
  const char *other = s->pressure_path ? s->pressure_path : is_apart ? s->path : NULL;
  data[1] = other ? read_dataset(pool, other, s->time, scalars, why) : NULL;
  return !other || data[1];
}

static field_format format_of(arena *pool, const foreign_field *f) {
  return f->mesh ? (field_format){arena_format(pool, "%s", f->name), foreign_degree(f), f->rounding}
                 : (field_format){0};
}

/* The last interval that repeats the one before it. The very last may have been cut short to reach
 * the end. */
static double last_interval_of(vtk_times list) {
  for (int k = list.count - 1; k > 1 && k >= list.count - 2; k--) {
    const double *t = &list.times[k];
    if (fabs((t[0] - t[-1]) / (t[-1] - t[-2]) - 1) < 0.01)
      return t[0] - t[-1];
  }
  return NAN;
}

bool read_flow_file(arena *pool, arena *large, const flow_source *source, foreign_flow *flow,
                    file_facts *facts, failure *why) {
  vtk_times times;
  const vtk_dataset *data[2];
  if (!list_vtk_times(large, source->path, &times, why) ||
      !read_datasets(large, source, times.count > 0, data, why) ||
      !foreign_flow_create(large, data[0], data[1], source->fields, flow, why))
    return false;
  *facts = (file_facts){make_printable(arena_format(pool, "%s", source->path)),
                        foreign_dim(flow),
                        flow->velocity.mesh->data->cell_count,
                        flow->velocity.mesh->volume,
                        flow->velocity.mesh->compactness,
                        source->fields.pressure_factor,
                        flow->third_component,
                        data[0]->time,
                        last_interval_of(times),
                        format_of(pool, &flow->velocity),
                        format_of(pool, &flow->pressure),
                        data[0]->x_rounding};
  return true;
}

void explain_third_component(study_record *record, const file_facts *file) {
  if (file->third_component > 1e-6)
    add_finding(record,
                "The velocity in %s has a third component, of up to %.2g times the largest of the "
                "others. It is left out, since the flow is taken to have two dimensions.",
                file->path, file->third_component);
}

const char *degree_in_words(arena *pool, const field_format *f) {
  return f->degree ? arena_format(pool, "degree %d", f->degree) : "cell data";
}

const char *rounding_in_words(arena *pool, vtk_rounding r) {
  if (r.absolute > (r.is_single ? FLT_EPSILON : DBL_EPSILON))
    return arena_format(pool, "%.0f decimals", -log10(2 * r.absolute));
  if (r.digits > 0 && r.digits < (r.is_single ? FLT_DIG + 2 : DBL_DIG))
    return arena_format(pool, "%d digits", r.digits);
  return r.is_single ? "single precision" : "full precision";
}

static const char *format_in_words(arena *pool, const field_format *f) {
  if (!f->name)
    return "none";
  return arena_format(pool, "%.40s, %s, %s", f->name, degree_in_words(pool, f),
                      rounding_in_words(pool, f->rounding));
}

void tabulate_files(study_record *record, int count, const file_facts files[]) {
  bool has_time = false;
  for (int k = 0; k < count; k++)
    has_time |= !isnan(files[k].time);
  json_t *table = table_add(
      record, (heading){"files", "The files",
                        "Each field has its array's name, its degree and its precision."});
  table_column(table, NULL, "file", WORDS, 0);
  table_column(table, NULL, "cells", FIXED, 0);
  if (has_time)
    table_column(table, NULL, "t", GENERAL, 6);
  table_column(table, NULL, "velocity", WORDS, 0);
  table_column(table, NULL, "pressure", WORDS, 0);
  for (const file_facts *file = files; file < files + count; file++) {
    table_text(table, file->path);
    table_number(table, file->cells);
    if (has_time)
      table_number(table, file->time);
    table_text(table, format_in_words(&record->pool, &file->velocity));
    table_text(table, format_in_words(&record->pool, &file->pressure));
  }
}
