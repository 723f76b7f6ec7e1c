/* A study's tables and figures, declared as data in the results for reports/ to draw. */
#ifndef VERIFY_EXHIBITS_H
#define VERIFY_EXHIBITS_H

#include "verify/ledger.h"

typedef struct {
  const char *name, *title, *caption;
} heading;

/* With so many digits after the point, or for GENERAL in all. */
typedef enum { FIXED, SCIENTIFIC, GENERAL, WORDS } notation;

json_t *table_add(ledger *l, heading h);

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

json_t *plot_add(ledger *l, heading h, axis x, axis y);

typedef enum { OURS, PUBLISHED } curve_origin;

/* Curves with the same colour number belong together. Points that are not finite are left out. */
void plot_curve(json_t *plot, const char *label, curve_origin origin, int colour, int count,
                const double x[], const double y[]);

/* A reference line y ∝ x^exponent on logarithmic axes. */
void plot_slope(json_t *plot, const char *label, double exponent);

typedef enum { SPEED_AND_STREAMLINES, PRESSURE } flow_view;

/* A picture of a run's flow. Does nothing unless the run has saved its field. */
void flow_add(ledger *l, heading h, const char *run, flow_view view);

#endif
