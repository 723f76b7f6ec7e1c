/* How a file's format is recognised. */
#ifndef VERIFY_MESHIO_FORMAT_SIGNS_H
#define VERIFY_MESHIO_FORMAT_SIGNS_H

#include "verify/base/files.h"

/* The content must show those of the first three that are not NULL. */
typedef struct {
  const char *magic;   /* the first bytes */
  const char *opening; /* an extended regular expression for the first few kB of ASCII characters */
  const char *word;    /* anywhere in the first megabyte */
  const char *suffixes; /* parted by spaces, as in ".e .exo", or NULL */
} format_signs;

/* False if there is no sign but the suffixes. */
bool content_shows(const file_content *content, const format_signs *signs);
bool name_shows(const char *path, const format_signs *signs);

#endif
