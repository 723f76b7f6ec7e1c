/* A study's tables and figures, declared as data in the results for reports/ to draw. */
#ifndef VERIFY_RESULTS_FIGURES_H
#define VERIFY_RESULTS_FIGURES_H

#include "solver/weakflow.h"
#include "verify/results/history.h"

/* ---- Writing ---- */

typedef struct {
  const char *name, *title, *caption;
} heading;

/* With so many digits after the point, or for GENERAL in all. OUTCOMES are words that the page
 * colours by how they begin. */
typedef enum { FIXED, SCIENTIFIC, GENERAL, WORDS, OUTCOMES } notation;

json_t *table_add(study_record *record, heading h);

/* A new table that belongs to no study. Its name is its id. */
json_t *table_create(heading h);

/* The page then shows it only on request, and the terminal leaves it out. Returns the table. */
json_t *table_fold(json_t *table);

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

/* Our values, each with an error bar if its half-width is finite. */
void plot_with_bars(json_t *plot, const char *label, int colour, int count, const double x[],
                    const double y[], const double half_widths[]);

/* The same as plot_curve for sequences. A long curve is thinned, and keeps its peaks. */
void plot_sequences(json_t *plot, const char *label, curve_style style, int colour, sequence x,
                    sequence y);

/* A run's value against time, from the first step on. */
void plot_history(study_record *record, json_t *plot, const char *label, curve_style style,
                  int colour, const char *run, const char *value);

/* A reference line y ∝ x^exponent on logarithmic axes. */
void plot_slope(json_t *plot, const char *label, double exponent);

/* With NO_COLOUR the panels' streamlines are laid over each other. SHEAR is only for walls, and the
 * last two for maps. */
typedef enum {
  SPEED,
  PRESSURE,
  VELOCITY_X,
  NO_COLOUR,
  SHEAR,
  VORTICITY,
  ERROR_SIZE,
  DIFFERENCE_SIZE
} flow_colour;
typedef enum { STREAMLINES, ISOLINES, ARROWS, NO_LINES } flow_lines;

typedef struct {
  flow_colour colour;
  flow_lines lines;
  int columns;      /* of panels; 0 is 1 */
  double window[4]; /* x and y of two corners; all 0, or NaN, for the first panel's domain */
  wf_plane plane;   /* of the slice, in three dimensions */
  bool has_level;   /* or else the slice goes through the first panel's own point */
  double level;
  bool is_close; /* the peaks are then what it is to show, and only the sharpest are cut */
} flow_options;

extern const char *const plane_names[WF_PLANES];

/* How many of the planes picture a run; and a picture's heading in one of them. */
static inline int planes_of(const run_view *run) { return run->dimension == 3 ? WF_PLANES : 1; }
heading heading_in_plane(study_record *record, heading h, const run_view *run, wf_plane plane);

/* A picture whose panels share a window and a colour scale. An axisymmetric flow is drawn on both
 * sides of its axis, unless a window keeps to y ≥ 0. */
json_t *flow_add(study_record *record, heading h, flow_options options);

/* Adds the run's saved flow that is nearest to a time, if it has one. In time the label gains it.
 */
void flow_panel(study_record *record, json_t *figure, const char *label, const char *run,
                double time);

/* Likewise its mean flow. */
void mean_flow_panel(json_t *figure, const char *label, const run_view *run);

/* Adds the difference between two runs' last flows, if both have one. */
void flow_difference(study_record *record, json_t *figure, const char *label, const char *run,
                     const char *minus);

/* A picture of walls in three dimensions, and a panel with one that the run's field has. */
json_t *wall_figure_add(study_record *record, heading h, flow_options options);
void wall_panel(json_t *figure, const char *label, const run_view *run, const char *wall);

/* A picture of meshes, and a panel with the run's if it has a field. Equal ones are drawn once. */
json_t *mesh_figure_add(study_record *record, heading h, flow_options options);
void mesh_panel(json_t *figure, const char *label, const run_view *run);

/* A picture without panels, to which value_map.h gives its pixels. */
json_t *map_figure_add(study_record *record, heading h, flow_options options);

/* Pressures that all lie within so little of each other are drawn as uniform. Returns the figure.
 */
json_t *figure_set_noise(json_t *figure, double noise);

/* Later than any run ends. */
static const double at_end = 1e300;

/* What follows from a row. It is given only if better_of agrees. */
typedef struct {
  const char *better, *text;
} advice;

/* A row of the table of weak against strong enforcement. Its two solves may differ in nothing else,
 * and smaller must be better. */
typedef struct {
  const char *name, *measure;
  double weak, strong;
  double bound; /* if positive, all that counts is whether each is below it */
  advice advice;
} enforcement_row;

void compare_enforcement(study_record *record, enforcement_row row);

/* ---- Reading ---- */

typedef struct {
  const json_t *json;
  const char *id, *title, *caption;
  const json_t *columns, *rows; /* for column_of and cell_of */
  int column_count, row_count;
  bool is_folded;
} table_view;

typedef struct {
  const char *group, *title;
  notation notation; /* GENERAL if it is unknown */
  int digits;        /* from 0 to 17 */
} column_view;

table_view view_table(const json_t *table);
column_view column_of(const table_view *table, int column);

/* A number or a string; anything else, and NULL, is blank. */
const json_t *cell_of(const table_view *table, int row, int column);

typedef enum { PLOT_FIGURE, FLOW_FIGURE, WALL_FIGURE, MESH_FIGURE, MAP_FIGURE } figure_kind;

/* A kind, a style or a colour that is unknown is taken as a plot, as ours and as the pressure. */
typedef struct {
  const json_t *json;
  const char *id, *title, *caption;
  figure_kind kind;
  axis axes[2];                  /* of a plot */
  const json_t *curves, *slopes; /* for FOR_CURVES and FOR_SLOPES */
  flow_options flow;
  const json_t *panels; /* for panel_of */
  int panel_count;
  double noise; /* of a plot's ordinate or a flow's colour; NaN if it is not known */
} figure_view;

typedef struct {
  const json_t *json;
  const char *label;
  curve_style style;
  size_t colour;
  const json_t *points; /* an array of pairs */
  const json_t *bars;   /* NULL, or the half-width of each point's error bar */
} curve_view;

typedef struct {
  const json_t *json;
  const char *label;
  double exponent;
} slope_view;

/* One of the saved times of a run's field. */
typedef struct {
  const char *run;
  int snapshot;
} panel_source;

typedef struct {
  const char *label, *wall;
  panel_source source, minus;
  bool is_difference; /* only then is there a `minus` */
} panel_view;

figure_view view_figure(const json_t *figure);
curve_view view_curve(const json_t *curve);
slope_view view_slope(const json_t *slope);
panel_view panel_of(const figure_view *figure, int panel);

typedef struct {
  const json_t *json;
  const char *id, *study, *measure, *advice;
  double weak, strong, bound;
  const json_t *depends_on; /* as a check's */
} comparison_view;

comparison_view view_comparison(const json_t *comparison);

/* "weak" or "strong"; or "alike" within 10%; or with a bound "both" or "neither". Empty if a
 * number is missing. */
const char *better_of(const comparison_view *row);

/* These take the address of a study's view, or of a figure's. */
#define FOR_TABLES(table, of) FOR_VIEWS(table_view, table, view_table, (entry_list){(of)->tables})
#define FOR_FIGURES(figure, of)                                                                    \
  FOR_VIEWS(figure_view, figure, view_figure, (entry_list){(of)->figures})
#define FOR_CURVES(curve, of) FOR_VIEWS(curve_view, curve, view_curve, (entry_list){(of)->curves})
#define FOR_SLOPES(slope, of) FOR_VIEWS(slope_view, slope, view_slope, (entry_list){(of)->slopes})

#define FOR_COMPARISONS(row, results)                                                              \
  FOR_VIEWS(comparison_view, row, view_comparison,                                                 \
            (entry_list){top_level(results, TOP_COMPARISONS)})

#endif
