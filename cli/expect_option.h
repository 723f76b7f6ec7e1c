/* --expect QUANTITY=ORDER, and its --margin. */
#ifndef CLI_EXPECT_OPTION_H
#define CLI_EXPECT_OPTION_H

#include "cli/arguments.h"

#define EXPECT_OPTIONS [OPTION_EXPECT] = true, [OPTION_MARGIN] = true, [OPTION_JUNIT] = true

/* Fills a->expected_orders. */
bool parse_expected_orders(arguments *a, failure *why);

/* Whether each expected order is that of one of the quantities, which are those of the file. */
bool check_expected_names(const arguments *a, const name_list *quantities, const char *file,
                          failure *why);

void record_expected_orders(const arguments *a, study_record *record);

#endif
