/* libyaml's events, from a text as people type it, with its syntax errors in words for them. */
#ifndef VERIFY_YAML_EVENTS_H
#define VERIFY_YAML_EVENTS_H

#include "verify/base/files.h"

#include <yaml.h>

/* Set the members up to `why`, and leave the rest zero. It must not move while it is open. */
typedef struct {
  arena *pool;
  file_content text; /* as decode_text leaves it */
  bool has_lines;    /* which messages then name */
  failure *why;
  int doubtful_line; /* from blank_indenting_tabs */
  yaml_parser_t parser;
  yaml_event_t event; /* the current one */
} event_source;

void events_open(event_source *s);
void events_close(event_source *s);

/* False after a syntax error. Stop at that, or at the end of the stream. */
bool next_event(event_source *s);

place event_place(const event_source *s);

#endif
