/* Reads back the files that weakflow writes, by code that shares nothing with their writers. */
#ifndef ANSWERS_OUTPUT_FILES_H
#define ANSWERS_OUTPUT_FILES_H

#include "verify/base/files.h"
#include "verify/base/json.h"

/* A new value, by the file's ending: JSON as it is, the columns of a CSV or VTU file, the
 * moments of a picture's pixels, or else the text. NULL if the file does not have that form. */
json_t *parse_output_file(const file_content *content);

#endif
