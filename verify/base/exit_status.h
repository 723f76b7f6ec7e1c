/* The program's exit statuses, as docs/commands.md lists them. */
#ifndef VERIFY_BASE_EXIT_STATUS_H
#define VERIFY_BASE_EXIT_STATUS_H

typedef enum { EXIT_OK, EXIT_FAILED_CHECK, EXIT_BAD_INPUT, EXIT_SYSTEM } exit_status;

#endif
