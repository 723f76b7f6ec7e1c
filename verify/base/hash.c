#include "verify/base/hash.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

const digest empty_digest = {0xcbf29ce484222325};

/* Both parts can be undone, so a change of any one word always shows. The odd factor is 2⁶⁴ over
 * the golden ratio; the shift brings the high bits, which a product leaves unmixed, back down. */
static uint64_t mix(uint64_t bits, uint64_t word) {
  bits = (bits ^ word) * 0x9e3779b97f4a7c15;
  bits = (bits ^ bits >> 32) * 0x9e3779b97f4a7c15;
  return bits ^ bits >> 29;
}

digest digest_bytes(digest d, const char bytes[], size_t size) {
  uint64_t word = 0;
  size_t at = 0;
  for (; size - at >= sizeof word; at += sizeof word) {
    memcpy(&word, bytes + at, sizeof word);
    d.bits = mix(d.bits, word);
  }
  for (word = 0; at < size; at++)
    word = word << 8 | (uint8_t)bytes[at];
  return (digest){mix(mix(d.bits, word), size)};
}

digest digest_text(digest d, const char *text) { return digest_bytes(d, text, strlen(text)); }

written_digest write_digest(digest d) {
  written_digest written;
  snprintf(written.text, sizeof written.text, "%016" PRIx64, d.bits);
  return written;
}
