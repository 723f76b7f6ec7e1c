/* The file that --junit names. */
#ifndef CLI_JUNIT_FILE_H
#define CLI_JUNIT_FILE_H

#include "cli/arguments.h"

/* Whether the file may be replaced, or none is asked for. */
bool may_save_junit(const arguments *a, failure *why);

/* Does nothing without --junit. A failure in `why` is written as an error, so that no earlier file
 * is left to say that all is well; there may then be no results. */
void save_junit(arguments *a, const json_t *results, failure *why);

#endif
