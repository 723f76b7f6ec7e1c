/* Where the panels of a flow's picture go: on a grid, true to the window's shape, beside one colour
 * bar. Lengths are in the picture's pixels. */
#ifndef REPORTS_PLOTS_PANEL_LAYOUT_H
#define REPORTS_PLOTS_PANEL_LAYOUT_H

#include "solver/weakflow.h"
#include "verify/base/arena.h"

#include <stdio.h>

typedef struct {
  wf_raster grid; /* the window, and the samples that a panel needs */
  int panels, columns, rows;
  int panel_width, panel_height, title_height, width, height;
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

/* The gnuplot commands for what all panels share, for one panel's place and title, and for the bar.
 */
void write_panel_axes(FILE *script, const panel_layout *f);
void write_panel_position(FILE *script, const panel_layout *f, int panel);
void write_panel_title(FILE *script, panel_title title);
void write_colour_bar(FILE *script, const panel_layout *f, double low, double high);

#endif
