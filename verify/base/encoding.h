/* Text files as editors and spreadsheets save them. */
#ifndef VERIFY_BASE_ENCODING_H
#define VERIFY_BASE_ENCODING_H

#include "verify/base/files.h"

/* Makes the content UTF-8 without a mark or a NUL, with lines that end in \n. It may be UTF-8,
 * UTF-16 or UTF-32; what is none of them is taken for Windows-1252. */
bool decode_text(arena *pool, file_content *content, failure *why);

#endif
