#ifndef WF_BASE_MEMORY_H
#define WF_BASE_MEMORY_H

#include <stdlib.h>

/* As calloc, for arrays that may be large. */
void *wf_allocate(size_t count, size_t size);

/* Asks for memory that will soon be read. Any address will do. */
#ifdef __GNUC__
#define WF_PREFETCH(address) __builtin_prefetch(address)
#else
#define WF_PREFETCH(address) (void)(address)
#endif

#endif
