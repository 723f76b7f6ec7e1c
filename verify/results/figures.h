/* A study's tables and figures, declared as data in the results for reports/ to draw. */
#ifndef VERIFY_RESULTS_FIGURES_H
#define VERIFY_RESULTS_FIGURES_H

#include "solver/weakflow.h"
#include "verify/results/history.h"

typedef struct {
  const char *name, *title, *caption;
} heading;

/* With so many digits after the point, or for GENERAL in all. */
typedef enum { FIXED, SCIENTIFIC, GENERAL, WORDS } notation;

json_t *table_add(study_record *record, heading h);

/* Neighbouring columns of one group share a heading; the group may be NULL. */
void table_column(json_t *table, const char *group, const char *title, notation n, int digits);

/* Fill the next cell, from left to right and then row by row. NaN leaves it blank. */
void table_number(json_t *table, double value);
void table_text(json_t *table, const char *text);

typedef enum { LINEAR, LOGARITHMIC } axis_scale;

typedef struct {
  const char *label;
  axis_scale scale;
} axis;

json_t *plot_add(study_record *record, heading h, axis x, axis y);

typedef enum { OURS, PUBLISHED, LINE, DASHED } curve_style; /* ours are marks joined by lines */

/* Curves with the same colour number belong together. Points that are not finite are left out. */
void plot_curve(json_t *plot, const char *label, curve_style style, int colour, int count,
                const double x[], const double y[]);

/* The same for sequences. A long curve is thinned, and keeps its peaks. */
void plot_sequences(json_t *plot, const char *label, curve_style style, int colour, sequence x,
                    sequence y);

/* A run's value against time, from the first step on. */
void plot_history(study_record *record, json_t *plot, const char *label, curve_style style,
                  int colour, const char *run, const char *value);

/* A reference line y ∝ x^exponent on logarithmic axes. */
void plot_slope(json_t *plot, const char *label, double exponent);

/* With NO_COLOUR the panels' streamlines are laid over each other. */
typedef enum { SPEED, PRESSURE, VELOCITY_X, NO_COLOUR } flow_colour;
typedef enum { STREAMLINES, ISOLINES, ARROWS, NO_LINES } flow_lines;

typedef struct {
  flow_colour colour;
  flow_lines lines;
  int columns;      /* of panels; 0 is 1 */
  double window[4]; /* x and y of two corners; all 0 for the first panel's domain */
  wf_plane plane;   /* of the slice, in three dimensions */
} flow_view;

extern const char *const plane_names[WF_PLANES];

/* How many of the planes picture a run; and a picture's heading in one of them. */
static inline int planes_of(const json_t *run) { return dimension_of(run) == 3 ? WF_PLANES : 1; }
heading heading_in_plane(study_record *record, heading h, const json_t *run, wf_plane plane);

/* A picture whose panels share a window and a colour scale. */
json_t *flow_add(study_record *record, heading h, flow_view view);

/* Adds the run's saved flow that is nearest to a time, if it has one. In time the label gains it.
 */
void flow_panel(study_record *record, json_t *figure, const char *label, const char *run,
                double time);

/* Adds the difference between two runs' last flows, if both have one. */
void flow_difference(study_record *record, json_t *figure, const char *label, const char *run,
                     const char *minus);

/* Later than any run ends. */
static const double at_end = 1e300;

/* A row of the table of weak against strong enforcement. Smaller must be better. */
void compare_enforcement(study_record *record, const char *measure, double weak, double strong);

#endif
