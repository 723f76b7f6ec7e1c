/* Saved fields for ParaView: NAME.vtu if steady, or else NAME.pvd and NAME.0.vtu, ... */
#ifndef REPORTS_FIELDS_EXPORT_H
#define REPORTS_FIELDS_EXPORT_H

#include "reports/fields/field_cache.h"

/* The file to open, within the results folder. */
const char *export_file(arena *pool, const run_view *run);

/* The name of the grid of snapshot k, which stands beside the .pvd. */
const char *export_of_snapshot(arena *pool, const run_view *run, int k);

/* Likewise for a run that has frames: their .pvd, and the grid of frame k. */
const char *export_file_of_frames(arena *pool, const run_view *run);
const char *export_of_frame(arena *pool, const run_view *run, int k);

/* The file for wall k of those that the run's field has. */
const char *export_file_of_wall(arena *pool, const run_view *run, wall_list walls, int k);

/* Writes its files into the report's folder. */
bool export_field(arena *pool, const cached_field *f, const char *folder, failure *why);

/* The path of its mean flow within the results folder; NULL if it has none. */
const char *export_file_of_mean(arena *pool, const run_view *run);

#endif
