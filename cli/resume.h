/* What a command does with the unfinished work in its folder, and what it says of it. */
#ifndef CLI_RESUME_H
#define CLI_RESUME_H

#include "cli/solve_jobs.h"
#include "store/saved_work.h"

/* Says on standard error what is saved and will not be used, and how to go on or discard it. */
void tell_of_saved_work(saved_work *w, const arguments *a, const char *folder);

/* Gives each item the outcome or else the latest checkpoint that the folder has for it, and says
 * why the others have none. The outcomes live in the pool. */
void resume_solves(arena *pool, saved_work *w, solve_job *const items[], int count,
                   const arguments *a);

#endif
