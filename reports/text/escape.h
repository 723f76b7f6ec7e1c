/* Writes text so that it stays text in each format. */
#ifndef REPORTS_TEXT_ESCAPE_H
#define REPORTS_TEXT_ESCAPE_H

#include "verify/base/arena.h"

#include <stdio.h>

void put_html(FILE *out, const char *text); /* or XML */
void put_markdown(FILE *out, const char *text);

/* A whole field. One that a spreadsheet would take for a formula gets a leading apostrophe. */
void put_csv(FILE *out, const char *text);

/* A label or a title for gnuplot. Within single quotes it runs no command and expands no macro, and
 * `noenhanced` keeps it from reading markup. */
void put_png_label(FILE *out, const char *text);
void put_svg_label(FILE *out, const char *text);

/* One word of a command that a user may paste into a shell. */
const char *shell_word(arena *pool, const char *text);

#endif
