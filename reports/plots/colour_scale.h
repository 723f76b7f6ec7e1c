/* The colours of a flow's picture: one quantity, on one scale for all panels. */
#ifndef REPORTS_PLOTS_COLOUR_SCALE_H
#define REPORTS_PLOTS_COLOUR_SCALE_H

#include "reports/plots/gnuplot.h"
#include "reports/plots/panel_layout.h"
#include "reports/plots/raster.h"
#include "verify/results/figures.h"

/* Saves the panels' values as NAME.f32, and gives the script the palette and the bar. Sets the
 * range of the colours. */
bool colour_scale_write(arena *pool, const drawing *d, const panel_layout *f, const raster panels[],
                        const figure_view *figure, interval *colours, failure *why);

/* The gnuplot words that read one panel's values. */
void colour_scale_write_source(FILE *script, const panel_layout *f, int panel);

#endif
