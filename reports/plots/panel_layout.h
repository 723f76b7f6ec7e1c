/* Where the panels of a flow's picture go: on a grid, true to the window's shape, beside one colour
 * bar. Lengths are in the picture's pixels. */
#ifndef REPORTS_PLOTS_PANEL_LAYOUT_H
#define REPORTS_PLOTS_PANEL_LAYOUT_H

#include "reports/plots/raster.h"
#include "verify/base/arena.h"

#include <stdio.h>

/* The precision for "%.*g" at which numbers so far apart in this range get different labels. */
int digits_for_labels(interval range, double distance);

/* The room on an axis. */
typedef struct {
  int length, least_gap;
  int letter; /* its width, if the labels stand in a row; otherwise zero */
} axis_room;

/* Round numbers whose labels differ, and keep clear of each other. */
typedef struct {
  double first, step;
  int digits, letters; /* for "%.*g", and the most that it then writes */
} tics;

tics choose_tics(interval range, axis_room room);

/* Starts the command that sets them on this axis; options may follow. */
void write_tics(FILE *script, const char *name, tics t);

typedef struct {
  wf_raster grid; /* the window, and the samples that a panel needs */
  int panels, columns, rows;
  int panel_width, panel_height, title_height, width, height;
  int left, gap; /* before the first column, and between two */
  tics tics[2];
  wf_coordinates coordinates;
  bool is_mirrored; /* the window is symmetric about the axis, and the mesh fills its upper half */
} panel_layout;

/* Completes a layout that has its window, panels and columns. */
void lay_out_panels(panel_layout *f, bool has_titles, bool has_bar);

typedef struct {
  const char *text;
  double points;
} panel_title;

/* A long title is set smaller and then wrapped, to keep clear of the next panel's. The layout grows
 * to hold its lines. */
panel_title fit_panel_title(arena *pool, panel_layout *f, const char *text);

/* So many of the picture's pixels, in samples. */
int samples_in(int pixels);

/* The same for lines, which need a sample for each pixel. */
int fine_samples_in(int pixels);

/* From now on, this process samples flows so many times less densely in each direction. */
void coarsen_pictures(double factor);

/* The gnuplot commands for what all panels share, for one panel's place and title, and for the bar.
 */
void write_panel_axes(FILE *script, const panel_layout *f);
void write_panel_position(FILE *script, const panel_layout *f, int panel);
void write_panel_title(FILE *script, panel_title title);
void write_colour_bar(FILE *script, const panel_layout *f, double low, double high);

#endif
