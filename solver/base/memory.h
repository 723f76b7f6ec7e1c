#ifndef WF_BASE_MEMORY_H
#define WF_BASE_MEMORY_H

#include <stdlib.h>

/* As calloc, for arrays that may be large. */
void *wf_allocate(size_t count, size_t size);

#endif
