#include "verify/base/hash.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

const digest empty_digest = {0};

digest digest_bytes(digest d, const char bytes[], size_t size) {
  return (digest){XXH3_64bits_withSeed(bytes, size, d.bits)};
}

digest digest_text(digest d, const char *text) { return digest_bytes(d, text, strlen(text)); }

written_digest write_digest(digest d) {
  written_digest written;
  snprintf(written.text, sizeof written.text, "%016" PRIx64, d.bits);
  return written;
}

digest read_digest(const char *text) { return (digest){strtoull(text, NULL, 16)}; }
