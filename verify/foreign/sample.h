/* Another solver's flow at any point. Threads may share a sampler. */
#ifndef VERIFY_FOREIGN_SAMPLE_H
#define VERIFY_FOREIGN_SAMPLE_H

#include "verify/foreign/cell_tree.h"
#include "verify/foreign/flow.h"

typedef struct {
  foreign_field field;
  const cell_tree *tree; /* NULL if the field has no mesh */
} field_sampler;

typedef struct {
  field_sampler velocity, pressure;
} foreign_sampler;

foreign_sampler foreign_sampler_create(arena *pool, const foreign_flow *flow);

/* Where cells meet, it is the mean of their values. A point may lie outside by a tenth of the
 * nearest cell's length, as one on a curved wall does; farther out its values are NaN. So is a
 * pressure that the flow lacks. A plane flow ignores z. */
wf_sample foreign_probe(const foreign_sampler *sampler, const wf_vector x);

typedef struct {
  int cell; /* −1 for none */
  wf_vector xi;
} foreign_location;

/* A cell that holds x but for round-off. The guess is tried first, unless it is −1. */
foreign_location foreign_locate(const foreign_mesh *mesh, const cell_tree *tree, vector x,
                                int guess);

/* Sets each component at x, which has that location. */
void foreign_evaluate(const foreign_field *f, const foreign_location *at, vector x, jet values[]);

#endif
