/* What reading a case finds doubtful but accepts. */
#ifndef VERIFY_CASE_WARNINGS_H
#define VERIFY_CASE_WARNINGS_H

#include "verify/case/case.h"

/* Adds to c->warnings. The text starts with the place, as a failure's does. */
void case_warn(flow_case *c, place where, const char *format, ...) PRINTF_LIKE(3, 4);

/* Warns of the constants and definitions that are not among those used. One that the file used
 * before its overrides is spared, unless an override sets it. */
void warn_of_unused_names(flow_case *c, const name_list *used, const name_list *used_by_file);

/* Of a period that the rows leave in doubt. */
void warn_of_tables(flow_case *c);

#endif
