/* Saved fields for ParaView: NAME.vtu if steady, or else NAME.0.vtu, NAME.1.vtu, ... and NAME.pvd.
 */
#ifndef REPORTS_EXPORT_H
#define REPORTS_EXPORT_H

#include "reports/report.h"

/* The file to open, within the results folder. */
const char *export_file(arena *pool, const json_t *run);

/* Writes the files of a run that has a field. It is one of `runs`. */
bool export_field(const json_t *runs, const json_t *run, report_folders folders, failure *why);

#endif
