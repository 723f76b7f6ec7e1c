#include "verify/vtk/timeline.h"

#include "verify/base/json.h"

#include <math.h>
#include <stdlib.h>

bool read_pvd(vtk_reading *r, arena *pool, const xml_element *collection, timeline *list) {
  *list = (timeline){0};
  for (const xml_element *e = xml_child(collection, "DataSet"); e; e = xml_sibling(e, "DataSet")) {
    number_list time;
    if (!read_xml_numbers(r, e, "timestep", 1, &time))
      return false;
    if (time.at && !isfinite(*time.at))
      return REFUSE(r, "the timestep is %g", *time.at);
    const char *part = xml_attribute(e, "part", NULL);
    if (part)
      part = arena_format(pool, "%s/%s/%s", part, xml_attribute(e, "group", ""),
                          xml_attribute(e, "name", ""));
    *APPEND(pool, list->entries, list->count) =
        (timeline_entry){xml_attribute(e, "file", ""), part, time.at ? *time.at : NAN, e->line};
  }
  return true;
}

bool is_series(const file_content *content) {
  return content->bytes[strspn(content->bytes, " \t\r\n")] == '{';
}

bool read_series(vtk_reading *r, arena *pool, const file_content *content, timeline *list) {
  enum { MOST_MIB = 8 }; /* JSON takes many times its size in memory */
  *list = (timeline){0};
  if (content->size > (size_t)MOST_MIB << 20)
    return REFUSE(r, "the series is larger than the limit of %d MiB", MOST_MIB);
  json_error_t error;
  json_t *series = json_loadb(content->bytes, content->size, JSON_DECODE_INT_AS_REAL, &error);
  if (!series) {
    r->where.line = error.line;
    return REFUSE(r, "the JSON of the series is damaged: %s", error.text);
  }
  bool is_complete = true;
  FOR_ITEMS(file, json_object_get(series, "files")) {
    const timeline_entry entry = {
        arena_format(pool, "%s", string_of(json_object_get(file, "name"))), "",
        number_of(json_object_get(file, "time"))};
    is_complete &= *entry.file && !isnan(entry.time);
    *APPEND(pool, list->entries, list->count) = entry;
  }
  json_decref(series);
  return (is_complete && list->count > 0) ||
         REFUSE(r, "a series must have \"files\", each with a \"name\" and a \"time\"");
}

static int compare_times(const void *a, const void *b) {
  const double s = *(const double *)a, t = *(const double *)b;
  return (s > t) - (s < t);
}

vtk_times times_of(arena *pool, const timeline *list) {
  double *times = arena_allocate(pool, list->count, sizeof *times);
  int count = 0, distinct = 0;
  for (int k = 0; k < list->count; k++)
    if (!isnan(list->entries[k].time))
      times[count++] = list->entries[k].time;
  qsort(times, count, sizeof *times, compare_times);
  for (int k = 0; k < count; k++)
    if (distinct == 0 || times[k] > times[distinct - 1])
      times[distinct++] = times[k];
  return (vtk_times){distinct, times};
}

/* A time may have been listed in six digits. */
bool choose_time(vtk_reading *r, vtk_times listed, double *time) {
  *time = listed.count > 0 ? listed.times[listed.count - 1] : NAN;
  if (!r->request.has_time || listed.count == 0)
    return true;
  const double wanted = r->request.time;
  for (int k = 0; k < listed.count; k++)
    if (fabs(listed.times[k] - wanted) < fabs(*time - wanted))
      *time = listed.times[k];
  return fabs(*time - wanted) <= 5e-6 * fabs(*time) ||
         REFUSE(r, "there is no time %.15g; the nearest is %.15g, of %d from %.15g to %.15g",
                wanted, *time, listed.count, listed.times[0], listed.times[listed.count - 1]);
}
