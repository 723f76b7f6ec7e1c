#include "verify/base/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <string.h>

typedef struct {
  const char *name, *mark;
  size_t mark_size;
} encoding;

/* A mark comes before those that it starts with. */
static const encoding marked[] = {{"UTF-8", "\xEF\xBB\xBF", 3},
                                  {"UTF-32LE", "\xFF\xFE\0\0", 4},
                                  {"UTF-32BE", "\0\0\xFE\xFF", 4},
                                  {"UTF-16LE", "\xFF\xFE", 2},
                                  {"UTF-16BE", "\xFE\xFF", 2}};

/* Without a mark, UTF-16 shows in the zero bytes of its ASCII characters. No name if neither. */
static encoding evident_encoding(const file_content *content) {
  for (const encoding *e = marked; e < marked + COUNT(marked); e++)
    if (content->size >= e->mark_size && memcmp(content->bytes, e->mark, e->mark_size) == 0)
      return *e;
  size_t zeros[2] = {0};
  for (size_t k = 0; k < content->size; k++)
    zeros[k % 2] += content->bytes[k] == '\0';
  return (encoding){4 * zeros[1] > content->size   ? "UTF-16LE"
                    : 4 * zeros[0] > content->size ? "UTF-16BE"
                                                   : NULL};
}

typedef struct {
  char *bytes;
  size_t size;
} buffer;

/* Returns 0 or errno. After an error the text holds what came before it. */
static int convert(const file_content *content, encoding from, size_t room, buffer *text) {
  iconv_t converter = iconv_open("UTF-8", from.name);
  if ((intptr_t)converter == -1)
    return errno;
  char *in = (char *)content->bytes + from.mark_size, *out = text->bytes;
  size_t left = content->size - from.mark_size;
  const int error = iconv(converter, &in, &left, &out, &room) == (size_t)-1 ? errno : 0;
  iconv_close(converter);
  text->size = out - text->bytes;
  return error;
}

/* Stops at a NUL. Returns the number of the last line. */
static int unify_line_ends(buffer *text) {
  int line = 1;
  char *to = text->bytes;
  text->bytes[text->size] = '\0';
  for (const char *from = text->bytes; *from; from++)
    if (from[0] != '\r' || from[1] != '\n') {
      *to = (char)(*from == '\r' ? '\n' : *from);
      line += *to++ == '\n';
    }
  *to = '\0';
  text->size = to - text->bytes;
  return line;
}

bool decode_text(arena *pool, file_content *content, failure *why) {
  const size_t room = 3 * content->size; /* what the euro sign of Windows-1252 needs */
  const encoding evident = evident_encoding(content);
  buffer text = {arena_allocate(pool, room + 1, 1)};
  int error = convert(content, evident.name ? evident : (encoding){"UTF-8"}, room, &text);
  if (error && !evident.name)
    error = convert(content, (encoding){"WINDOWS-1252"}, room, &text);
  const bool has_nul = memchr(text.bytes, '\0', text.size) != NULL;
  const place end = {content->path, unify_line_ends(&text)};
  if (has_nul)
    return FAIL_INPUT(why, end, "not a text file: it holds a NUL character");
  if (error && evident.name)
    return FAIL_INPUT(why, end, "it starts as %s text, but is damaged or truncated here",
                      evident.name);
  if (error)
    return FAIL_INPUT(why, end, "not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8");
  *content = (file_content){content->path, text.bytes, text.size};
  return true;
}
