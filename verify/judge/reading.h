/* What is measured in one of another solver's files. */
#ifndef VERIFY_JUDGE_READING_H
#define VERIFY_JUDGE_READING_H

#include "verify/judge/error_maps.h"
#include "verify/judge/flow_file.h"
#include "verify/measure/profile.h"

typedef struct {
  file_facts file;
  double time;           /* at which the exact flow is taken; NaN if there is none to go by */
  bool has_own_time;     /* which is the file's, and not the user's or the case's */
  foreign_errors errors; /* without those by cell; against rest if the case has no exact flow */
  error_maps maps;
  name_list values;
  /* For each value, how far round-off and the file's rounding may have moved it. */
  struct uncertainty {
    double round_off, rounding;
  } * uncertainties;
  name_list passed_over; /* the outputs that need a value of our own solver */
  int profile_count;
  profile *profiles;
} file_reading;

typedef enum { WITHOUT_MAPS, WITH_MAPS } map_choice;

/* The case is from case_read_flow, and its pool holds the reading. The file's own arrays are
 * released. */
bool take_reading(flow_case *c, flow_source source, map_choice maps, file_reading *r, failure *why);

/* NaN if it has no such value. */
double value_of_reading(const file_reading *r, const char *name);

/* By its exact flow or its time section. */
bool is_unsteady_flow(const flow_case *c);

typedef enum { THE_VELOCITY, THE_PRESSURE, FLOW_PARTS } flow_part;

extern const char divergence_name[];
extern const char *const l2_error_names[FLOW_PARTS], *const nodal_error_names[FLOW_PARTS];

static inline flow_part part_of_error(const char *name) {
  return strstr(name, "pressure") ? THE_PRESSURE : THE_VELOCITY;
}

#endif
