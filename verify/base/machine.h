/* What the machine offers this process: memory, processors and a clock. */
#ifndef VERIFY_BASE_MACHINE_H
#define VERIFY_BASE_MACHINE_H

/* In bytes: the least of what is installed and of the limits that are set. */
double machine_memory(void);

/* The processors that this process may use. */
int core_count(void);

/* On a clock that only goes forward. */
double seconds_now(void);

#endif
