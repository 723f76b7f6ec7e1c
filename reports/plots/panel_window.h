/* What the pictures of flows and of meshes share: the window, the slice, and lines in a panel. */
#ifndef REPORTS_PLOTS_PANEL_WINDOW_H
#define REPORTS_PLOTS_PANEL_WINDOW_H

#include "reports/fields/field_cache.h"
#include "reports/plots/gnuplot.h"
#include "reports/plots/panel_layout.h"
#include "verify/results/figures.h"

enum { MOST_PANELS = 12 };

/* Whether the figure has a window that gnuplot can draw. */
bool has_own_window(const figure_view *figure);

/* Gives the layout the figure's own window and level, or else those of its first panel's run. The
 * cache must have that run's field. */
void choose_window(const figure_view *figure, const field_cache *saved, panel_layout *layout);

/* In three dimensions a panel's label gains the slice's level. */
const char *label_in_slice(arena *pool, const char *label, const wf_mesh *mesh,
                           const wf_raster *grid);

/* Continues a plot command with blocks of the drawing's data. */
typedef struct {
  const drawing *d;
  const panel_layout *layout;
  int blocks; /* in the data so far */
} line_plotter;

/* Ends the block that was just written to the data, and returns its index. */
int end_block(line_plotter *p);

/* Ends it too, and plots it as lines, with their mirror image if the layout has one. The title may
 * be NULL. */
void plot_block(line_plotter *p, const char *style, const char *title);

/* Ends the command with the domain's outline, and the axis if it has one. */
void plot_outline(line_plotter *p, const wf_mesh *mesh);

#endif
