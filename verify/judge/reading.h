/* What is measured in one of another solver's files. */
#ifndef VERIFY_JUDGE_READING_H
#define VERIFY_JUDGE_READING_H

#include "verify/judge/error_maps.h"
#include "verify/judge/flow_file.h"
#include "verify/measure/profile.h"

typedef struct {
  file_facts file;
  double time;           /* at which the exact flow is taken; NaN if there is none to go by */
  foreign_errors errors; /* without those by cell; against rest if the case has no exact flow */
  error_maps maps;
  name_list values;
  /* For each value, how far round-off and the file's rounding may have moved it. */
  struct uncertainty {
    double round_off, rounding;
  } * uncertainties;
  int profile_count;
  profile *profiles;
} file_reading;

typedef enum { WITHOUT_MAPS, WITH_MAPS } map_choice;

/* The case is from case_read_flow, and its pool holds the reading. The file's own arrays are
 * released. */
bool take_reading(flow_case *c, flow_source source, map_choice maps, file_reading *r, failure *why);

/* NaN if it has no such value. */
double value_of_reading(const file_reading *r, const char *name);

extern const char divergence_name[], nodal_error_name[];

#endif
