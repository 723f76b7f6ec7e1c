/* The state in which a case's values are measured. */
#ifndef VERIFY_MEASURE_MEASUREMENTS_H
#define VERIFY_MEASURE_MEASUREMENTS_H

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

static inline void add_value_name(measurements *m, const char *name) {
  double **arrays[] = {&m->scales, &m->gauge, &m->level_parts, &m->scratch};
  for (int k = 0; k < COUNT(arrays); k++) {
    int count = m->values.count;
    *APPEND(&m->c->pool, *arrays[k], count) = 0;
  }
  name_list_add(&m->c->pool, &m->values, name, 0);
}

#endif
