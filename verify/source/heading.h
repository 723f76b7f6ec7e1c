/* The comment at the top of the source, which says what equations its force is for. */
#ifndef VERIFY_SOURCE_HEADING_H
#define VERIFY_SOURCE_HEADING_H

#include "verify/case/case.h"
#include "verify/source/language.h"

void print_source_heading(FILE *out, const flow_case *c, const language *l);

#endif
