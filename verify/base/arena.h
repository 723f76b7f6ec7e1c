/* Allocations that are freed together. They never return NULL: see memory.h. */
#ifndef VERIFY_BASE_ARENA_H
#define VERIFY_BASE_ARENA_H

#include "verify/base/memory.h"

#include <stdarg.h>
#include <stddef.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define PRINTF_LIKE(format, first) __attribute__((__format__(__printf__, format, first)))

/* A zeroed arena is empty. */
typedef struct {
  struct arena_block *last;
} arena;

/* Zeroed room for `count` items. */
void *arena_allocate(arena *pool, size_t count, size_t size);
void arena_release(arena *pool);

char *arena_format(arena *pool, const char *format, ...) PRINTF_LIKE(2, 3);
char *arena_vformat(arena *pool, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
char *arena_copy(arena *pool, const char *text, size_t length);

/* The array of `count` items, which only this function has grown, with room for one more. */
void *arena_grow(arena *pool, void *array, int count, size_t size);

/* Lengthens an array by a zeroed item, and gives that item's address. */
/* NOLINTBEGIN(bugprone-sizeof-expression): an item may be a pointer */
#define APPEND(pool, array, count)                                                                 \
  ((array) = arena_grow(pool, (void *)(array), count, sizeof *(array)), &(array)[(count)++])
/* NOLINTEND(bugprone-sizeof-expression) */

#endif
