/* The colours of a flow's picture: one quantity, on one scale for all panels. */
#ifndef REPORTS_SHADING_H
#define REPORTS_SHADING_H

#include "reports/plots/gnuplot.h"
#include "reports/plots/panel_layout.h"
#include "reports/plots/raster.h"

/* Saves the panels' values as NAME.f32, and gives the script the palette and the bar. `quantity` is
 * speed, pressure or vx. Sets the range of the colours. */
bool shading_write(arena *pool, const drawing *d, const frame *f, const raster panels[],
                   const char *quantity, interval *colours, failure *why);

/* The gnuplot words that read one panel's values. */
void shading_write_source(FILE *script, const frame *f, int panel);

#endif
