/* What changes_between found, for a terminal. */
#ifndef REPORTS_DIFF_TEXT_H
#define REPORTS_DIFF_TEXT_H

#include "verify/base/json.h"

#include <stdio.h>

void print_changes(FILE *out, const json_t *changes);

#endif
