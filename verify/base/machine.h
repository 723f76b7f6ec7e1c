/* What the machine offers this process: memory, processors and a clock. */
#ifndef VERIFY_BASE_MACHINE_H
#define VERIFY_BASE_MACHINE_H

/* In bytes: the least of what is installed and of the limits that are set. */
double machine_memory(void);

/* The processors that this process may use. */
int core_count(void);

/* Lets the calling thread run on these, and no others. */
void run_on_processors(int count, const int numbers[]);

/* How many processors' time the control group allows, as in a container; or infinity. */
double processor_quota(void);

/* Those of the whole machine that no other thread wants at this instant. */
int unclaimed_processors(void);

/* The time that other processes have taken on the caller's cores, since an arbitrary start. */
double others_seconds(void);

/* On a clock that only goes forward. */
double seconds_now(void);

#endif
