/* A fingerprint of some numbers, to tell whether they have changed. */
#ifndef WF_BASE_HASH_H
#define WF_BASE_HASH_H

#include <stdint.h>
#include <string.h>

static const uint64_t wf_empty_hash = 0xcbf29ce484222325U;

/* Fowler, Noll and Vo's FNV-1a, four bytes at a time. The size is a multiple of four. */
static inline void wf_hash(uint64_t *hash, const void *bytes, size_t size) {
  uint64_t h = *hash;
  for (size_t at = 0; at < size; at += sizeof(uint32_t)) {
    uint32_t word = 0;
    memcpy(&word, (const char *)bytes + at, sizeof word);
    h = (h ^ word) * 0x100000001b3U;
  }
  *hash = h;
}

#endif
