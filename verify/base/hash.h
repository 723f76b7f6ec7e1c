/* A digest of some bytes, by xxHash's XXH3, which shows that they have changed. It guards against
 * accident, not against forgery. Results keep the digests of their fields and histories, so the
 * function must never change. */
#ifndef VERIFY_BASE_HASH_H
#define VERIFY_BASE_HASH_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
  uint64_t bits;
} digest;

extern const digest empty_digest;

/* Each goes on from an earlier digest. Where one piece ends and the next begins counts too. */
digest digest_bytes(digest d, const char bytes[], size_t size);
digest digest_text(digest d, const char *text);

typedef struct {
  char text[17];
} written_digest;

written_digest write_digest(digest d);
digest read_digest(const char *text);

#endif
