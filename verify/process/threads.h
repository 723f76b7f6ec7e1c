/* The threads of a process. No result depends on their number, so that may change at any time. */
#ifndef VERIFY_PROCESS_THREADS_H
#define VERIFY_PROCESS_THREADS_H

/* The most threads that OpenMP offers: the cores, or OMP_NUM_THREADS. The process then keeps to
 * one, since threads do not survive a fork, and may run on all its cores whatever OMP_PROC_BIND
 * says. Call it first, and once. */
int claim_threads(void);

/* Between these two the process has up to so many threads, and must not fork. */
void begin_threads(int count);
void end_threads(void);

/* Threads spin while they wait for each other, so one that shares its core holds up all. This fits
 * their number to the cores that other work leaves free, and returns it; unless OMP_WAIT_POLICY is
 * passive. Call it often, outside parallel regions. */
int review_threads(void);

#endif
