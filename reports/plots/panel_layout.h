/* Where the panels of a flow's picture go: on a grid, true to the window's shape, beside one colour
 * bar. Lengths are in the picture's pixels. */
#ifndef REPORTS_FRAME_H
#define REPORTS_FRAME_H

#include "solver/weakflow.h"
#include "verify/base/arena.h"

#include <stdio.h>

typedef struct {
  wf_raster grid; /* the window, and the samples that a panel needs */
  int panels, columns, rows;
  int panel_width, panel_height, title_height, width, height;
} frame;

/* Completes a frame that has its window, panels and columns. */
void frame_lay_out(frame *f, bool has_titles, bool has_bar);

typedef struct {
  const char *text;
  double points;
} panel_title;

/* A long title is set smaller and then wrapped, to keep clear of the next panel's. The frame grows
 * to hold its lines. */
panel_title frame_fit_title(arena *pool, frame *f, const char *text);

/* So many of the picture's pixels, in samples. */
int samples_in(int pixels);

/* The gnuplot commands for what all panels share, for one panel's place and title, and for the bar.
 */
void frame_write_axes(FILE *script, const frame *f);
void frame_write_panel(FILE *script, const frame *f, int panel);
void frame_write_title(FILE *script, panel_title title);
void frame_write_bar(FILE *script, const frame *f, double low, double high);

#endif
