#include "cli/deliver.h"
#include "verify/field.h"
#include "verify/results.h"

/* For a report in another folder than the results'. */
static bool read_fields(arena *pool, const json_t *results, const char *folder, enclosures *e,
                        failure *why) {
  const size_t largest = (size_t)1 << 36;
  FOR_ITEMS(run, json_object_get(results, "runs")) {
    if (!json_object_get(run, "field"))
      continue;
    file_content *file = APPEND(pool, e->files, e->count);
    const char *path = field_file(pool, text_at(run, "id"));
    if (!read_file(pool, NULL, arena_format(pool, "%s/%s", folder, path), largest, (place){0}, file,
                   why))
      return false;
    file->path = path;
  }
  return true;
}

static exit_status report(arguments *a, failure *why) {
  const char *source = a->operands[0], *file = results_file(&a->pool, source);
  json_t *results = results_load(file, why);
  if (!results)
    return why->status;
  enclosures fields = {0};
  exit_status status;
  if (json_array_size(json_object_get(results, "studies")) == 0) {
    describe_failure(why, EXIT_BAD_INPUT, (place){file, 0},
                     "not weakflow's results: there are no studies");
    status = why->status;
  } else if (a->given[OPTION_OUT]) {
    status = read_fields(&a->pool, results, source, &fields, why)
                 ? deliver(results, &fields, a, why)
                 : why->status;
  } else {
    a->folder = source;
    status = deliver(results, NULL, a, why);
  }
  json_decref(results);
  return status;
}

const command report_command = {.name = "report",
                                .operands = "DIR",
                                .summary =
                                    "Redraws the report of a results folder, without solving.",
                                .least_operands = 1,
                                .most_operands = 1,
                                .takes = {[OPTION_JOBS] = true, DELIVERY_OPTIONS},
                                .run = report};
