/* The suites' files, compiled into the program by scripts/embed. */
#ifndef ANSWERS_ANSWER_FILES_H
#define ANSWERS_ANSWER_FILES_H

#include "verify/base/files.h"

extern const file_content answer_files[];

#endif
