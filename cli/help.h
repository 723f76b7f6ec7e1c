/* What the program says of itself, in --help and in the manual page. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/arguments.h"

#include <stdio.h>

extern const char program_summary[];
extern const char *const exit_meanings[EXIT_SYSTEM + 1];

/* As in "--out DIR". */
const char *option_usage(arena *pool, option_id id);

void print_help(FILE *out);
void print_command_help(const command *c);

#endif
