#include "verify/vtk/packed_array.h"

#include <inttypes.h>
#include <string.h>
#include <zlib.h>

typedef struct {
  vtk_reading *r;
  const char *what;
  array_packing packing;
  const char *at, *end;
  uint32_t bits; /* of which the last `bit_count` are decoded from base64 but not yet taken */
  int bit_count;
} byte_source;

static bool has_room_for(const byte_source *s, uint64_t count, size_t size) {
  return count <= (size_t)(s->end - s->at) / size ||
         REFUSE(s->r, "the data of %s end early; is the file truncated?", s->what);
}

/* One more than the digit's value, or 0 for another character. */
#define RUN_2(c, n) [c] = (n), [(c) + 1] = ((n) + 1)
#define RUN_8(c, n)                                                                                \
  RUN_2(c, n), RUN_2((c) + 2, (n) + 2), RUN_2((c) + 4, (n) + 4), RUN_2((c) + 6, (n) + 6)
#define RUN_10(c, n) RUN_8(c, n), RUN_2((c) + 8, (n) + 8)
#define RUN_26(c, n) RUN_8(c, n), RUN_8((c) + 8, (n) + 8), RUN_10((c) + 16, (n) + 16)
static const uint8_t base64_ranks[256] = {RUN_26('A', 1), RUN_26('a', 27),
                                          RUN_10('0', 53), ['+'] = 63, ['/'] = 64};

/* Padding may come anywhere, since some writers encode the header apart from the data. */
static bool take_base64(byte_source *source, uint8_t *to, size_t count) {
  byte_source s = *source; /* a copy, which the bytes cannot alias */
  for (const uint8_t *end = to + count; to < end; s.at++) {
    if (s.at == s.end || *s.at == '<')
      return has_room_for(&s, UINT64_MAX, 1);
    const int rank = base64_ranks[(uint8_t)*s.at];
    if (rank > 0) {
      s.bits = s.bits << 6 | (rank - 1);
      s.bit_count += 6;
    } else if (*s.at == '=') {
      s.bit_count = 0;
    } else if (!is_white_space(*s.at)) {
      return REFUSE(s.r, "%s has the byte 0x%02X, which is not base64", s.what, (uint8_t)*s.at);
    }
    if (s.bit_count >= 8) {
      s.bit_count -= 8;
      *to++ = (uint8_t)(s.bits >> s.bit_count);
    }
  }
  *source = s;
  return true;
}

static bool take_bytes(byte_source *s, void *to, size_t count) {
  if (!has_room_for(s, count, 1))
    return false;
  if (s->packing.is_base64)
    return take_base64(s, to, count);
  memcpy(to, s->at, count);
  s->at += count;
  return true;
}

static bool take_header(byte_source *s, uint64_t sizes[], size_t count) {
  for (size_t k = 0; k < count; k++) {
    uint8_t bytes[sizeof *sizes] = {0};
    if (!take_bytes(s, bytes, s->packing.header_bytes))
      return false;
    sizes[k] = unsigned_from_bytes(bytes, s->packing.header_bytes, s->packing.is_big_endian);
  }
  return true;
}

static bool has_size(const byte_source *s, double bytes, const number_list *list) {
  return bytes == (double)(list->count * list->type.bytes) ||
         REFUSE(s->r, "the header of %s announces %.0f bytes, but its %zu numbers take %zu",
                s->what, bytes, list->count, list->count * list->type.bytes);
}

static bool take_plain(byte_source *s, number_list *list) {
  uint64_t bytes = 0;
  return take_header(s, &bytes, 1) && has_size(s, (double)bytes, list) &&
         has_room_for(s, bytes, 1) && make_room_for_numbers(s->r, list) &&
         take_bytes(s, list->at, bytes);
}

static bool inflate_block(const uint8_t *packed, size_t packed_size, uint8_t *to, size_t size) {
  uLongf inflated = size;
  const int status = uncompress(to, &inflated, packed, packed_size);
  if (status == Z_MEM_ERROR)
    out_of_memory(0);
  return status == Z_OK && inflated == size;
}

static bool take_compressed(byte_source *s, number_list *list) {
  uint64_t header[3], largest = 0;
  if (!take_header(s, header, COUNT(header)))
    return false;
  const uint64_t blocks = header[0], full = header[1], last = header[2] ? header[2] : full;
  if (!has_size(s, blocks ? (double)(blocks - 1) * (double)full + (double)last : 0, list) ||
      !has_room_for(s, blocks, s->packing.header_bytes))
    return false;
  uint64_t *sizes = arena_allocate(&s->r->scratch, blocks, sizeof *sizes);
  if (!take_header(s, sizes, blocks))
    return false;
  for (uint64_t b = 0; b < blocks; b++)
    largest = sizes[b] > largest ? sizes[b] : largest;
  if (!has_room_for(s, largest, 1) || !make_room_for_numbers(s->r, list))
    return false;
  uint8_t *packed = arena_allocate(&s->r->scratch, largest, 1);
  for (uint64_t b = 0; b < blocks; b++) {
    if (!take_bytes(s, packed, sizes[b]))
      return false;
    if (!inflate_block(packed, sizes[b], (uint8_t *)list->at + b * full,
                       b + 1 < blocks ? full : last))
      return REFUSE(s->r, "compressed block %" PRIu64 " of %s is damaged", b + 1, s->what);
  }
  return true;
}

bool unpack_array(vtk_reading *r, array_packing packing, const char *start, const char *end,
                  number_list *list) {
  byte_source s = {r, list->what, packing, start, end};
  if (!(packing.is_compressed ? take_compressed(&s, list) : take_plain(&s, list)))
    return false;
  numbers_from_bytes(list->at, packing.is_big_endian, list);
  /* The bytes are paid for too, since any number of arrays may point at the same ones. */
  return vtk_afford(r, (double)(s.at - start) / sizeof(double), list->what);
}
