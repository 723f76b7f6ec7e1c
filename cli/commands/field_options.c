#include "cli/commands/field_options.h"

#include "store/results_folder.h"

bool parse_field_options(const arguments *a, flow_source *source, failure *why) {
  const double factor = a->pressure_factor ? number_in_option(a->pressure_factor) : 1;
  const double time = a->time ? number_in_option(a->time) : NAN;
  if (isnan(factor) || factor == 0)
    return FAIL_INPUT(why, (place){0}, "--pressure-factor needs a number other than 0, not '%s'",
                      a->pressure_factor);
  if (a->time && isnan(time))
    return FAIL_INPUT(why, (place){0}, "--time needs a number, not '%s'", a->time);
  const bool has_none = a->pressure && strcmp(a->pressure, "none") == 0;
  *source = (flow_source){.fields = {.velocity = a->velocity,
                                     .pressure = has_none ? NULL : a->pressure,
                                     .prefers_points = a->given[OPTION_POINT_DATA],
                                     .ignores_pressure = has_none,
                                     .pressure_factor = factor},
                          .time = time};
  return true;
}

bool outlasts_results(const arguments *a, const char *path, failure *why) {
  return !folder_owns(a->folder, path) ||
         FAIL_INPUT(why, (place){path},
                    "it belongs to the results in %s, which %s would replace; give another --out",
                    a->folder, a->command->name);
}
