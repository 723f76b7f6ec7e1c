/* A flow sampled on a raster, from which reports/ draws without knowing meshes or elements. */
#ifndef VERIFY_FIELD_H
#define VERIFY_FIELD_H

#include "solver/weakflow.h"
#include "verify/failure.h"

#include <jansson.h>

/* NaN outside the domain. */
typedef struct {
  float vx, vy, p;
} pixel;

typedef struct {
  float from[2], to[2];
} segment;

typedef struct {
  const char *run; /* its id */
  wf_raster raster;
  const pixel *pixels; /* row by row, from the bottom */
  int segment_count;
  const segment *outline;
} field;

field field_sample(arena *pool, const char *run, const wf_mesh *mesh, const double u[]);

/* What a run's `field` says in the results. */
json_t *field_describe(const field *f);

/* Its path within the results folder. */
const char *field_file(arena *pool, const char *run);

/* The file holds the pixels and then the segments, as 32-bit floats. */
bool field_save(const field *f, const char *folder, failure *why);
bool field_load(arena *pool, const json_t *run, const char *folder, field *f, failure *why);

#endif
