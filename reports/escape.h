/* Writes text so that it stays text in each format. */
#ifndef REPORTS_ESCAPE_H
#define REPORTS_ESCAPE_H

#include <stdio.h>

void put_html(FILE *out, const char *text);
void put_markdown(FILE *out, const char *text);
void put_latex(FILE *out, const char *text);

/* A whole field. One that a spreadsheet would take for a formula gets a leading apostrophe. */
void put_csv(FILE *out, const char *text);

/* A label or a title. Within single quotes gnuplot runs no command and expands no macro, and
 * `noenhanced` keeps it from reading markup. */
void put_gnuplot(FILE *out, const char *text);

#endif
