/* The program's exit statuses, as docs/commands.md lists them. */
#ifndef VERIFY_EXIT_STATUS_H
#define VERIFY_EXIT_STATUS_H

typedef enum { EXIT_WELL, EXIT_FAILED_CHECK, EXIT_BAD_INPUT, EXIT_SYSTEM } exit_status;

#endif
