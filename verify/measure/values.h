/* The named values of a solution. */
#ifndef VERIFY_VALUES_H
#define VERIFY_VALUES_H

#include "verify/measure/oscillation.h"
#include "verify/measure/profile.h"
#include "verify/measure/scales.h"

/* Checks, before any solve, that `outputs` and `expect` speak of values that will exist. */
bool check_value_names(flow_case *c, failure *why);

/* All that a meter carries from one time step to the next. */
typedef struct {
  flow_scales flow;
  double first_energy, mean_energy, energy_moment;
} meter_past;

/* Measures one case's solutions, one after another. It lives as long as the case. */
typedef struct {
  flow_case *c;
  name_list values; /* of the last solution read */
  double *scales;   /* of each value */
  meter_past past;
  profile *lines;    /* the probes, and then the profiles */
  wall_edges *walls; /* for each boundary; empty unless it is solid */
  const formula **outputs;
  int filled, probe_count, line_count, output_count;
} meter;

/* Checks that the probes lie in the refined mesh, and that the exact solution is finite on it. */
bool meter_create(meter *m, flow_case *c, failure *why);

bool meter_read(meter *m, const wf_solution *solution, failure *why);

/* The scale of each value of the last solution read. */
const double *meter_scales(const meter *m);

#endif
