/* Draws the kinds of figure that a study can declare. */
#ifndef REPORTS_PLOTS_FIGURES_H
#define REPORTS_PLOTS_FIGURES_H

#include "reports/fields/field_cache.h"
#include "reports/plots/gnuplot.h"
#include "verify/results/figures.h"

/* A figure without a single point or panel is left undrawn, which is no failure. */
bool draw_plot(arena *pool, const figure_view *figure, drawing *d, failure *why);

/* The commands and the data that draw_plot gives to gnuplot. */
void write_plot(arena *pool, const figure_view *figure, FILE *script, FILE *data);

bool draw_flow(arena *pool, const figure_view *figure, const field_cache *fields, drawing *d,
               failure *why);
bool draw_mesh(arena *pool, const figure_view *figure, const field_cache *fields, drawing *d,
               failure *why);
bool draw_walls(arena *pool, const figure_view *figure, const field_cache *fields, drawing *d,
                failure *why);

bool draw_map(arena *pool, const figure_view *figure, drawing *d, failure *why);

#endif
