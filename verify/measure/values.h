/* The named values of a solution. */
#ifndef VERIFY_MEASURE_VALUES_H
#define VERIFY_MEASURE_VALUES_H

#include "verify/measure/oscillation.h"
#include "verify/measure/profile.h"
#include "verify/measure/scales.h"

/* All that the measurements carry from one time step to the next. */
typedef struct {
  flow_scales flow;
  double first_energy, mean_energy, energy_moment;
  long states; /* how many have been taken in */
} accumulated_values;

/* Measures one case's solutions, one after another. It lives as long as the case. */
typedef struct {
  flow_case *c;
  name_list values;            /* of the last solution read */
  double *scales;              /* of each value */
  double *gauge, *level_parts; /* each value without the pressure's level, and what that adds */
  double *scratch;             /* as long as those */
  accumulated_values past;
  profile *lines;          /* the probes, and then the profiles */
  wall_edges *walls;       /* for each boundary; empty unless it is solid */
  const formula **outputs; /* but for the final ones, which use statistics */
  name_list final_outputs;
  double reach;      /* of the mesh from the origin */
  bool *is_left_out; /* for each value that is offered: the case has another of its name */
  bool gives_way;    /* the values that are offered now may be left out */
  int offered, offer_count, filled, probe_count, line_count, output_count;
} measurements;

/* Learns the names by measuring nothing. */
bool name_values(measurements *m, flow_case *c, failure *why);

/* Checks that the probes lie in the refined mesh, and that the exact solution is finite on it. */
bool measurements_create(measurements *m, flow_case *c, failure *why);

bool measure_solution(measurements *m, const wf_solution *solution, failure *why);

/* The scale of each value of the last solution read. */
const double *measurement_scales(const measurements *m);

typedef struct {
  double value, gauge, scale;
} measured_value;

/* These add a value after the outputs. No solution may then be measured, and the scales of the
 * others must have been found before. */
void append_value(measurements *m, const char *name, measured_value v);
bool append_output(measurements *m, const node *output, failure *why);

#endif
