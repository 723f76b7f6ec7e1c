/* Carries out a command line, and prints what has gone wrong. */
#ifndef CLI_COMMAND_LINE_H
#define CLI_COMMAND_LINE_H

#include "verify/base/exit_status.h"

exit_status run_command_line(int argc, char *const argv[]);

#endif
