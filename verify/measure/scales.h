/* A value's scale is the size that quantities of its kind have in its flow. An error ε in the
 * solution, relative as the solver's tolerance is, moves the value by about ε times its scale, even
 * where the value itself is zero. */
#ifndef VERIFY_MEASURE_SCALES_H
#define VERIFY_MEASURE_SCALES_H

#include "verify/case/case.h"

typedef struct {
  double speed;        /* the largest so far */
  double driven_speed; /* what the pressure would drive if nothing balanced it */
  double velocity, pressure, energy, power, viscous_power, momentum, force, cell_size;
  double frequency; /* 1/Δt, or 0 */
} flow_scales;

/* A flow that has slowed down keeps the errors of its past, and so its earlier scales. */
flow_scales scales_of_flow(const flow_case *c, const wf_solution *s, const flow_scales *earlier);

/* How many times the time step's part of θ is the rest of it, in a cell of the mean size. */
double weight_of_step(const flow_case *c, const flow_scales *of);

/* The scale that a formula inherits from its `count` variables. These are moved, and put back. */
double scale_of_formula(const formula *f, int count, double values[], const double scales[]);

#endif
