/* A digest of some bytes, by xxHash's XXH3, which shows that they have changed. It guards against
 * accident, not against forgery. A stored digest is trusted only by the version of the program
 * that wrote it, so the function may change between versions. */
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

#endif
