/* For madvise. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#define _DEFAULT_SOURCE
#include "solver/base/memory.h"

#include <stdint.h>
#ifdef __linux__
#include <sys/mman.h>
#endif

/* The system hands out memory when it is first touched. In small pages that takes longer than
 * several sweeps of the smoother, so huge ones are asked for; a refusal costs only that time. */
void *wf_allocate(size_t count, size_t size) {
  char *memory = calloc(count ? count : 1, size);
#ifdef MADV_HUGEPAGE
  const size_t huge_page = 2 << 20, page = 4096;
  if (memory && count * size >= huge_page) {
    const size_t lead = (uintptr_t)memory % page;
    madvise(memory - lead, lead + count * size, MADV_HUGEPAGE);
  }
#endif
  return memory;
}
