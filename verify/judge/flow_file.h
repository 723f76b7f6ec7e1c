/* The flow in another solver's files. */
#ifndef VERIFY_JUDGE_FLOW_FILE_H
#define VERIFY_JUDGE_FLOW_FILE_H

#include "verify/foreign/flow.h"
#include "verify/results/study_record.h"

typedef struct {
  const char *path;
  const char *pressure_path; /* NULL unless the pressure has a file of its own */
  foreign_options fields;
  double time; /* chooses from a list of times; NaN takes the last */
} flow_source;

/* How a file holds a field. */
typedef struct {
  const char *name; /* NULL if there is no such field */
  int degree;       /* 0 for cell data */
  vtk_rounding rounding;
} field_format;

/* What is kept of a file once its flow has been measured. */
typedef struct {
  const char *path;
  int dim, cells;
  double volume, compactness;              /* see foreign_mesh */
  double pressure_factor, third_component; /* see foreign_flow */
  double time, last_interval; /* as the file gives them, or NaN; the second is between two times */
  field_format velocity, pressure;
  vtk_rounding x_rounding;
} file_facts;

/* The flow lives in `large`, and the facts in `pool`. */
bool read_flow_file(arena *pool, arena *large, const flow_source *source, foreign_flow *flow,
                    file_facts *facts, failure *why);

/* A file may give its time in single precision, or in six digits. NaN differs from nothing. */
static inline bool are_different_times(double a, double b) {
  return fabs(a - b) > 1e-5 * fmax(fabs(a), fabs(b));
}

/* Adds a finding if the velocity of a plane flow has a third component. */
void explain_third_component(study_record *record, const file_facts *file);

/* Such as "degree 2". */
const char *degree_in_words(arena *pool, const field_format *f);

/* Such as "6 digits". */
const char *rounding_in_words(arena *pool, vtk_rounding r);

/* Adds a table that says how each file was read. */
void tabulate_files(study_record *record, int count, const file_facts files[]);

#endif
