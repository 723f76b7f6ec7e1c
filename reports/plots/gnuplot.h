/* A figure's files in plots/: NAME.gp and NAME.dat, from which gnuplot draws the picture. */
#ifndef REPORTS_PLOTS_GNUPLOT_H
#define REPORTS_PLOTS_GNUPLOT_H

#include "verify/base/files.h"
#include "verify/process/subprocess.h"

typedef enum { VECTOR_PICTURE, PIXEL_PICTURE } picture_kind;

typedef struct {
  const char *folder; /* of the report */
  const char *name;   /* safe in a path and in a script */
  const char *ending; /* of the picture; NULL until it is drawn */
  picture_kind kind;
  int width, height;
  bool has_script, has_failed;
  bool is_overdue; /* gnuplot was killed at its time limit */
  new_file script, data;
} drawing;

/* Opens the script and the data, and starts the script. */
bool drawing_begin(arena *pool, drawing *d, failure *why);

void drawing_discard(drawing *d);

/* Saves both. */
bool drawing_finish(drawing *d, failure *why);

/* The seconds that gnuplot has for a picture: WEAKFLOW_GNUPLOT_SECONDS, or else 30. */
bool gnuplot_time_limit(double *seconds, failure *why);

/* Runs the script, which is by now in the results folder `scripts`, and saves the picture if
 * gnuplot draws it whole. Its warnings are then dropped. */
bool run_gnuplot(arena *pool, drawing *d, const char *scripts, time_limit *limit, failure *why);

#endif
