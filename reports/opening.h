/* What a page says before its studies, in this order. */
#ifndef REPORTS_OPENING_H
#define REPORTS_OPENING_H

#include "reports/page_parts.h"

/* The tally, and all that went wrong. */
void write_headline(page *p);

/* Where the set-up departs from the paper, and what hangs on that. */
void write_departures(page *p);

/* Each study's tally, weak against strong enforcement, and what differs. */
void write_summary(page *p);

#endif
