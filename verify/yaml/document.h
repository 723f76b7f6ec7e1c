/* A YAML file, read into a tree. */
#ifndef VERIFY_YAML_DOCUMENT_H
#define VERIFY_YAML_DOCUMENT_H

#include "verify/base/files.h"
#include "verify/yaml/node.h"

enum { CASE_FORMAT = 1, BASELINE_FORMAT = 1 };

/* The value of a --set has no line numbers, and a baseline may be far longer than a case. */
typedef enum { CASE_DOCUMENT, SETTING_DOCUMENT, BASELINE_DOCUMENT } document_kind;

/* Takes any encoding that decode_text does. Refuses a newer `format` before anything else; then
 * repeated keys, merge keys, tags of other types, and nesting or aliases past the limits. */
bool document_parse(arena *pool, const file_content *content, document_kind kind, node **root,
                    failure *why);

/* [0,5] is two numbers, so a decimal comma is suspected only in a list that is wrong. Adds that to
 * the message, and returns false. */
bool suspect_commas(arena *pool, const node *list, failure *why);

#endif
