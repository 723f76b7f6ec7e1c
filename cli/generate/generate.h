/* Files for other programs, printed from the tables of commands, options, studies and case keys. */
#ifndef CLI_GENERATE_GENERATE_H
#define CLI_GENERATE_GENERATE_H

#include "verify/base/arena.h"

/* The manual page, up to where manual-end.roff goes on. It names two installed folders. */
void print_manual(arena *pool, const char *data_folder, const char *manual_folder);

/* The tables that completion.bash reads. */
void print_completion(arena *pool);

/* The JSON Schema of a case file. */
void print_schema(arena *pool);

#endif
