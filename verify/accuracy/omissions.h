/* What an error bar leaves out: the errors that the levels of a study share, or cannot bound. */
#ifndef VERIFY_ACCURACY_OMISSIONS_H
#define VERIFY_ACCURACY_OMISSIONS_H

#include "verify/results/study_record.h"

typedef enum {
  OMITS_GEOMETRY,    /* all levels have the same polygon, or quadratic pieces, for a curve */
  OMITS_SINGULARITY, /* the value is taken where the flow is singular */
  OMITS_TIME_STEP,   /* the levels share their time step */
  OMITS_MESH,        /* or their mesh */
  OMITS_TRANSIENT,   /* the value has not settled by the final time */
  OMISSION_KINDS
} omission;

/* "geometry", "singularity", "time_step", "mesh" and "transient". */
extern const char *const omission_names[OMISSION_KINDS];

typedef struct {
  bool has[OMISSION_KINDS];
  bool has_no_limit; /* the singularity makes the true value infinite, so that no bar holds */
} omission_set;

/* Those of all values of one variant. It lives as long as the record. */
typedef struct omissions omissions;

/* Of the study's runs of one variant, or of all if that is "". A single run omits nothing. */
const omissions *find_omissions(study_record *record, const char *variant);
omission_set omissions_of(const omissions *found, const char *value);

/* Adds the findings that say what is left out, and how to include it. */
void explain_omissions(study_record *record, const omissions *o);

#endif
