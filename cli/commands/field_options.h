/* The options that say how another solver's files are read. */
#ifndef CLI_COMMANDS_FIELD_OPTIONS_H
#define CLI_COMMANDS_FIELD_OPTIONS_H

#include "cli/arguments.h"
#include "verify/judge/flow_file.h"

#define FIELD_OPTIONS                                                                              \
  [OPTION_VELOCITY] = true, [OPTION_PRESSURE] = true, [OPTION_PRESSURE_FACTOR] = true,             \
  [OPTION_POINT_DATA] = true, [OPTION_TIME] = true, [OPTION_THREADS] = true

/* Sets all but the paths. */
bool parse_field_options(const arguments *a, flow_source *source, failure *why);

/* Refuses an input that the command's own results would replace. */
bool outlasts_results(const arguments *a, const char *path, failure *why);

#endif
