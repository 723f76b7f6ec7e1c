/* Text for a LaTeX document that loads no package, whichever engine sets it. */
#ifndef REPORTS_TEXT_LATEX_H
#define REPORTS_TEXT_LATEX_H

#include <stdbool.h>
#include <stdio.h>

void put_latex(FILE *out, const char *text);

/* Whether the text has a letter that the document's fonts may lack. If so, `latex_fallback` must
 * come before it: that macro sets the letter if it can, and otherwise its code point. */
bool needs_latex_fallback(const char *text);
extern const char latex_fallback[];

#endif
