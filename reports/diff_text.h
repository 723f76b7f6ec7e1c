/* What changes_between found, for a terminal. */
#ifndef REPORTS_CHANGES_H
#define REPORTS_CHANGES_H

#include "verify/base/json.h"

#include <stdio.h>

void print_changes(FILE *out, const json_t *changes);

#endif
