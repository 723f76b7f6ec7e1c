/* For madvise. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#define _DEFAULT_SOURCE
#include "verify/base/arena.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

struct arena_block {
  struct arena_block *previous;
  max_align_t content[];
};

/* Touching a mesh's memory in small pages takes as long as reading the mesh. */
static void ask_for_huge_pages(char *memory, size_t bytes) {
#ifdef MADV_HUGEPAGE
  const size_t huge_page = 2 << 20, lead = (uintptr_t)memory % 4096;
  if (bytes >= huge_page)
    madvise(memory - lead, lead + bytes, MADV_HUGEPAGE);
#else
  (void)memory, (void)bytes;
#endif
}

void *arena_allocate(arena *pool, size_t count, size_t size) {
  struct arena_block *block = NULL;
  if (count <= SIZE_MAX / 2 / size)
    block = calloc(1, sizeof *block + count * size);
  if (!block)
    out_of_memory(count <= SIZE_MAX / size ? count * size : SIZE_MAX);
  ask_for_huge_pages((char *)block, count * size);
  block->previous = pool->last;
  pool->last = block;
  return block->content;
}

void arena_release(arena *pool) {
  while (pool->last) {
    struct arena_block *block = pool->last;
    pool->last = block->previous;
    free(block);
  }
}

char *arena_vformat(arena *pool, const char *format, va_list arguments) {
  va_list copy;
  va_copy(copy, arguments);
  const size_t size = (size_t)vsnprintf(NULL, 0, format, copy) + 1;
  va_end(copy);
  char *text = arena_allocate(pool, size, 1);
  vsnprintf(text, size, format, arguments);
  return text;
}

char *arena_format(arena *pool, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = arena_vformat(pool, format, arguments);
  va_end(arguments);
  return text;
}

char *arena_copy(arena *pool, const char *text, size_t length) {
  return memcpy(arena_allocate(pool, length + 1, 1), text, length);
}

/* The capacity is the count rounded up to a power of two. */
void *arena_grow(arena *pool, void *array, int count, size_t size) {
  if (count & (count - 1))
    return array;
  void *larger = arena_allocate(pool, count ? 2 * (size_t)count : 1, size);
  return count ? memcpy(larger, array, count * size) : larger;
}
