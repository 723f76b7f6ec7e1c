/* Where the panels of a flow's picture go: on a grid, true to the window's shape, beside one colour
 * bar. Lengths are in the picture's pixels. */
#ifndef REPORTS_FRAME_H
#define REPORTS_FRAME_H

#include "solver/weakflow.h"

#include <stdio.h>

typedef struct {
  wf_raster grid; /* the window, and the samples that a panel needs */
  int panels, columns, rows;
  int panel_width, panel_height, title_height, width, height;
} frame;

/* Completes a frame that has its window, panels and columns. */
void frame_lay_out(frame *f, bool has_titles, bool has_bar);

/* So many of the picture's pixels, in samples. */
int samples_in(int pixels);

/* The gnuplot commands for what all panels share, for one panel's place, and for the bar. */
void frame_write_axes(FILE *script, const frame *f);
void frame_write_panel(FILE *script, const frame *f, int panel);
void frame_write_bar(FILE *script, const frame *f, double low, double high);

#endif
