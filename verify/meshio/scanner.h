/* Reads numbers from a file whose records are lines of text or, in stretches, binary. After the
 * first failure every call does nothing and returns zero, so a reader need look at `failed` only in
 * its loops. */
#ifndef VERIFY_MESHIO_SCANNER_H
#define VERIFY_MESHIO_SCANNER_H

#include "verify/base/files.h"

/* How the binary stretches are written. An int has 4 bytes and a real 8. */
typedef struct {
  int size_bytes; /* of a size_t; 0 in a file that is all text */
  bool is_big_endian;
} binary_layout;

enum { INT_BYTES = 4, REAL_BYTES = 8 };

typedef struct {
  const char *start, *at, *end;
  place where; /* without a line from the first binary stretch on */
  binary_layout layout;
  bool in_binary, failed;
  failure *why;
} scanner;

scanner scanner_start(const file_content *content, failure *why);

/* Blames the current line, or else the current byte. */
void scan_fail(scanner *s, const char *format, ...) PRINTF_LIKE(2, 3);

/* `what` names the item in a message. In text, numbers are taken from the current line only. */
long scan_int(scanner *s, const char *what);
long scan_size(scanner *s, const char *what);
double scan_real(scanner *s, const char *what);

/* Passes over a real, which unlike scan_real's need not be finite. */
void scan_skip_real(scanner *s, const char *what);

/* A number of items, which the rest of the file must be long enough to hold. */
int scan_int_count(scanner *s, const char *what);
int scan_size_count(scanner *s, const char *what);

/* The rest of a line of text without the blanks around it. Stays on the line. */
const char *scan_rest(scanner *s, arena *pool);

/* Ends a line of text. The records that follow, up to scan_end_data, have the file's layout. */
void scan_begin_data(scanner *s);
void scan_end_data(scanner *s);

/* In text both move to the next line that is not blank, and scan_end_record first insists that
 * nothing is left on this one. `bytes` is what is left of a binary record. */
void scan_end_record(scanner *s);
void scan_skip_record(scanner *s, size_t bytes);

/* Moves to the next line that is just this word, or to the end. Binary data may come before it. */
void scan_to_line(scanner *s, const char *word);

#endif
