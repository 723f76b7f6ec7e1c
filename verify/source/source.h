/* A case's exact flow, and the force that makes it a solution, as code for another solver. */
#ifndef VERIFY_SOURCE_SOURCE_H
#define VERIFY_SOURCE_SOURCE_H

#include "verify/case/case.h"
#include "verify/source/language.h"

/* Ends with NULL. */
extern const language *const source_languages[];

/* In any letter case. NULL after a failure. */
const language *find_language(const char *name, failure *why);

/* The case is from case_read_flow, and may gain a warning. After a failure nothing is printed. */
bool print_source(FILE *out, flow_case *c, const language *l, failure *why);

#endif
