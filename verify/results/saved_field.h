/* A run's mesh with its flow at some times, saved so that reports/ can draw without solving. */
#ifndef VERIFY_RESULTS_SAVED_FIELD_H
#define VERIFY_RESULTS_SAVED_FIELD_H

#include "solver/weakflow.h"
#include "verify/base/files.h"
#include "verify/results/saved_walls.h"

#include <jansson.h>

typedef struct {
  double from, to;
  bool has_whole_periods;
} averaging_span;

typedef struct {
  const double *u; /* or NULL */
  averaging_span span;
} time_average;

/* The flow at the times that are to be pictured. A zeroed list is empty. */
typedef struct {
  arena pool;
  int count;
  struct snapshot {
    double time;
    const double *u;
  } * items;
  time_average mean;
  wall_list walls; /* at the last time; only in three dimensions */
} snapshot_list;

static inline size_t unknowns_of(wf_mesh_extent e) { return (size_t)e.nodes * (e.dim + 1); }

/* Copies the solution, unless the list has its time. */
void snapshot_list_add(snapshot_list *a, const wf_mesh *mesh, const wf_solution *solution);

/* Sets the file's content, and returns what the run's `field` says of it in the results. */
json_t *field_pack(arena *pool, const wf_mesh *mesh, const snapshot_list *a, file_content *packed);

/* Whether these are the bytes that were packed. Older results cannot tell, and are believed. */
bool field_is_intact(const json_t *description, const file_content *packed, place file,
                     failure *why);

/* Adds the point that the slices of a flow in three dimensions go through. */
void field_set_slices(json_t *description, const wf_vector point);

/* The part of that description which is not about the file's layout. */
typedef struct {
  const json_t *times; /* an array */
  const char *digest;  /* of the file; empty in older results */
  int time_count;
  wf_vector slices;
  bool has_mean; /* that flow follows those of the times, as number `time_count` */
  averaging_span mean;
} field_view;

field_view view_field(const json_t *description);

/* NaN if there is no such snapshot. */
double snapshot_time(const field_view *saved, int snapshot);

/* What the files of a run's field are called, without an ending. It has no dot. */
const char *field_name(arena *pool, const char *run);

/* The path of a run's field within the results folder. */
const char *field_file(arena *pool, const char *run);

/* Reads the whole of that file. The content's path is the one within the folder. */
bool field_read(arena *pool, const char *folder, const char *run, file_content *packed,
                failure *why);

/* One time of a saved field. */
typedef struct {
  wf_mesh *mesh;
  const double *u;
  wall_list walls; /* at the last time */
  int saved_nodes;
  const int *numbers; /* in the mesh, of each node of the file; or −1 */
} field;

/* Destroy its mesh whatever the outcome. */
bool field_load(arena *pool, const char *run, const json_t *description, int snapshot,
                const char *folder, field *f, failure *why);

/* The same from what field_pack made. */
bool field_unpack(arena *pool, const json_t *description, int snapshot, const file_content *packed,
                  field *f, failure *why);

/* Puts one time's unknowns from the order of the file into that of the field's mesh. */
void field_arrange(const field *f, const double saved[], double u[]);

/* The same field so many saved times later. It shares the mesh. */
field field_later(const field *f, int snapshots);

#endif
