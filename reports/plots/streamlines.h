/* Evenly spaced streamlines of a sampled flow. */
#ifndef REPORTS_PLOTS_STREAMLINES_H
#define REPORTS_PLOTS_STREAMLINES_H

#include "reports/plots/raster.h"

/* Writes rows "x y", with a blank line after each streamline, and returns their number. `spacing`
 * is in pixels. The lines pass through points that are spread out for the flow `guide`: two flows
 * with one guide have the same lines wherever they are the same. */
int write_streamlines(FILE *out, const raster *flow, const raster *guide, int spacing);

#endif
